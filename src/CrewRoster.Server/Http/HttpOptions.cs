using System.Net;
using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Http;

/// <summary>The "Http" settings: where JSON is served.</summary>
/// <param name="Address">Default 127.0.0.1. Any other needs a decision under Access, as for gRPC.</param>
/// <param name="Port">Default: none, and no JSON. 0 takes a free port.</param>
/// <param name="Tls">Default false, and keys travel in the clear. True uses Kestrel's default certificate.</param>
/// <param name="AllowedHosts">The names, besides localhost, under which calls without a credential are served.</param>
internal sealed record HttpOptions(IPAddress Address, int Port, bool Tls, IReadOnlyList<string> AllowedHosts)
{
    public static HttpOptions? Read(IConfiguration configuration)
    {
        var settings = new Settings(configuration, "Http", nameof(Port), nameof(Address), nameof(Tls), nameof(AllowedHosts));
        var given = settings.TryRead(nameof(Address), "an IP address such as 127.0.0.1 or 0.0.0.0", _ => true, out IPAddress address);
        var tls = settings.TryRead(nameof(Tls), "true or false", _ => true, out bool wanted) && wanted;
        List<string> hosts =
        [
            .. configuration.GetSection($"Http:{nameof(AllowedHosts)}").AsEnumerable()
                .SelectMany(entry => entry.Value?.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries) ?? []),
        ];
        if (hosts.Find(host => Uri.CheckHostName(host) == UriHostNameType.Unknown) is { } bad)
        {
            throw new InvalidOperationException($"Http:AllowedHosts has \"{bad}\". Give whole host names, with no scheme or port.");
        }

        return settings.WholeNumber(nameof(Port), 0, IPEndPoint.MaxPort) is { } port
            ? new(given ? address : IPAddress.Loopback, port, tls, hosts)
            : null;
    }
}
