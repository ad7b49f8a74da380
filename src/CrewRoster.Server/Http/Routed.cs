using Google.Api;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Grpc.Core;
using ServiceDescriptor = Google.Protobuf.Reflection.ServiceDescriptor;

namespace CrewRoster.Server.Http;

/// <summary>
/// Stands in for a service's generated class. Transcoding reads routes from the Descriptor beside the method that a
/// service's [BindServiceMethod] names, so this gives it one with <see cref="Routes"/> written in.
/// </summary>
internal static class Routed<TBase>
{
    private static readonly Type Generated = typeof(TBase).DeclaringType!;

    public static ServiceDescriptor Descriptor => field ??= WithRoutes(
        (ServiceDescriptor)Generated.GetProperty(nameof(Descriptor))!.GetValue(null)!);

    public static void BindService(ServiceBinderBase binder, TBase? service) =>
        Generated.GetMethod(nameof(BindService), [typeof(ServiceBinderBase), typeof(TBase)])!.Invoke(null, [binder, service]);

    private static ServiceDescriptor WithRoutes(ServiceDescriptor service)
    {
        var routed = service.ToProto();
        foreach (var method in service.Methods)
        {
            (routed.Method[method.Index].Options ??= new()).SetExtension(AnnotationsExtensions.Http, Routes.Of(method));
        }

        FileDescriptor[] imports = [service.File, .. service.File.Dependencies, AnnotationsReflection.Descriptor];
        var file = new FileDescriptorProto
        {
            Name = $"routed/{service.File.Name}",
            Package = service.File.Package,
            Syntax = "proto3",
            Dependency = { imports.Select(import => import.Name) },
            Service = { routed },
        };
        return FileDescriptor.FromGeneratedCode(file.ToByteArray(), imports, new(null, null, null)).Services[0];
    }
}
