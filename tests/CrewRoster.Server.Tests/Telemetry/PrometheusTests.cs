using System.Net;
using System.Text.RegularExpressions;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Net.Client;
using Method = CrewRoster.V1.Method;

namespace CrewRoster.Server.Tests.Telemetry;

public sealed partial class PrometheusTests : IAsyncLifetime, IDisposable
{
    private readonly HttpClient http = new() { Timeout = Patience.Limit };
    private ServerProcess server = null!;

    private Uri Metrics => new(MetricsUrl().Match(server.Output).Value);

    public async Task InitializeAsync() =>
        server = await ServerProcess.StartAsync(
            ["--Jobs:Enabled=false", "--Metrics:Port=0", "--Pool:Threads=1", "--Pool:QueueLength=1", ServerProcess.WarmUp]);

    public async Task DisposeAsync() => await server.DisposeAsync();

    public void Dispose() => http.Dispose();

    [Fact]
    public async Task Each_port_serves_only_its_own()
    {
        using var overHttp2 = new HttpRequestMessage(HttpMethod.Get, new Uri(server.Address, "/metrics"))
        {
            Version = HttpVersion.Version20,
            VersionPolicy = HttpVersionPolicy.RequestVersionExact,
        };
        using var toMetrics = GrpcChannel.ForAddress(Metrics.GetLeftPart(UriPartial.Authority));

        Assert.Contains("crewroster_workers_busy", await http.GetStringAsync(Metrics), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.NotFound, (await http.SendAsync(overHttp2)).StatusCode);
        await Assert.ThrowsAsync<RpcException>(() => new Health.HealthClient(toMetrics).CheckAsync(new()).ResponseAsync.InTime());
    }

    [Fact]
    public async Task The_counters_that_alerts_watch_start_at_zero()
    {
        var scrape = await http.GetStringAsync(Metrics);

        Assert.Matches(@"(?m)^crewroster_queue_refusals_total\S* 0\b", scrape);
        Assert.Matches(@"(?m)^crewroster_calls_refusals_total\S* 0\b", scrape);
        Assert.Matches("""(?m)^crewroster_solves_total\S*method="genetic",outcome="failed"\S* 0\b""", scrape);
    }

    [SkippableFact]
    public async Task A_real_Prometheus_sees_the_pool_and_the_solves()
    {
        await using var prometheus = PrometheusProcess.Start(Metrics.Authority);
        var rosters = new RosterService.RosterServiceClient(server.Channel);
        await rosters.SolveToEndAsync(new() { Duties = { Requests.Duties(6) }, Options = new() { Method = Method.Exact } });
        using var running = rosters.Solve(Requests.Endless());
        await running.UntilRunningAsync();
        using var queued = rosters.Solve(Requests.Solve());
        await queued.UntilQueuedAsync(position: 1);
        using var refused = rosters.Solve(Requests.Solve());
        await refused.FailureAsync();

        await Patience.UntilAsync(async () => await prometheus.QueryAsync("crewroster_queue_refusals_total") == "1");

        Assert.Equal("1", await prometheus.QueryAsync("crewroster_queue_depth"));
        Assert.Equal("1", await prometheus.QueryAsync("crewroster_workers_busy"));
        Assert.Equal("2", await prometheus.QueryAsync("crewroster_queue_wait_seconds_count{kind='stream'}"));
        Assert.Equal("1", await prometheus.QueryAsync("crewroster_solve_duration_seconds_count{method='exact'}"));
        Assert.Equal("0", await prometheus.QueryAsync("crewroster_solve_gap_sum"));
        Assert.Equal("1", await prometheus.QueryAsync("crewroster_solves_total{outcome='solved',stop_reason='proven'}"));
    }

    [GeneratedRegex(@"http://\S+/metrics")]
    private static partial Regex MetricsUrl();
}
