using CrewRoster.Server.Jobs;
using CrewRoster.V1;
using ServiceDescriptor = Google.Protobuf.Reflection.ServiceDescriptor;

namespace CrewRoster.Server.Hosting;

/// <summary>The crewroster.v1 services.</summary>
internal static class Contract
{
    public static IEnumerable<ServiceDescriptor> Served(IServiceProvider services) =>
        services.GetRequiredService<JobOptions>().Enabled
            ? [RosterService.Descriptor, SheetService.Descriptor, JobService.Descriptor]
            : [RosterService.Descriptor, SheetService.Descriptor];

    public static bool Has(string method) => method.StartsWith("/crewroster.v1.", StringComparison.Ordinal);
}
