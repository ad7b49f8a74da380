using System.Diagnostics;
using CrewRoster.Server.Jobs.Scheduling;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Telemetry;
using CrewRoster.V1;
using Grpc.Core;
using Quartz;

namespace CrewRoster.Server.Jobs.Running;

/// <summary>One firing of a job: claim it, search, and save how it ended or hand it back. A repeated firing is harmless.</summary>
internal sealed class JobAttempt(
    JobTable table,
    JobTransitions transitions,
    JobSearch search,
    JobEnder ender,
    JobMetrics metrics,
    IHostApplicationLifetime lifetime,
    ILogger<JobAttempt> logger) : IJob
{
    public const int MostDeaths = 3;

    private static readonly TimeSpan RetryInterval = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan LastWritesTime = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan TimeToShowLife = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeToInterrupt = TimeSpan.FromSeconds(3);

    private CancellationToken Stopping => lifetime.ApplicationStopping;

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        using var giveUp = new CancellationTokenSource();
        await using var atSignal = Stopping.Register(() => giveUp.CancelAfter(LastWritesTime));
        try
        {
            await Run(context.JobDetail.Key.Name, giveUp.Token);
        }
        catch (OperationCanceledException) when (Stopping.IsCancellationRequested)
        {
            // Quartz keeps a job that throws at its interruption, which comes a moment after the signal.
            // A firing that began too late to get one leaves an orphan, which the next janitor queues.
            await Task.Delay(TimeToInterrupt, cancellationToken);
        }
    }

    private static Activity? StartSpan(string name, JobRow job, DateTimeOffset start = default)
    {
        _ = ActivityContext.TryParse(job.TraceParent, job.TraceState, isRemote: true, out var submit);
        return Spans.Source.StartActivity(name, ActivityKind.Consumer, submit, startTime: start)?.SetTag("crewroster.job.id", job.Id);
    }

    private async Task Run(string id, CancellationToken giveUp)
    {
        if (await Claim(id, giveUp) is not { } attempt)
        {
            return;
        }

        LeasingThreadPool.Lease.Caller = attempt.Caller; // Replicas can fire each other's choices.
        using var span = StartSpan("job", attempt)?.SetTag("crewroster.job.attempt", attempt.Attempts);
        var (ending, progress) = await Search(attempt);
        if (ending is null && await Patiently(() => transitions.HandBack(attempt, progress, giveUp), giveUp))
        {
            metrics.RecordInterruption(Interruption.HandedBack);
            logger.JobHandedBack(id);
            throw new OperationCanceledException(Stopping);
        }

        if (ending is not null && await Patiently(() => ender.End(attempt, ending, giveUp), giveUp))
        {
            span?.SetTag("crewroster.job.state", ending.StateName)
                .SetStatus(ending.Error is null ? default : ActivityStatusCode.Error);
            return;
        }

        metrics.RecordInterruption(Interruption.Superseded);
        await Patiently(() => transitions.Acquit(attempt, giveUp), giveUp);
        logger.AttemptSuperseded(id, attempt.Attempts);
    }

    /// <summary>Outlasts an outage, so that a result which is ready during one is saved after it.</summary>
    private async Task<T> Patiently<T>(Func<Task<T>> work, CancellationToken giveUp)
    {
        for (var first = true; ; first = false)
        {
            try
            {
                return await work();
            }
            catch (Exception error) when (JobDatabase.IsOutage(error))
            {
                if (first)
                {
                    logger.StoreUnavailable(error);
                }

                await Task.Delay(RetryInterval, giveUp);
            }
        }
    }

    /// <summary>Null when there is nothing to run.</summary>
    private async Task<JobRow?> Claim(string id, CancellationToken token)
    {
        Stopping.ThrowIfCancellationRequested();
        if (await Patiently(() => table.Load(id, token), token) is not { HasEnded: false } job)
        {
            return null;
        }

        var workerDied = job.State == JobState.Running;
        if (workerDied)
        {
            metrics.RecordInterruption(Interruption.WorkerDied);
        }

        if (job.CancelRequested)
        {
            await Patiently(() => ender.EndCancelled(job, token), token);
            return null;
        }

        if (workerDied && job.Deaths + 1 >= MostDeaths && !await IsStillWritten(job, token))
        {
            var ending = JobEnding.Failed(
                $"Its worker died {MostDeaths} times while running it, so it is not tried again. It may need more memory than a "
                + "replica has: try the genetic method, fewer threads or larger replicas.");
            await Patiently(() => ender.End(job, ending, token), token);
            return null;
        }

        var worker = Replica.NewWorker();
        var attempt = await Patiently(() => transitions.Claim(job, worker, token), token);
        if (attempt is { Attempts: 1 })
        {
            // Replicas' clocks differ a little.
            var submitted = StoredTime.ToTime(Math.Min(job.CreatedAt, StoredTime.Now));
            StartSpan(Spans.QueueWait, attempt, submitted)?.Dispose();
            metrics.RecordWait(DateTimeOffset.UtcNow - submitted);
        }

        return attempt;
    }

    /// <summary>Whether a worker that missed its check-ins shows by a checkpoint that it lives.</summary>
    private async Task<bool> IsStillWritten(JobRow job, CancellationToken token)
    {
        await Task.Delay(TimeToShowLife, token);
        return (await Patiently(() => table.FindStatus(job.Caller, job.Id, token), token))?.Sequence != job.Sequence;
    }

    /// <summary>No ending means that the server is stopping.</summary>
    private async Task<(JobEnding? Ending, Progress? Progress)> Search(JobRow attempt)
    {
        logger.AttemptStarted(attempt.Id, attempt.Attempts, attempt.Deaths);
        try
        {
            var (result, progress) = await search.Run(attempt, LeasingThreadPool.Lease, Stopping);
            var state = result.StopReason == StopReason.Cancelled ? JobState.Cancelled : JobState.Succeeded;
            var kept = state == JobState.Cancelled && result.Outcome != Outcome.Solved ? null : result;
            return (result.StopReason == StopReason.Shutdown ? null : new JobEnding(state, kept), progress);
        }
        catch (OperationCanceledException) when (Stopping.IsCancellationRequested)
        {
            return (null, null);
        }
        catch (RpcException refusal)
        {
            return (JobEnding.Failed($"This release of the server refuses the request: {refusal.Status.Detail}"), null);
        }
        catch (Exception fault)
        {
            // The message may quote duties, so the log gets only the type and the place.
            logger.JobFaulted(attempt.Id, fault.GetType().Name, fault.StackTrace);
            return (JobEnding.Failed($"The search failed with {fault.GetType().Name}. The server's log has more."), null);
        }
    }
}
