using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Solving;

/// <summary>
/// Shares a fixed number of threads between streams and jobs. Callers take turns and nobody overtakes, so nobody starves.
/// A solve gets all its threads at once or waits: its roster depends on their number, which must not depend on the load.
/// </summary>
internal sealed class SolvePool(PoolOptions options)
{
    private readonly Lock gate = new();
    private readonly WaitingLine line = new();
    private readonly List<PoolLease> leases = [];
    private int busy;
    private int waitingStreams;
    private TimeSpan usualHold;

    /// <summary>The most that one solve can have.</summary>
    public int Threads => Math.Min(options.Threads, options.ThreadsPerCaller ?? int.MaxValue);

    public int TotalThreads => options.Threads;

    public int QueueLength => options.QueueLength;

    public int BusyThreads => Volatile.Read(ref busy);

    /// <summary>Streamed solves that are waiting.</summary>
    public int QueueDepth => Volatile.Read(ref waitingStreams);

    /// <summary>Threads that are idle with nobody waiting.</summary>
    public int FreeThreads
    {
        get
        {
            lock (gate)
            {
                return line.IsEmpty ? TotalThreads - busy : 0;
            }
        }
    }

    /// <summary>About how long it takes for a place in the queue to come free, judged by recent solves.</summary>
    public TimeSpan RetryAfter => TimeSpan.FromSeconds(Math.Clamp(Math.Round(usualHold.TotalSeconds / TotalThreads), 1, 30));

    /// <summary>Queues a stream, or returns null when the queue is full. <paramref name="moved"/> must not block.</summary>
    public Task<PoolLease>? TryEnqueue(string caller, int threads, Action<int> moved, CancellationToken cancellation)
    {
        lock (gate)
        {
            var waiter = new Waiter(caller, Grantable(threads), moved);
            var newcomer = !line.Has(caller);
            var startsNow = newcomer && Next() is null && HasRoom(caller, threads) && busy + waiter.Threads <= TotalThreads;
            if (!startsNow && waitingStreams >= (newcomer ? Newcomers.Limit(QueueLength) : QueueLength))
            {
                return null;
            }

            line.Join(waiter);
            return WaitAsync(waiter, cancellation);
        }
    }

    /// <summary>Waits in the jobs' lane, without using a place in the streams' queue. The caller bounds how many do so.</summary>
    public Task<PoolLease> AcquireAsync(int threads, CancellationToken cancellation)
    {
        lock (gate)
        {
            var waiter = new Waiter(null, Grantable(threads));
            line.Join(waiter);
            return WaitAsync(waiter, cancellation);
        }
    }

    public PoolLease? TryAcquire(int threads)
    {
        lock (gate)
        {
            return FreeThreads >= Grantable(threads) ? Lease(null, Grantable(threads)) : null;
        }
    }

    /// <summary>Gives a lease back for one of another size, without losing its turn.</summary>
    public Task<PoolLease> ExchangeAsync(PoolLease held, int threads, CancellationToken cancellation)
    {
        lock (gate)
        {
            var waiter = new Waiter(held.Caller, Grantable(threads));
            line.JoinAtFront(waiter);
            held.Dispose();
            return WaitAsync(waiter, cancellation);
        }
    }

    /// <summary>Whether the caller would stay within Pool:ThreadsPerCaller.</summary>
    public bool HasRoom(string? caller, int threads)
    {
        lock (gate)
        {
            return caller is null || options.ThreadsPerCaller is not { } cap || cap >= TotalThreads
                || leases.Where(lease => lease.Caller == caller).Sum(lease => lease.Threads) + Grantable(threads) <= cap;
        }
    }

    public int Grantable(int threads) => Math.Clamp(threads, 1, Threads);

    private async Task<PoolLease> WaitAsync(Waiter waiter, CancellationToken cancellation)
    {
        Advance();
        await using var leaving = cancellation.Register(() => Leave(waiter, cancellation));
        return await waiter.Turn.Task;
    }

    private void Leave(Waiter waiter, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (waiter.Turn.TrySetCanceled(cancellation))
            {
                line.Leave(waiter, served: false);
                Advance();
            }
        }
    }

    private PoolLease Lease(string? caller, int threads)
    {
        busy += threads;
        leases.Add(new(threads, Release) { Caller = caller });
        return leases[^1];
    }

    private void Release(PoolLease lease, TimeSpan held)
    {
        lock (gate)
        {
            busy -= lease.Threads;
            leases.Remove(lease);
            usualHold += (held - usualHold) / 4;
            Advance();
        }
    }

    /// <summary>Whose turn it is. A caller at its cap keeps its place, but holds up nobody.</summary>
    private Waiter? Next() => line.Heads.FirstOrDefault(head => HasRoom(head.Caller, head.Threads));

    /// <summary>Starts whoever fits at the front, and tells the rest where they stand. Call it inside the lock.</summary>
    private void Advance()
    {
        while (Next() is { } next && busy + next.Threads <= TotalThreads)
        {
            line.Leave(next, served: true);
            next.Turn.SetResult(Lease(next.Caller, next.Threads));
        }

        var waiting = line.IsEmpty ? [] : line.InOrder.ToList();
        for (var index = 0; index < waiting.Count; index++)
        {
            waiting[index].Moved?.Invoke(index + 1);
        }

        waitingStreams = waiting.Count(waiter => waiter.Moved is not null);
    }
}
