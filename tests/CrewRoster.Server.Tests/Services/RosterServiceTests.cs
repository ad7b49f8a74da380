using System.Diagnostics;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Method = CrewRoster.V1.Method;

namespace CrewRoster.Server.Tests.Services;

public class RosterServiceTests
{
    [Fact]
    public async Task Progress_is_paced_and_ends_in_one_result_that_Evaluate_confirms()
    {
        await using var server = await TestServer.StartAsync();
        var request = Requests.Endless();
        request.Options.TimeLimit = TimeSpan.FromSeconds(0.5).ToDuration();
        var clock = Stopwatch.StartNew();

        using var call = server.Rosters.Solve(request);
        var messages = await call.ReadToEndAsync();

        var result = messages[^1].Result;
        var progress = messages[..^1].ConvertAll(message => Assert.IsType<Progress>(message.Progress));
        Assert.InRange(progress.Count, 2, 4 + (1.1 * clock.Elapsed / SolveStreamer.MessageInterval));
        Assert.Equal(progress.Select(step => step.BestPenalty).OrderDescending(), progress.Select(step => step.BestPenalty));
        Assert.Equal(result.Roster, progress.Last(step => step.BestRoster is not null).BestRoster);
        Assert.Equal(result.Evaluation.Penalty, result.Convergence[^1].BestPenalty);
        Assert.Equal(StopReason.TimeLimit, result.StopReason);
        var scored = await server.Rosters.EvaluateAsync(
            new() { Duties = { request.Duties }, Roster = result.Roster }, deadline: Patience.Deadline);
        Assert.Equal(result.Evaluation, scored.Evaluation);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Genetic)]
    [InlineData(Method.Exact)]
    [InlineData(Method.PaperGa)]
    public async Task Few_duties_and_identical_duties_just_work(Method method)
    {
        await using var server = await TestServer.StartAsync();
        var identical = Enumerable.Range(1, 9)
            .Select(number => new Duty { Id = $"{number}", SignOnMinute = 480, SignOffMinute = 960 });
        foreach (var duties in Enumerable.Range(1, 4).Select(count => Requests.Duties(count)).Append(identical))
        {
            using var call = server.Rosters.Solve(
                new() { Duties = { duties }, Options = new() { Method = method, MaxGenerations = 3 } });
            var messages = await call.ReadToEndAsync();

            Assert.NotNull(messages[0].Progress.BestRoster);
            Assert.Equal(duties.Select(duty => duty.Id), messages[^1].Result.Roster.Entries.Select(entry => entry.DutyId).Order());
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(8, 2)]
    public async Task The_same_seed_gives_the_same_roster_on_the_threads_granted(int asked, int granted)
    {
        await using var server = await TestServer.StartAsync("--Pool:Threads=2");
        var request = Requests.Solve(duties: 30);
        request.Options.Threads = asked;
        request.Options.ClearSeed();

        var first = await server.Rosters.SolveToEndAsync(request);
        request.Options.Seed = first.Seed;
        var again = await Task.WhenAll(server.Rosters.SolveToEndAsync(request), server.Rosters.SolveToEndAsync(request));

        Assert.All(again, result => Assert.Equal((first.Roster, granted), (result.Roster, result.Threads)));
    }

    [Fact]
    public async Task Improve_keeps_the_crews_and_reports_the_roster_in_use()
    {
        await using var server = await TestServer.StartAsync();
        var request = Requests.Solve();
        var inUse = await server.Rosters.EvaluateAsync(new() { Duties = { request.Duties } }, deadline: Patience.Deadline);

        using var call = server.Rosters.Improve(request);
        var result = (await call.ReadToEndAsync())[^1].Result;

        Assert.Equal((inUse.Evaluation.Penalty, inUse.Roster.CycleDays), (result.Before.Penalty, result.Roster.CycleDays));
        Assert.InRange(result.Evaluation.Penalty, 0, result.Before.Penalty);
    }

    [Fact]
    public async Task The_largest_request_is_answered_within_a_default_clients_limit()
    {
        await using var server = await TestServer.StartAsync();
        var request = Requests.Endless(duties: 2000);
        request.Options.TimeLimit = TimeSpan.FromMilliseconds(50).ToDuration();
        request.Profile = await server.Rosters.GetProfileAsync(new() { Name = "practical" }, deadline: Patience.Deadline);

        var result = await server.Rosters.SolveToEndAsync(request);

        Assert.Equal(2000, result.Roster.Entries.Count);
    }

    [Theory]
    [InlineData(15, StatusCode.InvalidArgument)]
    [InlineData(17, StatusCode.ResourceExhausted)]
    public async Task A_message_is_read_up_to_16_MB(int megabytes, StatusCode status)
    {
        await using var server = await TestServer.StartAsync();
        var padded = new EvaluateRequest { Duties = { new Duty { Id = new('x', megabytes << 20) } } };

        var refusal = await Assert.ThrowsAsync<RpcException>(() => CallEvaluateAsync(server, padded.ToByteArray()));

        Assert.Equal(status, refusal.StatusCode);
    }

    [Fact]
    public async Task Bytes_that_are_no_message_are_the_callers_fault()
    {
        await using var server = await TestServer.StartAsync();

        var refusal = await Assert.ThrowsAsync<RpcException>(() => CallEvaluateAsync(server, [0x0A, 0x7F, 0x01]));

        Assert.Equal(StatusCode.InvalidArgument, refusal.StatusCode);
    }

    [Fact]
    public async Task A_fault_of_the_server_is_logged_under_a_trace_id_that_the_caller_gets()
    {
        await using var server = await TestServer.StartAsync();
        server.Logs.Expect(nameof(ObjectDisposedException));
        server.Services.GetRequiredService<CallWorkers>().Dispose();

        var failure = await Assert.ThrowsAsync<RpcException>(() => CallEvaluateAsync(server, []));

        var logged = Assert.Single(server.Logs.Events, entry => entry.Exception is not null);
        Assert.Equal(StatusCode.Internal, failure.StatusCode);
        Assert.Equal($"The server failed. Its log has the cause under trace {logged.TraceId}.", failure.Status.Detail);
    }

    private static Task<byte[]> CallEvaluateAsync(TestServer server, byte[] request)
    {
        var bytes = Marshallers.Create<byte[]>(message => message, message => message);
        var evaluate = new Method<byte[], byte[]>(MethodType.Unary, RosterService.Descriptor.FullName, "Evaluate", bytes, bytes);
        return server.Channel.CreateCallInvoker()
            .AsyncUnaryCall(evaluate, null, new(deadline: Patience.Deadline), request).ResponseAsync;
    }
}
