using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;
using Grpc.Health.V1;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static Grpc.Health.V1.HealthCheckResponse.Types;

namespace CrewRoster.Server.Tests.Solving;

public class StreamEndingTests
{
    [Fact]
    public async Task The_best_roster_arrives_before_the_deadline()
    {
        await using var server = await TestServer.StartAsync();
        SolveResult? result = null;

        // A loaded machine may miss one deadline. A server that ignored them would miss all.
        await Patience.UntilAsync(async () =>
        {
            try
            {
                result = await server.Rosters.SolveToEndAsync(Requests.Endless(), new(deadline: DateTime.UtcNow.AddSeconds(1)));
                return true;
            }
            catch (RpcException missed) when (missed.StatusCode == StatusCode.DeadlineExceeded)
            {
                return false;
            }
        });

        Assert.Equal((StopReason.Deadline, 40), (result!.StopReason, result.Roster.Entries.Count));
    }

    [Fact]
    public async Task A_stalled_reader_holds_no_worker_and_later_gets_its_result()
    {
        await using var server = await TestServer.StartAsync("--Pool:Threads=1");
        var request = Bulky();
        request.Options.TimeLimit = TimeSpan.FromSeconds(1.5).ToDuration();
        using var stalled = server.Rosters.Solve(request);
        await stalled.ResponseHeadersAsync.InTime();

        var next = await server.Rosters.SolveToEndAsync(Requests.Solve());

        Assert.Equal(Outcome.Solved, next.Outcome);
        Assert.Single(server.Logs.Events, entry => entry.Properties.ContainsKey("Status"));
        var messages = await stalled.ReadToEndAsync();
        Assert.Equal(StopReason.TimeLimit, messages[^1].Result.StopReason);
        Assert.InRange(messages.Count, 2, 4);
    }

    [Fact]
    public async Task A_stalled_reader_does_not_hold_up_a_stop()
    {
        await using var server = await TestServer.StartAsync(builder =>
            builder.Services.PostConfigure<HostOptions>(host => host.ShutdownTimeout = Timeout.InfiniteTimeSpan));
        using var stalled = server.Rosters.Solve(Bulky());
        await stalled.ResponseHeadersAsync.InTime();

        server.App.Lifetime.StopApplication();
        await Patience.UntilAsync(() => server.Services.GetRequiredService<SolvePool>().BusyThreads == 0);

        await server.App.StopAsync().InTime();
        Assert.Contains("answered Cancelled", server.Logs.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_stopping_server_is_alive_but_not_ready_and_refuses_work()
    {
        await using var server = await TestServer.StartAsync("--Pool:Threads=1");
        using var running = server.Rosters.Solve(Requests.Endless());
        await running.UntilRunningAsync();
        using var queued = server.Rosters.Solve(Requests.Solve());
        await queued.UntilQueuedAsync(position: 1);

        server.App.Lifetime.StopApplication();

        Assert.Equal(ServingStatus.NotServing, await HealthAsync(server, "readiness"));
        Assert.Equal(ServingStatus.NotServing, await HealthAsync(server, ""));
        Assert.Equal(ServingStatus.Serving, await HealthAsync(server, "liveness"));
        using var late = server.Rosters.Solve(Requests.Solve());
        Assert.All(await Task.WhenAll(running.FailureAsync(), queued.FailureAsync(), late.FailureAsync()), failure =>
            Assert.Equal((StatusCode.Unavailable, "SHUTTING_DOWN"),
                (failure.StatusCode, failure.GetRpcStatus()!.GetDetail<ErrorInfo>().Reason)));
    }

    [SkippableFact]
    public async Task Sigterm_ends_a_stream_with_its_best_roster_and_then_unavailable()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        await using var server = await ServerProcess.StartAsync(["--Jobs:Enabled=false", "--Shutdown:Delay=00:00:00"]);
        using var call = new RosterService.RosterServiceClient(server.Channel).Solve(Requests.Endless());
        using var watch = new Health.HealthClient(server.Channel).Watch(new(), deadline: Patience.Deadline);
        await call.UntilRunningAsync();
        await watch.ResponseStream.MoveNext();

        server.Signal(ServerProcess.Sigterm);

        var result = (await call.ReadUntilAsync(message => message.Result is not null)).Result;
        Assert.Equal((StopReason.Shutdown, 40), (result.StopReason, result.Roster.Entries.Count));
        Assert.Equal(StatusCode.Unavailable, (await call.FailureAsync()).StatusCode);
        Assert.True(await watch.ResponseStream.MoveNext());
        Assert.Equal(ServingStatus.NotServing, watch.ResponseStream.Current.Status);
        Assert.Equal(0, await server.WaitForExitAsync());
        Assert.DoesNotContain(" ERR ", server.Output, StringComparison.Ordinal);
    }

    /// <summary>Its first message alone overflows the client's window and the server's buffer.</summary>
    private static SolveRequest Bulky()
    {
        var request = Requests.Endless(duties: 1000);
        foreach (var duty in request.Duties)
        {
            duty.Id = duty.Id.PadRight(64, '가');
        }

        return request;
    }

    private static async Task<ServingStatus> HealthAsync(TestServer server, string name) =>
        (await new Health.HealthClient(server.Channel).CheckAsync(new() { Service = name }, deadline: Patience.Deadline)).Status;
}
