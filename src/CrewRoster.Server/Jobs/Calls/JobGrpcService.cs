using System.Diagnostics;
using CrewRoster.Server.Access;
using CrewRoster.Server.Jobs.Scheduling;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Quartz;

namespace CrewRoster.Server.Jobs.Calls;

/// <summary>JobService. Every answer comes from the database, so any replica can give it.</summary>
[BindServiceMethod(typeof(Http.Routed<JobService.JobServiceBase>), nameof(JobService.BindService))]
internal sealed class JobGrpcService(
    JobEngine engine,
    JobTable table,
    JobSubmitter submitter,
    JobCanceller canceller,
    IHostApplicationLifetime lifetime,
    ILogger<JobGrpcService> logger) : JobService.JobServiceBase
{
    private const int DefaultPageSize = 50;
    private const int LargestPageSize = 500;

    private bool IsStopping => lifetime.ApplicationStopping.IsCancellationRequested;

    public override Task<Job> SubmitJob(SubmitJobRequest request, ServerCallContext context) =>
        Answer(context, async (caller, token) => (await submitter.Submit(caller, request, token)).ToJob());

    public override Task<Job> GetJob(GetJobRequest request, ServerCallContext context) =>
        Answer(context, async (caller, token) =>
        {
            var row = await Own(request.IncludeRequest ? table.FindWhole : table.Find, caller, request.Id, token);
            var job = row.ToJob();
            job.Request = request.IncludeRequest ? row.ReadRequest() : null;
            return job;
        });

    public override Task WatchJob(WatchJobRequest request, IServerStreamWriter<Job> responseStream, ServerCallContext context) =>
        Answer(context, (caller, token) => Watch(caller, request, responseStream, token));

    public override Task<Job> CancelJob(CancelJobRequest request, ServerCallContext context) =>
        Answer(context, async (caller, token) =>
        {
            await Own(table.FindStatus, caller, request.Id, token);
            await canceller.Cancel(caller, request.Id, token);
            return (await Own(table.Find, caller, request.Id, token)).ToJob();
        });

    public override Task<ListJobsResponse> ListJobs(ListJobsRequest request, ServerCallContext context) =>
        Answer(context, async (caller, token) =>
        {
            var size = request.PageSize switch
            {
                < 0 => throw JobErrors.BadPageSize(request.PageSize),
                0 => DefaultPageSize,
                _ => Math.Min(request.PageSize, LargestPageSize),
            };
            var before = PageToken.Parse(request.PageToken) ?? throw JobErrors.BadPageToken();
            var rows = await table.Page(caller, before, size + 1, token);
            return new ListJobsResponse
            {
                Jobs = { rows.Take(size).Select(row => row.ToJob()) },
                NextPageToken = rows.Count > size ? new PageToken(rows[size - 1].CreatedAt, rows[size - 1].Id).ToString() : "",
            };
        });

    public override Task<Empty> DeleteJob(DeleteJobRequest request, ServerCallContext context) =>
        Answer(context, async (caller, token) =>
        {
            if (!(await Own(table.FindStatus, caller, request.Id, token)).HasEnded)
            {
                throw JobErrors.NotEnded(request.Id);
            }

            await table.DeleteEnded(caller, request.Id, token);
            return new Empty();
        });

    private static async Task<JobRow> Own(
        Func<string, string, CancellationToken, Task<JobRow?>> find, string caller, string id, CancellationToken token) =>
        (JobId.IsWellFormed(id) ? await find(caller, id, token) : null) ?? throw JobErrors.NotFound(id);

    private async Task<JobRow> Watch(string caller, WatchJobRequest request, IServerStreamWriter<Job> stream, CancellationToken token)
    {
        var seen = request.AfterSequence;
        var silence = Stopwatch.StartNew();
        var lastLook = false;
        while (true)
        {
            var job = await Own(table.FindStatus, caller, request.Id, token);
            if (job.Sequence > seen)
            {
                job = await Own(table.Find, caller, request.Id, token);
                await stream.WriteAsync(job.ToJob(), token);
                seen = job.Sequence;
                silence.Restart();
            }

            if (job.HasEnded)
            {
                return job;
            }

            // One more look after the signal brings the roster that the job was handed back with.
            lastLook = lastLook ? throw JobErrors.Stopping() : IsStopping;

            // A job that has long been waiting is asked after less often, which keeps a crowd of watchers cheap.
            await Task.Delay(TimeSpan.FromSeconds(Math.Clamp(silence.Elapsed.TotalSeconds / 4, 0.2, 1)), token);
        }
    }

    /// <summary>Runs a call for its caller, and turns what is no fault of theirs into UNAVAILABLE.</summary>
    private async Task<T> Answer<T>(ServerCallContext context, Func<string, CancellationToken, Task<T>> call)
    {
        try
        {
            return engine.IsOpen ? await call(Caller.Of(context), context.CancellationToken) : throw JobErrors.NoStore();
        }
        catch (SchedulerException) when (IsStopping)
        {
            throw JobErrors.Stopping();
        }
        catch (Exception error) when (JobDatabase.IsOutage(error))
        {
            logger.StoreUnavailable(error);
            throw JobErrors.Outage();
        }
    }
}
