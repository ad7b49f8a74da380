using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using CsCheck;

namespace CrewRoster.Server.Tests.Solving;

public class SolvePoolTests
{
    [Fact]
    public async Task No_more_than_the_total_is_granted()
    {
        var pool = new SolvePool(new(Threads: 2, QueueLength: 0));

        using var lease = await Enqueue(pool, threads: 64)!.InTime();

        Assert.Equal((2, 2), (lease.Threads, pool.BusyThreads));
        Assert.Null(Enqueue(pool));
    }

    [Fact]
    public async Task A_narrow_solve_does_not_overtake_a_wide_one()
    {
        var pool = new SolvePool(new(Threads: 2, QueueLength: 5));
        var running = pool.TryAcquire(1)!;
        var wide = Enqueue(pool, threads: 2)!;
        var narrow = Enqueue(pool)!;
        Assert.Null(pool.TryAcquire(1));

        running.Dispose();

        var lease = await wide.InTime();
        Assert.Equal(1, pool.QueueDepth);
        lease.Dispose();
        Assert.Equal(1, (await narrow.InTime()).Threads);
    }

    [Fact]
    public async Task A_job_takes_its_turn_among_streams_but_not_their_places()
    {
        var pool = new SolvePool(new(Threads: 1, QueueLength: 1));
        var running = pool.TryAcquire(1)!;
        var job = pool.AcquireAsync(1, CancellationToken.None);
        var position = 0;
        var stream = pool.TryEnqueue("one", 1, place => position = place, CancellationToken.None)!;
        Assert.Equal(2, position);

        running.Dispose();

        Assert.Equal(1, position);
        (await job.InTime()).Dispose();
        await stream.InTime();
    }

    [Fact]
    public async Task Two_leases_that_both_grow_do_not_wait_for_each_other()
    {
        var pool = new SolvePool(new(Threads: 2, QueueLength: 1));
        var (one, other) = (pool.TryAcquire(1)!, pool.TryAcquire(1)!);
        var stream = Enqueue(pool)!;

        Task<PoolLease>[] grown = [pool.ExchangeAsync(one, 2, default), pool.ExchangeAsync(other, 2, default)];

        (await await Task.WhenAny(grown).InTime()).Dispose();
        Assert.All(await Task.WhenAll(grown).InTime(), lease => Assert.Equal(2, lease.Threads));
        Assert.False(stream.IsCompleted);
    }

    [Fact]
    public Task Threads_in_use_stay_within_the_total_and_all_come_back() =>
        Gen.Select(Gen.Int[1, 5], Gen.Bool).Array[1, 40].SampleAsync(
            async solves =>
            {
                var pool = new SolvePool(new(Threads: 3, QueueLength: solves.Length));
                var inUse = 0;
                await Task.WhenAll(solves.Select(solve => Task.Run(() => UseAsync(solve.Item1, cancel: solve.Item2)))).InTime();
                Assert.Equal((0, 0, 3), (pool.BusyThreads, pool.QueueDepth, pool.FreeThreads));

                async Task UseAsync(int threads, bool cancel)
                {
                    using var caller = new CancellationTokenSource();
                    var turn = pool.TryEnqueue("one", threads, _ => { }, caller.Token)!;
                    await (cancel ? caller.CancelAsync() : Task.CompletedTask);
                    await Task.WhenAny(turn);
                    if (!turn.IsCanceled)
                    {
                        using var lease = await turn;
                        Assert.InRange(Interlocked.Add(ref inUse, lease.Threads), 1, 3);
                        await Task.Yield();
                        Interlocked.Add(ref inUse, -lease.Threads);
                        lease.Dispose();
                    }
                }
            },
            seed: "0000000000001",
            iter: 50);

    private static Task<PoolLease>? Enqueue(SolvePool pool, int threads = 1) =>
        pool.TryEnqueue("one", threads, _ => { }, CancellationToken.None);
}
