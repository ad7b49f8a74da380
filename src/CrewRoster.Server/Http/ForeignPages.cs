using System.Net;
using CrewRoster.Messages.Validation;
using Grpc.Core;

namespace CrewRoster.Server.Http;

/// <summary>Keeps other sites' pages from calling, through their visitor's browser, a server that asks for no credential.</summary>
internal sealed class ForeignPages(HttpOptions options)
{
    /// <exception cref="RpcException">The request may come from such a page.</exception>
    public void Refuse(HttpRequest request, bool isCall)
    {
        // A foreign site can point its own name at this address, and is then "the same origin". It cannot do so with ours.
        var host = request.Host.Host;
        if (!(IPAddress.TryParse(host, out _) || host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || IsListed(host)))
        {
            throw RpcErrors.Create(
                StatusCode.PermissionDenied,
                "FOREIGN_HOST",
                "Without a credential, this server answers only to localhost, an IP address or a name in Http:AllowedHosts.");
        }

        // A link from elsewhere may open the page, but make no call.
        var foreign = request.Headers.Origin.Count > 0
            ? !IsOurs(request.Headers.Origin.ToString(), request.Host)
            : isCall && request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";
        if (foreign)
        {
            throw RpcErrors.Create(
                StatusCode.PermissionDenied, "FOREIGN_ORIGIN", "Without a credential, this server takes no call from another site's page.");
        }
    }

    // A proxy may have replaced the Host that the browser sent, so a listed name counts too, at its default port.
    private bool IsOurs(string origin, HostString host) =>
        Uri.TryCreate(origin, UriKind.Absolute, out var page)
        && (page.Authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase) || IsListed(page.Authority));

    private bool IsListed(string host) => options.AllowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase);
}
