using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>
/// Every change to a job, each one statement. A write names the attempt that it comes from and is refused once
/// another has begun or the job has ended, so a worker that was presumed dead can do no harm.
/// </summary>
internal sealed class JobTransitions(JobDatabase database)
{
    private const string Fence = "id = @Id AND attempts = @Attempts AND ended_at IS NULL";

    private const string SaveProgress =
        "progress = COALESCE(@figures, progress), best_roster = COALESCE(@roster, best_roster), sequence = sequence + 1";

    /// <summary>
    /// Begins the attempt after the one in <paramref name="job"/>. Null when someone else got there first. A
    /// <paramref name="worker"/> may repeat its claim: a database that froze can have made it without saying so.
    /// </summary>
    public async Task<JobRow?> Claim(JobRow job, string worker, CancellationToken token) => (await database.ExecuteReturning<JobRow>(
        $"""
        UPDATE crewroster_jobs
        SET state = 'running', attempts = @Attempts + 1, worker = @worker, sequence = sequence + 1,
            deaths = deaths + CASE WHEN state = 'running' AND attempts = @Attempts THEN 1 ELSE 0 END
        WHERE ({Fence}) OR (id = @Id AND attempts = @Attempts + 1 AND worker = @worker AND ended_at IS NULL) RETURNING *
        """,
        new { job.Id, job.Attempts, worker }, token)).SingleOrDefault();

    /// <summary>Takes back the death that was counted for an attempt whose worker was only cut off from the database.</summary>
    public Task<int> Acquit(JobRow attempt, CancellationToken token) => database.Execute(
        "UPDATE crewroster_jobs SET deaths = deaths - 1 WHERE id = @Id AND attempts > @Attempts AND deaths > @Deaths AND ended_at IS NULL",
        new { attempt.Id, attempt.Attempts, attempt.Deaths }, token);

    /// <summary>Saves the progress, if any, and its roster, if it has one.</summary>
    public async Task<Standing> Checkpoint(JobRow attempt, Progress? progress, CancellationToken token)
    {
        var sql = progress is null
            ? $"SELECT cancel_requested FROM crewroster_jobs WHERE {Fence}"
            : $"UPDATE crewroster_jobs SET {SaveProgress} WHERE {Fence} RETURNING cancel_requested";
        return await database.ExecuteReturning<bool>(sql, ProgressValues(attempt, progress), token) switch
        {
            [] => Standing.Superseded,
            [true] => Standing.CancelRequested,
            _ => Standing.Current,
        };
    }

    /// <summary>Queues the job again, so that the next claim counts no death. False when the write is refused.</summary>
    public async Task<bool> HandBack(JobRow attempt, Progress? progress, CancellationToken token) => await database.Execute(
        $"UPDATE crewroster_jobs SET state = 'queued', {SaveProgress} WHERE {Fence}", ProgressValues(attempt, progress), token) == 1;

    /// <summary>False when the write is refused.</summary>
    public async Task<bool> End(JobRow attempt, JobEnding ending, CancellationToken token) => await database.Execute(
        $"""
        UPDATE crewroster_jobs
        SET state = @StateName, result = @result, result_summary = @summary, error = @Error, ended_at = @Now, sequence = sequence + 1
        WHERE {Fence}
        """,
        new
        {
            attempt.Id,
            attempt.Attempts,
            ending.StateName,
            result = ending.Result?.ToByteArray(),
            summary = ending.Summary()?.ToByteArray(),
            ending.Error,
            StoredTime.Now,
        },
        token) == 1;

    public Task RequestCancel(string caller, string id, CancellationToken token) => database.Execute(
        "UPDATE crewroster_jobs SET cancel_requested = TRUE WHERE id = @id AND caller = @caller AND ended_at IS NULL",
        new { caller, id }, token);

    private static object ProgressValues(JobRow attempt, Progress? progress)
    {
        var figures = progress?.Clone();
        figures?.BestRoster = null;
        return new { attempt.Id, attempt.Attempts, figures = figures?.ToByteArray(), roster = progress?.BestRoster?.ToByteArray() };
    }
}

/// <summary>What the job's row says to a running attempt.</summary>
internal enum Standing
{
    Current,
    CancelRequested,
    Superseded,
}
