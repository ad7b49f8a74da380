using CrewRoster.Messages.Validation;
using CrewRoster.Server.Jobs.Storage;
using Grpc.Core;

namespace CrewRoster.Server.Jobs.Calls;

/// <summary>What JobService can refuse. The reasons are stable, and docs/jobs.md lists them.</summary>
internal static class JobErrors
{
    private static readonly TimeSpan Soon = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Later = TimeSpan.FromSeconds(10);

    // Another caller's job gets the same answer, so that its existence stays hidden too.
    public static RpcException NotFound(string id) => RpcErrors.Create(
        StatusCode.NotFound,
        "JOB_NOT_FOUND",
        JobId.IsWellFormed(id)
            ? $"You have no job {id}. It may have expired or been deleted. List your jobs to see their ids."
            : "No job has that id: an id is 32 digits and letters a to f. List your jobs to see their ids.");

    public static RpcException RequestIdInUse(JobRow earlier) => RpcErrors.Create(
        StatusCode.AlreadyExists,
        "REQUEST_ID_IN_USE",
        $"The request id \"{earlier.RequestId}\" belongs to job {earlier.Id}, whose request differs. Use a new request id.");

    public static RpcException NotEnded(string id) =>
        RpcErrors.Create(StatusCode.FailedPrecondition, "JOB_NOT_ENDED", $"Job {id} has not ended. Cancel it first.");

    public static RpcException BacklogFull(int limit) => RpcErrors.Create(
        StatusCode.ResourceExhausted,
        "BACKLOG_FULL",
        $"The backlog is full: {limit} jobs are queued or running (Jobs:MaxBacklog). Try again when some have ended.",
        Later);

    public static RpcException ShareFull(int limit) => RpcErrors.Create(
        StatusCode.ResourceExhausted,
        "CALLER_BACKLOG_FULL",
        $"You have {limit} jobs queued or running, the most for one caller (Jobs:MaxBacklogPerCaller). Wait for some, or cancel some.",
        Later);

    public static RpcException Outage() => RpcErrors.Create(
        StatusCode.Unavailable,
        "JOB_STORE_UNAVAILABLE",
        "The job database is unavailable. Stored jobs are safe. Try again; a submit is safe to repeat if it has a request id.",
        Soon);

    public static RpcException NoStore() => RpcErrors.Create(
        StatusCode.Unavailable,
        "JOB_STORE_UNAVAILABLE",
        "This server keeps no jobs: another process is using the default job file, or it cannot be written. "
        + "Its log has the details. Start it with Jobs:Database set.");

    public static RpcException Stopping() => RpcErrors.Create(
        StatusCode.Unavailable,
        "SHUTTING_DOWN",
        "This server is stopping. Stored jobs go on. Call again, and resume a watch from the last sequence number.",
        Soon);

    public static RpcException BadRequestId(string requestId) => RpcErrors.Invalid(
        "request_id",
        $"It has {requestId.Length} characters. Give at most {JobSubmitter.LongestRequestId} and no control character.");

    public static RpcException BadPageSize(int size) =>
        RpcErrors.Invalid("page_size", $"It is {size}. Give 1 to 500, or 0 for the default.");

    public static RpcException BadPageToken() => RpcErrors.Invalid(
        "page_token", "It is not a token from this service. Pass next_page_token unchanged, or nothing for the first page.");
}
