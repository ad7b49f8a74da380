using System.Data.Common;
using Dapper;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>Adds, finds and removes jobs. <see cref="JobTransitions"/> changes them.</summary>
internal sealed class JobTable(JobDatabase database)
{
    private const string Status = "id, request_id, state, sequence, attempts, progress, error, created_at, ended_at";
    private const string Place = "id, caller, threads, state, created_at";
    private const string Owned = "id = @id AND caller = @caller";

    /// <summary>False when the caller has used the request id. Waits for another transaction that is using it.</summary>
    public static async Task<bool> Insert(JobRow job, DbTransaction transaction, CancellationToken token) =>
        await transaction.Connection!.ExecuteAsync(new CommandDefinition(
            """
            INSERT INTO crewroster_jobs (id, caller, request_id, request, seed, threads, trace_parent, trace_state, created_at)
            VALUES (@Id, @Caller, @RequestId, @Request, @Seed, @Threads, @TraceParent, @TraceState, @CreatedAt)
            ON CONFLICT (caller, request_id) DO NOTHING
            """,
            job, transaction, cancellationToken: token)) == 1;

    public static Task<(long All, long Own, long OwnQueued)> CountBacklog(string caller, DbTransaction transaction, CancellationToken token) =>
        transaction.Connection!.QuerySingleAsync<(long, long, long)>(new CommandDefinition(
            """
            SELECT COUNT(*), COUNT(*) FILTER (WHERE caller = @caller), COUNT(*) FILTER (WHERE caller = @caller AND state = 'queued')
            FROM crewroster_jobs WHERE ended_at IS NULL
            """,
            new { caller }, transaction, cancellationToken: token));

    /// <summary>The whole row, whoever owns it.</summary>
    public Task<JobRow?> Load(string id, CancellationToken token) => One("*", "id = @id", new { id }, token);

    public Task<JobRow?> Find(string caller, string id, CancellationToken token) =>
        One($"{Status}, best_roster, result", Owned, new { caller, id }, token);

    public Task<JobRow?> FindWhole(string caller, string id, CancellationToken token) => One("*", Owned, new { caller, id }, token);

    /// <summary>The job without its rosters, cheap enough to poll.</summary>
    public Task<JobRow?> FindStatus(string caller, string id, CancellationToken token) =>
        One(Status, Owned, new { caller, id }, token);

    public Task<JobRow?> FindByRequestId(string caller, string? requestId, CancellationToken token) =>
        One("*", "caller = @caller AND request_id = @requestId", new { caller, requestId }, token);

    public Task<List<JobRow>> Page(string caller, PageToken before, int count, CancellationToken token) => database.Query<JobRow>(
        $"""
        SELECT {Status}, result_summary AS result FROM crewroster_jobs
        WHERE caller = @caller AND (created_at, id) < (@CreatedAt, @Id)
        ORDER BY created_at DESC, id DESC LIMIT @count
        """,
        new { caller, before.CreatedAt, before.Id, count }, token);

    public Task<List<JobRow>> Backlog(CancellationToken token) => database.Query<JobRow>(
        "SELECT id, state, attempts FROM crewroster_jobs WHERE ended_at IS NULL", null, token);

    public Task<JobRow?> FindPlace(string id, CancellationToken token) => One(Place, "id = @id", new { id }, token);

    /// <summary>The running jobs and each caller's first queued ones, oldest first.</summary>
    public Task<List<JobRow>> Fronts(int depth, CancellationToken token) => database.Query<JobRow>(
        $"""
        SELECT {Place} FROM (
            SELECT {Place}, ROW_NUMBER() OVER (PARTITION BY caller, state ORDER BY created_at, id) AS place
            FROM crewroster_jobs WHERE ended_at IS NULL) backlog
        WHERE state = 'running' OR place <= @depth ORDER BY created_at, id
        """,
        new { depth }, token);

    /// <summary>When each caller last had a job end that had run.</summary>
    public async Task<Dictionary<string, long>> LastEnds(long since, CancellationToken token) => (await database.Query<(string, long)>(
        "SELECT caller, MAX(ended_at) FROM crewroster_jobs WHERE ended_at > @since AND attempts > 0 GROUP BY caller",
        new { since }, token)).ToDictionary();

    public Task DeleteEnded(string caller, string id, CancellationToken token) =>
        database.Execute($"DELETE FROM crewroster_jobs WHERE {Owned} AND ended_at IS NOT NULL", new { caller, id }, token);

    /// <summary>Deletes a batch at a time, so that a large arrear never runs into the command time-out.</summary>
    public Task DeleteEndedBefore(long time, CancellationToken token) => database.Execute(
        "DELETE FROM crewroster_jobs WHERE id IN (SELECT id FROM crewroster_jobs WHERE ended_at < @time LIMIT 1000)",
        new { time }, token);

    private async Task<JobRow?> One(string columns, string condition, object values, CancellationToken token) =>
        (await database.Query<JobRow>($"SELECT {columns} FROM crewroster_jobs WHERE {condition}", values, token)).SingleOrDefault();
}
