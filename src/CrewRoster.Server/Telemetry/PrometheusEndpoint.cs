using CrewRoster.Server.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using OpenTelemetry.Metrics;

namespace CrewRoster.Server.Telemetry;

/// <summary>Serves /metrics over HTTP/1 from a host of its own, so that neither port can serve what belongs on the other.</summary>
internal sealed partial class PrometheusEndpoint : IHostedService, IAsyncDisposable
{
    private const string Path = "/metrics";

    private readonly WebApplication host;
    private readonly ILogger logger;

    public PrometheusEndpoint(MetricsOptions options, MeterProvider meters, ILogger<PrometheusEndpoint> logger)
    {
        this.logger = logger;
        var builder = BareHost.CreateBuilder();
        builder.Services.Configure<HostOptions>(stop => stop.ShutdownTimeout = TimeSpan.FromSeconds(1));
        builder.WebHost.ConfigureKestrel(kestrel =>
            kestrel.Listen(options.Address, options.Port, endpoint => endpoint.Protocols = HttpProtocols.Http1));
        host = builder.Build();
        host.UseOpenTelemetryPrometheusScrapingEndpoint(
            meters, predicate: null, Path, configureBranchedPipeline: null, optionsName: null);
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await host.StartAsync(cancellationToken);
        var url = host.Urls.Single() + Path;
        LogServing(logger, url);
    }

    public Task StopAsync(CancellationToken cancellationToken) => host.StopAsync(cancellationToken);

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [LoggerMessage(LogLevel.Information, "Serving metrics at {Url}")]
    private static partial void LogServing(ILogger logger, string url);
}
