using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Jobs.Running;

/// <summary>Ends jobs, and accounts for each ending once: where its write was accepted.</summary>
internal sealed class JobEnder(
    JobTransitions transitions, CallWorkers workers, SolvePool pool, JobMetrics metrics, ILogger<JobEnder> logger)
{
    /// <summary>False when the job has ended or begun another attempt since <paramref name="job"/> was read.</summary>
    public async Task<bool> End(JobRow job, JobEnding ending, CancellationToken token)
    {
        if (!await transitions.End(job, ending, token))
        {
            return false;
        }

        metrics.RecordEnd(ending.State);
        logger.JobEnded(job.Id, ending.StateName);
        return true;
    }

    /// <summary>Ends a job that no worker will answer for. Its last checkpoint becomes its result.</summary>
    public async Task<bool> EndCancelled(JobRow job, CancellationToken token)
    {
        var result = job.BestRoster is null ? null : await workers.RunAsync(() => SavedResult(job), token);
        result?.Threads = Math.Min(job.Threads, pool.Threads);
        return await End(job, new JobEnding(JobState.Cancelled, result), token);
    }

    private static SolveResult? SavedResult(JobRow job)
    {
        try
        {
            return new Resumption(job).CancelledResult();
        }
        catch (RpcException)
        {
            // A request that this release refuses can still be cancelled, and its progress keeps the roster.
            return null;
        }
    }
}
