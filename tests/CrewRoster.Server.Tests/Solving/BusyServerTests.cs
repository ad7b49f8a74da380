using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Reflection.V1;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Solving;

/// <summary>Each test starts with the only worker busy.</summary>
public sealed class BusyServerTests : IAsyncLifetime
{
    private TestServer server = null!;
    private AsyncServerStreamingCall<SolveResponse> running = null!;

    private SolvePool Pool => server.Services.GetRequiredService<SolvePool>();

    public async Task InitializeAsync()
    {
        server = await TestServer.StartAsync("--Pool:Threads=1", "--Pool:QueueLength=2");
        running = server.Rosters.Solve(Requests.Endless());
        await running.UntilRunningAsync();
    }

    public async Task DisposeAsync()
    {
        running.Dispose();
        await server.DisposeAsync();
    }

    [Fact]
    public async Task A_full_queue_refuses_with_a_retry_hint()
    {
        using var first = await QueueAsync(position: 1);
        using var second = await QueueAsync(position: 2);

        using var third = server.Rosters.Solve(Requests.Solve());
        var refusal = await third.FailureAsync();

        Assert.Equal(StatusCode.ResourceExhausted, refusal.StatusCode);
        Assert.Equal("QUEUE_FULL", refusal.GetRpcStatus()!.GetDetail<ErrorInfo>().Reason);
        Assert.Equal(1, refusal.GetRpcStatus()!.GetDetail<RetryInfo>().RetryDelay.Seconds);
        Assert.Equal("1000", Assert.Single(refusal.Trailers.GetAll("grpc-retry-pushback-ms")).Value);
    }

    [Fact]
    public async Task Cancelling_frees_a_place_in_the_queue_and_then_the_worker()
    {
        using var first = await QueueAsync(position: 1);
        using var second = await QueueAsync(position: 2);

        first.Dispose();
        await second.UntilQueuedAsync(position: 1);
        running.Dispose();

        Assert.Equal(StopReason.GenerationLimit, (await second.ReadToEndAsync())[^1].Result.StopReason);
        Assert.Equal((0, 0), (Pool.BusyThreads, Pool.QueueDepth));
    }

    [Fact]
    public async Task A_deadline_that_passes_in_the_queue_frees_the_place()
    {
        using var call = server.Rosters.Solve(Requests.Solve(), deadline: DateTime.UtcNow.AddSeconds(0.3));

        Assert.Equal(StatusCode.DeadlineExceeded, (await call.FailureAsync()).StatusCode);
        await Patience.UntilAsync(() => Pool.QueueDepth == 0);
    }

    [Fact]
    public async Task Bad_input_is_refused_without_waiting_and_stays_out_of_the_log()
    {
        var request = Requests.Solve();
        request.Duties[0].Id = request.Duties[1].Id = "confidential";
        request.Duties[2].SignOnMinute = -1;

        using var call = server.Rosters.Solve(request);
        var refusal = await call.FailureAsync();

        Assert.Equal(StatusCode.InvalidArgument, refusal.StatusCode);
        Assert.Equal(2, refusal.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations.Count);
        Assert.Contains("InvalidArgument", server.Logs.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("confidential", server.Logs.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Evaluate_does_not_wait_for_a_worker()
    {
        var scored = await server.Rosters.EvaluateAsync(new() { Duties = { Requests.Duties(7) } }, deadline: Patience.Deadline);

        Assert.Equal((7, 1), (scored.Roster.Entries.Count, Pool.BusyThreads));
    }

    [Fact]
    public async Task Health_answers_for_each_name()
    {
        var health = new Health.HealthClient(server.Channel);
        foreach (var name in new[] { "", "liveness", "readiness", "crewroster.v1.RosterService", "crewroster.v1.SheetService" })
        {
            var answer = await health.CheckAsync(new() { Service = name }, deadline: Patience.Deadline);
            Assert.Equal(HealthCheckResponse.Types.ServingStatus.Serving, answer.Status);
        }

        var unknown = await Assert.ThrowsAsync<RpcException>(
            () => health.CheckAsync(new() { Service = "other" }).ResponseAsync.InTime());
        Assert.Equal(StatusCode.NotFound, unknown.StatusCode);
    }

    [Fact]
    public async Task Reflection_lists_the_service()
    {
        using var call = new ServerReflection.ServerReflectionClient(server.Channel)
            .ServerReflectionInfo(deadline: Patience.Deadline);

        await call.RequestStream.WriteAsync(new() { ListServices = "*" });
        await call.ResponseStream.MoveNext();

        Assert.Contains(
            call.ResponseStream.Current.ListServicesResponse.Service, service => service.Name == "crewroster.v1.RosterService");
    }

    private async Task<AsyncServerStreamingCall<SolveResponse>> QueueAsync(int position)
    {
        var call = server.Rosters.Solve(Requests.Solve());
        await call.UntilQueuedAsync(position);
        return call;
    }
}
