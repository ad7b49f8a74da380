using System.Diagnostics;

namespace CrewRoster.Server.Solving;

/// <summary>The right to keep some of the pool's threads busy. Disposing it, once or more, gives them back.</summary>
internal sealed class PoolLease(int threads, Action<PoolLease, TimeSpan> release) : IDisposable
{
    private readonly long grantedAt = Stopwatch.GetTimestamp();
    private int released;

    public int Threads => threads;

    /// <summary>Whose cap the threads count against.</summary>
    public string? Caller { get; set; }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref released, 1) == 0)
        {
            release(this, Stopwatch.GetElapsedTime(grantedAt));
        }
    }
}
