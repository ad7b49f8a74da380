using System.Globalization;
using CrewRoster.Server.Hosting;
using Google.Protobuf;
using Grpc.Core;
using Serilog;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;
using Serilog.Settings.Configuration;

namespace CrewRoster.Server.Telemetry;

/// <summary>Sets up Serilog: one line an event on standard output, with the trace id of the call.</summary>
internal static class LogSetup
{
    private const string TextLine = "{UtcTimestamp:yyyy-MM-ddTHH:mm:ss.fff}Z {Level:u3} [{TraceId}] {Message:l}{NewLine}{Exception}";

    public static void AddLogs(this WebApplicationBuilder builder)
    {
        var format = Formatter(builder.Configuration["Logging:Format"]);
        var toConsole = !builder.Configuration.GetSection("Serilog:WriteTo").Exists();
        builder.Logging.ClearProviders();
        builder.Services.AddSerilog(
            (services, logs) =>
            {
                // gRPC's own information events quote error details, which name duties.
                logs.MinimumLevel.Override("Grpc", LogEventLevel.Warning)
                    .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
                    .MinimumLevel.Override("Microsoft.Hosting.Lifetime", LogEventLevel.Information)
                    .MinimumLevel.Override("System", LogEventLevel.Warning)
                    .MinimumLevel.Override("Quartz", LogEventLevel.Warning)
                    .Filter.ByExcluding(IsReportedElsewhere)
                    .ReadFrom.Configuration(builder.Configuration, KnownSinks())
                    .ReadFrom.Services(services);
                if (toConsole)
                {
                    // When nobody drains the output, lines are dropped and calls go on.
                    logs.WriteTo.Async(sink => sink.Console(format));
                }
            },
            preserveStaticLogger: true);
    }

    private static ConfigurationReaderOptions KnownSinks() =>
        new(typeof(ConsoleLoggerConfigurationExtensions).Assembly, typeof(FileLoggerConfigurationExtensions).Assembly);

    private static ITextFormatter Formatter(string? format) => format?.ToUpperInvariant() switch
    {
        null or "" or "TEXT" => new MessageTemplateTextFormatter(TextLine, CultureInfo.InvariantCulture),
        "JSON" => new RenderedCompactJsonFormatter(),
        _ => throw new InvalidOperationException($"Logging:Format is \"{format}\". Give text or json."),
    };

    /// <summary>
    /// Errors that are none of the running server's: Program explains a failed start, the caller is told of a bad message,
    /// and every orderly stop fails readiness and cancels what the scheduler is doing. Closing its connection rolls that back.
    /// </summary>
    private static bool IsReportedElsewhere(LogEvent entry) => EventName(entry) switch
    {
        "HostedServiceStartupFaulted" => true,
        "ErrorExecutingServiceMethod" or "ErrorReadingMessage" => entry.Exception is InvalidProtocolBufferException or RpcException,
        "HealthCheckEnd" => entry.Properties.GetValueOrDefault("HealthCheckName") is ScalarValue { Value: Health.NotStoppingCheck },
        _ => entry.Exception?.GetBaseException() is OperationCanceledException && IsScheduler(entry),
    };

    private static bool IsScheduler(LogEvent entry) =>
        entry.Properties.GetValueOrDefault("SourceContext") is ScalarValue { Value: string source } && source.StartsWith("Quartz.", StringComparison.Ordinal);

    private static string? EventName(LogEvent entry) =>
        entry.Properties.GetValueOrDefault("EventId") is StructureValue id
        && id.Properties.FirstOrDefault(part => part.Name == "Name")?.Value is ScalarValue { Value: string name }
            ? name
            : null;
}
