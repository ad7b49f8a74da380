using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Net.Client;

namespace CrewRoster.Server.Tests.Telemetry;

public class OtlpTests
{
    private const string TraceId = "0123456789abcdef0123456789abcdef";
    private const string CallerSpanId = "0011223344556677";

    [Theory]
    [InlineData("grpc", "text")]
    [InlineData("http/protobuf", "json")]
    public async Task Spans_logs_and_metrics_follow_the_callers_trace_without_its_duties(string protocol, string logFormat)
    {
        await using var receiver = await OtlpReceiver.StartAsync(protocol);
        var environment = new Dictionary<string, string>(receiver.Environment) { ["OTEL_SERVICE_NAME"] = "renamed-service" };
        await using var server = await ServerProcess.StartAsync(
            ["--Jobs:Enabled=false", $"--Logging:Format={logFormat}"], environment);
        using var withoutOwnTrace = new SocketsHttpHandler { ActivityHeadersPropagator = null };
        using var channel = GrpcChannel.ForAddress(server.Address, new() { HttpHandler = withoutOwnTrace });
        var headers = new Metadata { { "traceparent", $"00-{TraceId}-{CallerSpanId}-01" } };
        var request = Requests.Solve();
        request.Options.Method = Method.Auto;

        await new Health.HealthClient(channel).CheckAsync(new(), headers, Patience.Deadline);
        await new RosterService.RosterServiceClient(channel).SolveToEndAsync(request, new(headers));

        await Patience.UntilAsync(() => receiver.Spans.Any(span => span.ParentId == CallerSpanId));
        var spans = receiver.Spans;
        var call = Assert.Single(spans, span => span.ParentId == CallerSpanId);
        var search = Assert.Single(spans, span => span.Name == "search");
        Assert.Contains("RosterService/Solve", call.Name, StringComparison.Ordinal);
        Assert.All(spans, span => Assert.Equal(TraceId, span.TraceId));
        Assert.Equal(call.SpanId, Assert.Single(spans, span => span.Name == "queue wait").ParentId);
        Assert.Equal(call.SpanId, search.ParentId);
        Assert.Contains(spans, span => span.Name == "compile" && span.ParentId == search.SpanId);

        string[] metrics = ["queue.depth", "queue.wait", "workers.busy", "solve.duration", "solve.gap", "solves"];
        await Patience.UntilAsync(() => receiver.MetricNames.IsSupersetOf(metrics.Select(name => $"crewroster.{name}")));
        await Patience.UntilAsync(() => server.Output.Contains(TraceId, StringComparison.Ordinal));
        Assert.Contains("renamed-service", receiver.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("duty-", receiver.Text + server.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Each_signal_goes_where_its_own_variables_say_also_for_a_JSON_call()
    {
        await using var traces = await OtlpReceiver.StartAsync("http/protobuf");
        await using var metrics = await OtlpReceiver.StartAsync("grpc");
        await using var server = await TestServer.StartAsync(
            "--Http:Port=0",
            "--OTEL_BSP_SCHEDULE_DELAY=100",
            "--OTEL_METRIC_EXPORT_INTERVAL=200",
            $"--OTEL_EXPORTER_OTLP_TRACES_ENDPOINT={traces.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"]}/own/traces",
            "--OTEL_EXPORTER_OTLP_TRACES_PROTOCOL=http/protobuf",
            $"--OTEL_EXPORTER_OTLP_METRICS_ENDPOINT={metrics.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"]}");
        server.Http.DefaultRequestHeaders.Add("traceparent", $"00-{TraceId}-{CallerSpanId}-01");

        await server.Http.GetStringAsync("/v1/profiles/paper");

        await Patience.UntilAsync(() => traces.Spans.Any(span => (span.TraceId, span.ParentId) == (TraceId, CallerSpanId)));
        await Patience.UntilAsync(() => metrics.MetricNames.Contains("crewroster.queue.refusals"));
        Assert.Equal((0, 0), (traces.MetricNames.Count, metrics.Spans.Count));
    }
}
