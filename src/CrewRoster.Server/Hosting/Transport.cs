using Grpc.Reflection;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using ServiceDescriptor = Google.Protobuf.Reflection.ServiceDescriptor;

namespace CrewRoster.Server.Hosting;

/// <summary>Sets up Kestrel and gRPC.</summary>
internal static class Transport
{
    public const int MaxRequestBytes = 16 * 1024 * 1024;

    private static readonly string[] AddressKeys = ["urls", "http_ports", "https_ports"];

    public static void AddTransport(this WebApplicationBuilder builder)
    {
        var settings = builder.Configuration;
        if (AddressKeys.All(key => string.IsNullOrEmpty(settings[key])) && !settings.GetSection("Kestrel:Endpoints").Exists())
        {
            settings["urls"] = ServerHost.DefaultUrl;
        }

        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // Without TLS there is no negotiation, so a port speaks HTTP/2 alone or not at all.
            kestrel.ConfigureEndpointDefaults(endpoint => endpoint.Protocols = HttpProtocols.Http2);

            // Kestrel's 100 would hold further calls in the client, probes too, where the queue should refuse them.
            kestrel.Limits.Http2.MaxStreamsPerConnection = 1000;

            // One paused reader must not cost the other calls their connection. Pings find the callers that are gone.
            kestrel.Limits.MinResponseDataRate = null;
            kestrel.Limits.Http2.KeepAlivePingDelay = TimeSpan.FromMinutes(1);
            kestrel.Limits.Http2.KeepAlivePingTimeout = TimeSpan.FromMinutes(1);
        });

        builder.Services.AddSingleton<CallInterceptor>().AddGrpc(grpc =>
        {
            grpc.MaxReceiveMessageSize = MaxRequestBytes;
            grpc.Interceptors.Add<CallInterceptor>();
        });

        // Left to itself, reflection would find the stand-ins that carry the HTTP routes.
        builder.Services.AddSingleton(services => new ReflectionServiceImpl(Reflected(services)));
        builder.Services.AddSingleton(services => new ReflectionV1ServiceImpl(Reflected(services)));
        builder.Services.AddGrpcReflection();
    }

    /// <summary>Removes the addresses from the settings, and returns those that Kestrel would have taken.</summary>
    public static string[] TakeUrls(IConfiguration settings)
    {
        string[] Split(string key) => settings[key]?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
        var urls = Split("urls") is [_, ..] given
            ? given
            : [.. Split("http_ports").Select(port => $"http://*:{port}"), .. Split("https_ports").Select(port => $"https://*:{port}")];
        Array.ForEach(AddressKeys, key => settings[key] = "");
        return urls;
    }

    private static IEnumerable<ServiceDescriptor> Reflected(IServiceProvider services) =>
        [.. Contract.Served(services), Grpc.Health.V1.Health.Descriptor];
}
