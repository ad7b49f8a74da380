using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;

namespace CrewRoster.Server.Access;

/// <summary>Keeps a server that checks no credentials off the network.</summary>
/// <remarks>
/// Kestrel offers each address to its transports, the last registered first. Posing as one, this sees every address
/// however it was configured, and before a socket is opened on it.
/// </remarks>
internal sealed class LoopbackGuard(AccessSettings access) : IConnectionListenerFactory, IConnectionListenerFactorySelector
{
    public bool CanBind(EndPoint endpoint) => !access.IsDecided && !IsLocal(endpoint);

    public ValueTask<IConnectionListener> BindAsync(EndPoint endpoint, CancellationToken cancellationToken = default) =>
        throw AccessSettings.Refusal([
            $"Refusing to listen on {endpoint}: it is not loopback, and nothing says who may call. "
            + "Set Access:ApiKeys:<caller> to a key; or Access:Jwt:Audience with Access:Jwt:Authority or Access:Jwt:SigningKey; "
            + "or Access:AllowAnonymous to true, to serve anyone who can reach the port."]);

    private static bool IsLocal(EndPoint endpoint) =>
        endpoint is UnixDomainSocketEndPoint || (endpoint is IPEndPoint ip && IPAddress.IsLoopback(ip.Address));
}
