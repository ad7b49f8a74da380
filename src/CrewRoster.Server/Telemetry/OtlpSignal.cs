using System.Globalization;
using OpenTelemetry.Exporter;

namespace CrewRoster.Server.Telemetry;

/// <summary>
/// Applies the OTEL_EXPORTER_OTLP_TRACES_* or _METRICS_* variables. The exporter reads them only when it is set up for all
/// signals at once, and one of ours may be off.
/// </summary>
internal static class OtlpSignal
{
    public static void Apply(OtlpExporterOptions exporter, IConfiguration settings, string signal)
    {
        Read("ENDPOINT", "a whole http:// or https:// address", text =>
            exporter.Endpoint = new Uri(text) is { Scheme: "http" or "https" } address ? address : throw new FormatException());
        Read("HEADERS", "name=value pairs", text => exporter.Headers = text);
        Read("TIMEOUT", "milliseconds", text => exporter.TimeoutMilliseconds = int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture));
        Read("PROTOCOL", "grpc or http/protobuf", text => exporter.Protocol = text switch
        {
            "grpc" => OtlpExportProtocol.Grpc,
            "http/protobuf" => OtlpExportProtocol.HttpProtobuf,
            _ => throw new FormatException(),
        });
        Read("COMPRESSION", "gzip or none", text => exporter.Compression = Enum.Parse<OtlpExportCompression>(text, ignoreCase: true));
        foreach (var name in new[] { "CERTIFICATE", "CLIENT_CERTIFICATE", "CLIENT_KEY" })
        {
            Read(name, $"OTEL_EXPORTER_OTLP_{name} instead, which holds for all signals", _ => throw new FormatException());
        }

        void Read(string name, string expected, Action<string> set)
        {
            var variable = $"OTEL_EXPORTER_OTLP_{signal}_{name}";
            try
            {
                if (settings[variable]?.Trim() is { Length: > 0 } text)
                {
                    set(text);
                }
            }
            catch (Exception error) when (error is FormatException or OverflowException or ArgumentException)
            {
                throw new InvalidOperationException($"{variable} cannot be used. Give {expected}.");
            }
        }
    }
}
