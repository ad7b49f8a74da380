using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Access;
using CrewRoster.Server.Tests.Support;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Solving;

public sealed class FairPoolTests
{
    [Fact]
    public async Task Callers_take_turns_and_are_told_their_true_positions()
    {
        var pool = new SolvePool(new(Threads: 1, QueueLength: 10));
        var running = pool.TryAcquire(1)!;
        var positions = new Dictionary<string, int>();
        string[] arrivals = ["a1", "a2", "a3", "b1", "b2", "c1"];
        var turns = arrivals.ToDictionary(name => name, name => pool.TryEnqueue(name[..1], 1, place => positions[name] = place, default)!);
        string[] expected = ["a1", "b1", "c1", "a2", "b2", "a3"];

        Assert.Equal(expected, arrivals.OrderBy(name => positions[name]));
        foreach (var name in expected)
        {
            running.Dispose();
            running = await turns[name].InTime();
        }
    }

    [Fact]
    public void A_full_queue_admits_one_solve_of_each_newcomer_within_a_bound()
    {
        var pool = new SolvePool(new(Threads: 1, QueueLength: 3));

        Assert.Equal(1 + 3, Enumerable.Range(0, 10).Count(_ => Enqueue(pool, "greedy") is not null));
        Assert.NotNull(Enqueue(pool, "other"));
        Assert.Null(Enqueue(pool, "other"));
        Assert.Equal(63, Enumerable.Range(0, 100).Count(number => Enqueue(pool, $"{number}") is not null));
    }

    [Fact]
    public async Task A_caller_at_its_cap_waits_and_holds_up_nobody()
    {
        var pool = new SolvePool(new(Threads: 3, QueueLength: 5, ThreadsPerCaller: 2));
        var wide = await Enqueue(pool, "a", threads: 3)!.InTime();
        var capped = Enqueue(pool, "a")!;

        using var other = await Enqueue(pool, "b")!.InTime();

        Assert.Equal((2, 1), (wide.Threads, pool.QueueDepth));
        wide.Dispose();
        await capped.InTime();
    }

    [Fact]
    public async Task A_stream_is_queued_under_its_callers_key()
    {
        await using var server = await TestServer.StartAsync(
            "--Pool:Threads=1", "--Pool:QueueLength=2", "--Access:ApiKeys:a=a", "--Access:ApiKeys:b=b");
        using var running = server.Rosters.Solve(Requests.Endless(), WhoAmI.Bearer("a"));
        await running.UntilRunningAsync();
        using var first = server.Rosters.Solve(Requests.Solve(), WhoAmI.Bearer("a"));
        await first.UntilQueuedAsync(position: 1);
        using var second = server.Rosters.Solve(Requests.Solve(), WhoAmI.Bearer("a"));
        await second.UntilQueuedAsync(position: 2);

        using var refused = server.Rosters.Solve(Requests.Solve(), WhoAmI.Bearer("a"));
        Assert.Equal(StatusCode.ResourceExhausted, (await refused.FailureAsync()).StatusCode);
        using var newcomer = server.Rosters.Solve(Requests.Solve(), WhoAmI.Bearer("b"));
        await newcomer.UntilQueuedAsync(position: 2);
        await second.UntilQueuedAsync(position: 3);
    }

    private static Task<PoolLease>? Enqueue(SolvePool pool, string caller, int threads = 1) => pool.TryEnqueue(caller, threads, _ => { }, default);
}
