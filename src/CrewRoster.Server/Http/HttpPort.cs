using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace CrewRoster.Server.Http;

/// <summary>The port for JSON and the page. It shares the gRPC port's pipeline, and marks its connections to be told apart.</summary>
internal sealed class HttpPort(HttpOptions options)
{
    private ListenOptions? listening;

    /// <summary>Known once the server has started.</summary>
    public Uri Address => new($"{(options.Tls ? "https" : "http")}://{listening?.IPEndPoint}");

    public static bool Received(HttpContext context) => context.Features.Get<HttpPort>() is not null;

    public void Listen(KestrelServerOptions kestrel) => kestrel.Listen(options.Address, options.Port, endpoint =>
    {
        listening = endpoint;
        endpoint.Protocols = options.Tls ? HttpProtocols.Http1AndHttp2 : HttpProtocols.Http1;
        endpoint.Use(next => connection =>
        {
            connection.Features.Set(this);
            return next(connection);
        });
        if (options.Tls)
        {
            endpoint.UseHttps();
        }
    });
}
