using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using Quartz.Extensibility;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>
/// Lets Quartz fire a job only once its threads are leased from the pool that streams use too. Until then the job stays
/// in the database, where any replica can take it.
/// </summary>
internal sealed class LeasingThreadPool(SolvePool pool, IServiceProvider services, IHostApplicationLifetime lifetime) : IThreadPool
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);
    private static readonly AsyncLocal<PoolLease> FiringLease = new();

    private readonly List<Task> firings = [];
    private PoolLease? reserved;

    /// <summary>The lease of the firing that calls this.</summary>
    public static PoolLease Lease => FiringLease.Value ?? throw new InvalidOperationException("Only a firing has a lease.");

    public int PoolSize => pool.Threads;

    // Resolved late, since the queue needs the scheduler that this is a part of.
    private JobQueue Queue => services.GetRequiredService<JobQueue>();

    public ValueTask Initialize(CancellationToken cancellationToken = default) => ValueTask.CompletedTask;

    public async ValueTask<int> WaitForAvailableThreads(CancellationToken cancellationToken = default)
    {
        // Still here when another replica took the job first.
        TakeReserved()?.Dispose();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, lifetime.ApplicationStopping);
        try
        {
            while (reserved is null)
            {
                if (await ThreadsOfNext(stop.Token) is { } threads)
                {
                    reserved = await LeaseWhileWanted(threads, stop.Token);
                }
                else
                {
                    await WaitForArrival(stop.Token);
                }
            }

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

    /// <summary>Waits in the pool's line. Null when, meanwhile, the next job has gone or wants other threads.</summary>
    private async Task<PoolLease?> LeaseWhileWanted(int threads, CancellationToken token)
    {
        using var leave = CancellationTokenSource.CreateLinkedTokenSource(token);
        var turn = pool.AcquireAsync(threads, leave.Token);
        var wanted = true;
        while (wanted && !turn.IsCompleted)
        {
            await Task.WhenAny(turn, Task.Delay(PollInterval, token));
            wanted = await ThreadsOfNext(token) == threads;
        }

        if (wanted)
        {
            return await turn;
        }

        await leave.CancelAsync();
        await ((Task)turn).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (turn.IsCompletedSuccessfully)
        {
            (await turn).Dispose();
        }

        return null;
    }

    private async Task<int?> ThreadsOfNext(CancellationToken token)
    {
        try
        {
            return await Queue.ThreadsOfNext(token);
        }
        catch (Exception error) when (JobDatabase.IsOutage(error) || token.IsCancellationRequested)
        {
            return null;
        }
    }

    private async Task WaitForArrival(CancellationToken token)
    {
        using var poll = CancellationTokenSource.CreateLinkedTokenSource(token);
        poll.CancelAfter(PollInterval);
        await Queue.Arrival(poll.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        token.ThrowIfCancellationRequested();
    }
}
