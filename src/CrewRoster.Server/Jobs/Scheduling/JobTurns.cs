using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using CrewRoster.V1;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>A job whose turn it is, and whether Quartz has it already.</summary>
internal sealed record JobTurn(JobRow Job, bool IsScheduled);

/// <summary>Decides which job runs next. It goes by the database alone, so all replicas take callers in the same turns.</summary>
internal sealed class JobTurns(JobTable table, JobQueue queue, SolvePool pool)
{
    /// <summary>
    /// An interrupted job comes first. Otherwise it is the oldest job of the caller with the fewest threads at work and,
    /// among equals, of the one that has waited longest since a job of its own ended.
    /// </summary>
    public async Task<JobTurn?> Next(CancellationToken token)
    {
        var (scheduled, waiting) = await queue.Scheduled(token);
        if (waiting is not null)
        {
            // The firing of a job that has gone only clears it away.
            var job = await table.FindPlace(waiting, token) ?? new() { Id = waiting };
            return pool.HasRoom(job.Caller, job.Threads) ? new(job, IsScheduled: true) : null;
        }

        var jobs = (await table.Fronts(scheduled.Count + 1, token)).ToLookup(job => job.State == JobState.Running || scheduled.Contains(job.Id));
        var heads = jobs[false].DistinctBy(job => job.Caller).Where(job => pool.HasRoom(job.Caller, job.Threads)).ToList();
        var lastEnds = heads.Count > 1 ? await table.LastEnds(heads.Min(job => job.CreatedAt), token) : [];
        var atWork = jobs[true].ToLookup(job => job.Caller, job => pool.Grantable(job.Threads));
        var next = heads.MinBy(job => (atWork[job.Caller].Sum(), Math.Max(job.CreatedAt, lastEnds.GetValueOrDefault(job.Caller))));
        return next is null ? null : new(next, IsScheduled: false);
    }
}
