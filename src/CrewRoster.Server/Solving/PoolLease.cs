using System.Diagnostics;

namespace CrewRoster.Server.Solving;

/// <summary>The right to keep some of the pool's threads busy. Disposing it, once or more, gives them back.</summary>
internal sealed class PoolLease(int threads, Action<int, TimeSpan> release) : IDisposable
{
    private readonly long grantedAt = Stopwatch.GetTimestamp();
    private int released;

    public int Threads => threads;

    public void Dispose()
    {
        if (Interlocked.Exchange(ref released, 1) == 0)
        {
            release(threads, Stopwatch.GetElapsedTime(grantedAt));
        }
    }
}
