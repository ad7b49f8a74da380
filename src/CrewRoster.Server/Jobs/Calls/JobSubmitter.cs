using System.Diagnostics;
using CrewRoster.Messages.Mapping;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Jobs.Scheduling;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Solving;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Server.Jobs.Calls;

/// <summary>Checks a request and stores it as a job, once for each request id and only while the backlog has room.</summary>
internal sealed class JobSubmitter(
    JobOptions options,
    JobDatabase database,
    JobTable table,
    JobQueue queue,
    CallWorkers workers,
    JobMetrics metrics,
    ILogger<JobSubmitter> logger) : IDisposable
{
    public const int LongestRequestId = 200;

    // Submits take the backlog's lock in turn. A burst waits here, where it holds no connection that a worker needs.
    private readonly SemaphoreSlim turn = new(2);

    public async Task<JobRow> Submit(string caller, SubmitJobRequest submit, CancellationToken token)
    {
        if (submit.RequestId.Length > LongestRequestId || submit.RequestId.Any(char.IsControl))
        {
            throw JobErrors.BadRequestId(submit.RequestId);
        }

        var request = submit.Request ?? new SolveRequest();
        var requestId = submit.RequestId.Length == 0 ? null : submit.RequestId;
        while (true)
        {
            if (await table.FindByRequestId(caller, requestId, token) is { } earlier)
            {
                return earlier.ReadRequest().Equals(request) ? earlier : throw JobErrors.RequestIdInUse(earlier);
            }

            var solve = await workers.RunAsync(() => RequestMapper.ToSolve(request, Solver.Refusal), token);
            var job = new JobRow
            {
                Id = JobId.New(),
                Caller = caller,
                RequestId = requestId,
                Request = request.ToByteArray(),
                Seed = unchecked((long)solve.Options.Seed),
                Threads = solve.Options.Threads,
                TraceParent = Activity.Current?.Id,
                TraceState = Activity.Current?.TraceStateString,
                CreatedAt = StoredTime.Now,
            };

            // It fails when a submit with the same request id got there first. The next round finds that one.
            if (await TryStoreInTurn(job, token))
            {
                Activity.Current?.SetTag("crewroster.job.id", job.Id);
                metrics.RecordSubmit();
                logger.JobQueued(job.Id);
                return job;
            }
        }
    }

    public void Dispose() => turn.Dispose();

    private async Task<bool> TryStoreInTurn(JobRow job, CancellationToken token)
    {
        await turn.WaitAsync(token);
        try
        {
            return await TryStore(job, token);
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<bool> TryStore(JobRow job, CancellationToken token)
    {
        await using var connection = await database.OpenToWrite(token);
        await using var transaction = await connection.BeginTransactionAsync(token);

        // The large write comes before the lock, which is then held only briefly.
        if (!await JobTable.Insert(job, transaction, token))
        {
            return false;
        }

        await database.LockBacklog(transaction, token);
        var (all, own, ownQueued) = await JobTable.CountBacklog(job.Caller, transaction, token);
        var full = all > (ownQueued == 1 && own < all ? Newcomers.Limit(options.MaxBacklog) : options.MaxBacklog);
        if (full || own > options.MaxBacklogPerCaller)
        {
            metrics.RecordRefusal();
            throw full ? JobErrors.BacklogFull(options.MaxBacklog) : JobErrors.ShareFull(options.MaxBacklogPerCaller);
        }

        await transaction.CommitAsync(CancellationToken.None);
        queue.Changed();
        return true;
    }
}
