using System.Net;
using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Telemetry;

/// <summary>The "Metrics" settings: where Prometheus scrapes.</summary>
/// <param name="Address">Default 127.0.0.1. The endpoint asks for no key, so whoever can reach it can read it.</param>
/// <param name="Port">Default: none, and no endpoint. 0 takes a free port.</param>
internal sealed record MetricsOptions(IPAddress Address, int Port)
{
    public static MetricsOptions? Read(IConfiguration configuration)
    {
        var settings = new Settings(configuration, "Metrics", nameof(Port), nameof(Address));
        var given = settings.TryRead(nameof(Address), "an IP address such as 127.0.0.1 or 0.0.0.0", _ => true, out IPAddress address);
        return settings.WholeNumber(nameof(Port), 0, IPEndPoint.MaxPort) is { } port
            ? new(given ? address : IPAddress.Loopback, port)
            : null;
    }
}
