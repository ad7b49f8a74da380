namespace CrewRoster.Server.Solving;

/// <summary>
/// Runs the computing part of calls that do not search: checking, scoring, reading and writing sheets. They never wait
/// for a solve, and only a few run at once, so a burst of large ones cannot crowd out the probes.
/// </summary>
internal sealed class CallWorkers : IDisposable
{
    private readonly SemaphoreSlim free = new(Math.Max(2, Environment.ProcessorCount));

    public async Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation)
    {
        await free.WaitAsync(cancellation);
        try
        {
            return await DedicatedThread.RunAsync("call worker", work);
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();
}
