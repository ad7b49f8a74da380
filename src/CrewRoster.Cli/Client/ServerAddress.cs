using System.Security.Cryptography.X509Certificates;
using Grpc.Net.Client;

namespace CrewRoster.Cli.Client;

/// <summary>Where a server is, the key to show it, and the certificates to trust (null for the system's).</summary>
internal sealed record ServerAddress(Uri Url, string? ApiKey = null, X509Certificate2Collection? Roots = null)
{
    /// <summary>For messages: no user name, password or key.</summary>
    public override string ToString() => $"{Url.Scheme}://{Url.Authority}";

    public GrpcChannel OpenChannel()
    {
        var handler = new SocketsHttpHandler
        {
            ConnectTimeout = TimeSpan.FromSeconds(10),

            // A server that vanishes without closing the connection must not hang the command.
            KeepAlivePingDelay = TimeSpan.FromSeconds(15),
            KeepAlivePingTimeout = TimeSpan.FromSeconds(15),
            KeepAlivePingPolicy = HttpKeepAlivePingPolicy.WithActiveRequests,

            // Cleartext HTTP/2 cannot pass an HTTP proxy.
            UseProxy = Url.Scheme == "https" && !Url.IsLoopback,
        };
        if (Roots is not null)
        {
            var policy = new X509ChainPolicy
            {
                TrustMode = X509ChainTrustMode.CustomRootTrust,
                RevocationMode = X509RevocationMode.NoCheck,
            };
            policy.CustomTrustStore.AddRange(Roots);
            handler.SslOptions.CertificateChainPolicy = policy;
        }

        // Through an HttpClient the channel leaves connecting to the handler, and skips its load balancer's set-up.
        var http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        if (ApiKey is not null)
        {
            http.DefaultRequestHeaders.TryAddWithoutValidation("authorization", "Bearer " + ApiKey);
        }

        return GrpcChannel.ForAddress(
            ToString(), new GrpcChannelOptions { HttpClient = http, DisposeHttpClient = true, MaxReceiveMessageSize = null });
    }
}
