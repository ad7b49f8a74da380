using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using Quartz;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>Leases threads for the next job, and only then hands it to Quartz. Until then any replica can take it.</summary>
internal sealed class JobDispatcher(SolvePool pool, JobTurns turns, JobQueue queue)
{
    private const int MostTries = 5;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    /// <summary>Waits until a job is ready to be fired, and returns its threads.</summary>
    public async Task<PoolLease> Dispatch(CancellationToken token)
    {
        while (true)
        {
            if (await Next(token) is not { } next)
            {
                await WaitForChange(token);
            }
            else if (await Reserve(next, token) is { } lease)
            {
                return lease;
            }
        }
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
                if (taken = next!.IsScheduled || await queue.TrySchedule(next.Job.Id))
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
            return await turns.Next(token);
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
        await queue.Change(poll.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        token.ThrowIfCancellationRequested();
    }
}
