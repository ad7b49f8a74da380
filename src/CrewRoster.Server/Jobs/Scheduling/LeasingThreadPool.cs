using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using Quartz;
using Quartz.Extensibility;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>
/// Lets Quartz fire a job only once its threads are leased from the pool that streams use too. Only then is the job
/// chosen and scheduled. Until then it is just a row, which any replica can take.
/// </summary>
internal sealed class LeasingThreadPool(SolvePool pool, IServiceProvider services, IHostApplicationLifetime lifetime) : IThreadPool
{
    private const int MostTries = 5;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);
    private static readonly AsyncLocal<PoolLease> FiringLease = new();

    private readonly List<Task> firings = [];
    private PoolLease? reserved;

    /// <summary>The lease of the firing that calls this.</summary>
    public static PoolLease Lease => FiringLease.Value ?? throw new InvalidOperationException("Only a firing has a lease.");

    public int PoolSize => pool.TotalThreads;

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
                if (await Next(stop.Token) is { } next)
                {
                    reserved = await Reserve(next, stop.Token);
                }
                else
                {
                    await WaitForChange(stop.Token);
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

            Queue.Changed();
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

    private static async Task GiveUp(Task<PoolLease> turn, CancellationTokenSource leave)
    {
        await leave.CancelAsync();
        await ((Task)turn).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (turn.IsCompletedSuccessfully)
        {
            (await turn).Dispose();
        }
    }

    private PoolLease? TakeReserved() => Interlocked.Exchange(ref reserved, null);

    /// <summary>Waits in the pool's line, then schedules the job whose turn it is by then. Null if that wants other threads.</summary>
    private async Task<PoolLease?> Reserve(JobTurn? next, CancellationToken token)
    {
        var threads = pool.Grantable(next!.Job.Threads);
        using var leave = CancellationTokenSource.CreateLinkedTokenSource(token);
        var turn = pool.AcquireAsync(threads, leave.Token);
        var taken = false;
        try
        {
            for (var granted = turn.IsCompleted; !granted && Fits(); next = await Next(token))
            {
                granted = turn == await Task.WhenAny(turn, Task.Delay(PollInterval, token));
            }

            // Another replica may choose the same job at the same moment.
            for (var tries = 0; tries < MostTries && Fits(); tries++, next = await Next(token))
            {
                var lease = await turn;
                if (taken = next!.IsScheduled || await Queue.TrySchedule(next.Job.Id))
                {
                    lease.Caller = next.Job.Caller;
                    return lease;
                }
            }
        }
        catch (Exception error) when (error is SchedulerException || JobDatabase.IsOutage(error))
        {
            // The janitor reports an outage.
        }
        finally
        {
            await (taken ? Task.CompletedTask : GiveUp(turn, leave));
        }

        await Task.Delay(PollInterval / 10, token);
        return null;

        bool Fits() => next is not null && pool.Grantable(next.Job.Threads) == threads;
    }

    private async Task<JobTurn?> Next(CancellationToken token)
    {
        try
        {
            return await services.GetRequiredService<JobTurns>().Next(token);
        }
        catch (Exception error) when (error is SchedulerException || JobDatabase.IsOutage(error) || token.IsCancellationRequested)
        {
            return null;
        }
    }

    private async Task WaitForChange(CancellationToken token)
    {
        using var poll = CancellationTokenSource.CreateLinkedTokenSource(token);
        poll.CancelAfter(PollInterval);
        await Queue.Change(poll.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        token.ThrowIfCancellationRequested();
    }
}
