using CrewRoster.Server.Local;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Local;

/// <summary>Calls within the process end as they do over HTTP/2.</summary>
public sealed class LocalServerTests : IDisposable
{
    private readonly LocalServer local = new();

    private RosterService.RosterServiceClient Rosters => new(local.Calls);

    [Fact]
    public async Task Answers_and_refusals_are_a_real_servers()
    {
        await using var remote = await TestServer.StartAsync();
        var evaluate = new EvaluateRequest { Duties = { Requests.Duties(9) } };
        var refused = Requests.Solve();
        refused.Duties[0].SignOnMinute = -1;

        Assert.Equal(await remote.Rosters.EvaluateAsync(evaluate).ResponseAsync.InTime(), Rosters.Evaluate(evaluate));
        Assert.Equal(
            (await remote.Rosters.SolveToEndAsync(Requests.Solve())).Evaluation,
            (await Rosters.SolveToEndAsync(Requests.Solve())).Evaluation);
        var (there, here) = (await remote.Rosters.Solve(refused).FailureAsync(), await Rosters.Solve(refused).FailureAsync());
        Assert.Equal((StatusCode.InvalidArgument, there.GetRpcStatus()), (here.StatusCode, here.GetRpcStatus()));
    }

    [Fact]
    public async Task A_service_cannot_change_its_callers_request()
    {
        var request = Requests.Solve();

        using var call = Rosters.Improve(request);

        Assert.NotNull((await call.ReadToEndAsync())[^1].Result.Before);
        Assert.Equal(Requests.Solve(), request);
    }

    [Fact]
    public async Task A_stop_sends_the_best_so_far_and_then_its_status()
    {
        using var call = Rosters.Solve(Requests.Endless());
        await call.UntilRunningAsync();

        local.StopApplication();

        var result = (await call.ReadUntilAsync(message => message.Result is not null)).Result;
        Assert.Equal((StopReason.Shutdown, 40), (result.StopReason, result.Roster.Entries.Count));
        Assert.Equal(StatusCode.Unavailable, (await call.FailureAsync()).StatusCode);
    }

    [Fact]
    public async Task A_caller_who_leaves_frees_every_thread()
    {
        var everyThread = Requests.Endless(threads: Environment.ProcessorCount);
        using var leave = new CancellationTokenSource();
        using var call = Rosters.Solve(everyThread, cancellationToken: leave.Token);
        await call.UntilRunningAsync();

        await leave.CancelAsync();

        Assert.Equal(StatusCode.Cancelled, (await call.FailureAsync()).StatusCode);
        Assert.NotNull(await Rosters.SolveToEndAsync(Requests.Solve()));
    }

    [Fact]
    public async Task A_deadline_ends_a_call_that_is_still_waiting()
    {
        using var busy = Rosters.Solve(Requests.Endless(threads: Environment.ProcessorCount));
        await busy.UntilRunningAsync();

        using var waiting = Rosters.Solve(Requests.Solve(), deadline: DateTime.UtcNow.AddMilliseconds(50));

        Assert.Equal(StatusCode.DeadlineExceeded, (await waiting.FailureAsync()).StatusCode);
    }

    [Fact]
    public void Jobs_and_oversized_requests_are_refused()
    {
        var jobs = new JobService.JobServiceClient(local.Calls);
        var oversized = new GetProfileRequest { Name = new string('x', 17 << 20) };

        Assert.Equal(StatusCode.Unimplemented, Assert.Throws<RpcException>(() => jobs.ListJobs(new())).StatusCode);
        Assert.Equal(StatusCode.ResourceExhausted, Assert.Throws<RpcException>(() => Rosters.GetProfile(oversized)).StatusCode);
    }

    public void Dispose() => local.Dispose();
}
