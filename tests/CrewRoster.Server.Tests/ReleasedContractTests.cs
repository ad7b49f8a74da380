using CrewRoster.V1;
using Google.Protobuf.Reflection;

namespace CrewRoster.Server.Tests;

/// <summary>Nothing in the released protos is gone or changed, on the wire, in JSON or in generated code.</summary>
public sealed class ReleasedContractTests
{
    [Fact]
    public void Every_released_declaration_stands()
    {
        var released = FileDescriptorSet.Parser.ParseFrom(File.ReadAllBytes(Released.PathOf("protos.binpb"))).File
            .Where(file => file.Package == RosterService.Descriptor.File.Package).SelectMany(Declarations).ToList();
        var today = new[] { RosterService.Descriptor, SheetService.Descriptor, JobService.Descriptor }
            .SelectMany(service => WithImports(service.File)).Distinct().SelectMany(file => Declarations(file.ToProto()));

        Assert.Contains(released, line => line.Contains("rpc RosterService.Solve(", StringComparison.Ordinal));
        Assert.Empty(released.Except(today));
    }

    private static IEnumerable<FileDescriptor> WithImports(FileDescriptor file) => file.Dependencies.SelectMany(WithImports).Append(file);

    /// <summary>One line for each thing that a caller can depend on.</summary>
    private static IEnumerable<string> Declarations(FileDescriptorProto file) => new[] { $"{file.Package} {file.Options}" }
        .Concat(file.MessageType.SelectMany(message => Declarations("", message)))
        .Concat(file.EnumType.SelectMany(choices => Declarations("", choices)))
        .Concat(file.Service.SelectMany(service => service.Method.Select(rpc =>
            $"rpc {service.Name}.{rpc.Name}({rpc.InputType} {rpc.ClientStreaming}) ({rpc.OutputType} {rpc.ServerStreaming})")))
        .Select(line => $"{file.Name}: {line}");

    private static IEnumerable<string> Declarations(string outer, DescriptorProto message)
    {
        var name = $"{outer}{message.Name}.";
        return message.Field
            .Select(field => $"{field.Label} {field.Type} {field.TypeName} {name}{field.Name} = {field.Number}"
                + $" in {(field.HasOneofIndex ? message.OneofDecl[field.OneofIndex].Name : "no oneof")} as {JsonName(field)}")
            .Concat(message.NestedType.SelectMany(nested => Declarations(name, nested)))
            .Concat(message.EnumType.SelectMany(choices => Declarations(name, choices)))
            .Append($"message {name}");
    }

    private static IEnumerable<string> Declarations(string outer, EnumDescriptorProto choices) =>
        choices.Value.Select(value => $"{outer}{choices.Name}.{value.Name} = {value.Number}");

    // buf spells out every JSON name, and generated code only those that are not the default.
    private static string JsonName(FieldDescriptorProto field) => field.HasJsonName
        ? field.JsonName
        : string.Concat(field.Name.Split('_').Select((word, i) => i == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));
}
