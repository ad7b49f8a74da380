namespace CrewRoster.Server.Solving;

/// <summary>
/// Shares a fixed number of threads between streams and jobs. All wait in one line and nobody overtakes, so nobody starves.
/// A solve gets all its threads at once or waits: its roster depends on their number, which must not depend on the load.
/// </summary>
internal sealed class SolvePool(PoolOptions options)
{
    private readonly Lock gate = new();
    private readonly LinkedList<Waiter> line = [];
    private int busy;
    private int waitingStreams;
    private TimeSpan usualHold;

    public int Threads => options.Threads;

    public int QueueLength => options.QueueLength;

    public int BusyThreads => Volatile.Read(ref busy);

    /// <summary>Streamed solves that are waiting.</summary>
    public int QueueDepth => Volatile.Read(ref waitingStreams);

    /// <summary>Threads that a newcomer could have at once.</summary>
    public int FreeThreads
    {
        get
        {
            lock (gate)
            {
                return line.Count == 0 ? Threads - busy : 0;
            }
        }
    }

    /// <summary>About how long it takes for a place in the queue to come free, judged by recent solves.</summary>
    public TimeSpan RetryAfter => TimeSpan.FromSeconds(Math.Clamp(Math.Round(usualHold.TotalSeconds / Threads), 1, 30));

    /// <summary>Queues a stream, or returns null when the queue is full. <paramref name="moved"/> must not block.</summary>
    public Task<PoolLease>? TryEnqueue(int threads, Action<int> moved, CancellationToken cancellation)
    {
        lock (gate)
        {
            var full = waitingStreams >= QueueLength && FreeThreads < Grantable(threads);
            return full ? null : WaitAsync(line.AddLast(new Waiter(Grantable(threads), moved)), cancellation);
        }
    }

    /// <summary>Waits in line without using a place in the streams' queue. The caller bounds how many do so.</summary>
    public Task<PoolLease> AcquireAsync(int threads, CancellationToken cancellation)
    {
        lock (gate)
        {
            return WaitAsync(line.AddLast(new Waiter(Grantable(threads))), cancellation);
        }
    }

    public PoolLease? TryAcquire(int threads)
    {
        lock (gate)
        {
            return FreeThreads >= Grantable(threads) ? Lease(Grantable(threads)) : null;
        }
    }

    /// <summary>Gives a lease back for one of another size, without losing its turn.</summary>
    public Task<PoolLease> ExchangeAsync(PoolLease held, int threads, CancellationToken cancellation)
    {
        lock (gate)
        {
            var place = line.AddFirst(new Waiter(Grantable(threads)));
            held.Dispose();
            return WaitAsync(place, cancellation);
        }
    }

    private int Grantable(int threads) => Math.Clamp(threads, 1, Threads);

    private async Task<PoolLease> WaitAsync(LinkedListNode<Waiter> place, CancellationToken cancellation)
    {
        Advance();
        await using var leaving = cancellation.Register(() => Leave(place, cancellation));
        return await place.Value.Turn.Task;
    }

    private void Leave(LinkedListNode<Waiter> place, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (place.Value.Turn.TrySetCanceled(cancellation))
            {
                line.Remove(place);
                Advance();
            }
        }
    }

    private PoolLease Lease(int threads)
    {
        busy += threads;
        return new PoolLease(threads, Release);
    }

    private void Release(int threads, TimeSpan held)
    {
        lock (gate)
        {
            busy -= threads;
            usualHold += (held - usualHold) / 4;
            Advance();
        }
    }

    /// <summary>Starts whoever fits at the front, and tells the rest where they stand. Call it inside the lock.</summary>
    private void Advance()
    {
        while (line.First?.Value is { } next && busy + next.Threads <= Threads)
        {
            line.RemoveFirst();
            next.Turn.SetResult(Lease(next.Threads));
        }

        var position = 0;
        foreach (var waiter in line)
        {
            position++;
            waiter.Moved?.Invoke(position);
        }

        waitingStreams = line.Count(waiter => waiter.Moved is not null);
    }

    private sealed record Waiter(int Threads, Action<int>? Moved = null)
    {
        public TaskCompletionSource<PoolLease> Turn { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
