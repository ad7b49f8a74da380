using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace CrewRoster.Server.Telemetry;

/// <summary>Sets up OpenTelemetry. Nothing leaves the process until an OTEL_* variable or Metrics:Port asks for it.</summary>
internal static class TelemetrySetup
{
    private const string OurSources = "CrewRoster.*";
    private const string Traces = "TRACES";
    private const string Metrics = "METRICS";

    public static bool ExportsByOtlp(IConfiguration settings) => ExportsByOtlp(settings, Traces) || ExportsByOtlp(settings, Metrics);

    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var settings = builder.Configuration;
        var prometheus = MetricsOptions.Read(settings);
        var telemetry = builder.Services.AddOpenTelemetry().ConfigureResource(resource => resource
            .AddService("crewroster", serviceVersion: typeof(TelemetrySetup).Assembly.GetName().Version?.ToString(3))
            .AddEnvironmentVariableDetector());

        telemetry.WithTracing(tracing =>
        {
            tracing.AddSource(OurSources).AddAspNetCoreInstrumentation(calls => calls.Filter = IsNoProbe);
            if (ExportsByOtlp(settings, Traces))
            {
                tracing.AddOtlpExporter(exporter => OtlpSignal.Apply(exporter, settings, Traces));
            }
        });

        telemetry.WithMetrics(metrics =>
        {
            // Made at once, so that an idle server shows its gauges too.
            metrics.AddInstrumentation(services => services.GetRequiredService<ServerMetrics>());
            metrics.AddMeter(OurSources, "System.Runtime", "Microsoft.AspNetCore.Hosting");
            if (ExportsByOtlp(settings, Metrics))
            {
                metrics.AddOtlpExporter(exporter => OtlpSignal.Apply(exporter, settings, Metrics));
            }

            if (prometheus is not null)
            {
                metrics.AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0);
            }
        });

        builder.Services.AddHostedService<CountersAtZero>();
        if (prometheus is not null)
        {
            builder.Services.AddSingleton(prometheus).AddHostedService<PrometheusEndpoint>();
        }
    }

    private static bool IsNoProbe(HttpContext call) =>
        !call.Request.Path.StartsWithSegments("/grpc.health.v1.Health") && call.Request.Path != Http.HttpSetup.HealthPath;

    private static bool ExportsByOtlp(IConfiguration settings, string signal) =>
        settings[$"OTEL_{signal}_EXPORTER"] is { Length: > 0 } names
            ? names.Split(',', StringSplitOptions.TrimEntries).Contains("otlp", StringComparer.OrdinalIgnoreCase)
            : !string.IsNullOrEmpty(settings["OTEL_EXPORTER_OTLP_ENDPOINT"] + settings[$"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT"]);
}
