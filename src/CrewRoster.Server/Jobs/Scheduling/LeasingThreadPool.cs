using CrewRoster.Server.Solving;
using Quartz.Extensibility;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>Lets Quartz fire a job only once its threads are leased from the pool that streams use too.</summary>
/// <remarks>The other parts are resolved late, since they need the scheduler that this is a part of.</remarks>
internal sealed class LeasingThreadPool(SolvePool pool, IServiceProvider services, IHostApplicationLifetime lifetime) : IThreadPool
{
    private static readonly AsyncLocal<PoolLease> FiringLease = new();

    private readonly List<Task> firings = [];
    private PoolLease? reserved;

    /// <summary>The lease of the firing that calls this.</summary>
    public static PoolLease Lease => FiringLease.Value ?? throw new InvalidOperationException("Only a firing has a lease.");

    public int PoolSize => pool.TotalThreads;

    public ValueTask Initialize(CancellationToken cancellationToken = default) => ValueTask.CompletedTask;

    public async ValueTask<int> WaitForAvailableThreads(CancellationToken cancellationToken = default)
    {
        // Still here when another replica took the job first.
        TakeReserved()?.Dispose();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, lifetime.ApplicationStopping);
        try
        {
            reserved = await services.GetRequiredService<JobDispatcher>().Dispatch(stop.Token);
            return 1;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // Quartz asks again at once, until its own shutdown catches up.
            await Task.Delay(TimeSpan.FromMilliseconds(10), CancellationToken.None);
            return 0;
        }
    }

    public async ValueTask<bool> TryRun(Func<ValueTask> action, CancellationToken cancellationToken = default)
    {
        var lease = TakeReserved() ?? await pool.AcquireAsync(1, cancellationToken);
        lock (firings)
        {
            firings.RemoveAll(firing => firing.IsCompleted);
            firings.Add(Task.Run(RunOnLease, CancellationToken.None));
        }

        return true;

        async Task RunOnLease()
        {
            using (lease)
            {
                FiringLease.Value = lease;
                await action();
            }

            services.GetRequiredService<JobQueue>().Changed();
        }
    }

    public async ValueTask Shutdown(bool waitForJobsToComplete = true, CancellationToken cancellationToken = default) =>
        await Drain(new CancellationToken(canceled: !waitForJobsToComplete));

    public async ValueTask<bool> Drain(CancellationToken cancellationToken = default)
    {
        TakeReserved()?.Dispose();
        Task all;
        lock (firings)
        {
            all = Task.WhenAll(firings);
        }

        await all.WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return all.IsCompleted;
    }

    private PoolLease? TakeReserved() => Interlocked.Exchange(ref reserved, null);
}
