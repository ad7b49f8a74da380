using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;
using Grpc.Net.Client;

namespace CrewRoster.Server.Tests.Jobs.Support;

/// <summary>JobService as one caller sees it, with a deadline on every call.</summary>
internal sealed class JobClient(GrpcChannel channel, string? key = null)
{
    public JobService.JobServiceClient Raw { get; } = new(channel);

    public CallOptions Options => new(key is null ? null : new Metadata { { "x-api-key", key } }, Patience.Deadline);

    /// <summary>Asserts that the call is refused with this code and ErrorInfo reason.</summary>
    public static async Task<RpcException> RefusedAsync(StatusCode code, string reason, Task call)
    {
        var error = await Assert.ThrowsAsync<RpcException>(() => call);
        Assert.Equal((code, reason), (error.StatusCode, error.GetRpcStatus()?.GetDetail<ErrorInfo>()?.Reason));
        return error;
    }

    public async Task<Job> SubmitAsync(SolveRequest request, string requestId = "") =>
        await Raw.SubmitJobAsync(new() { Request = request, RequestId = requestId }, Options);

    public async Task<Job> GetAsync(string id, bool withRequest = false) =>
        await Raw.GetJobAsync(new() { Id = id, IncludeRequest = withRequest }, Options);

    public async Task<Job> CancelAsync(string id) => await Raw.CancelJobAsync(new() { Id = id }, Options);

    public async Task DeleteAsync(string id) => await Raw.DeleteJobAsync(new() { Id = id }, Options);

    public async Task<ListJobsResponse> ListAsync(int size = 0, string token = "") =>
        await Raw.ListJobsAsync(new() { PageSize = size, PageToken = token }, Options);

    public async IAsyncEnumerable<Job> Watch(string id, long after = 0)
    {
        using var call = Raw.WatchJob(new() { Id = id, AfterSequence = after }, Options);
        await foreach (var job in call.ResponseStream.ReadAllAsync())
        {
            yield return job;
        }
    }

    public Task[] EveryCallOn(string id) =>
        [GetAsync(id), GetAsync(id, withRequest: true), EndedAsync(id), CancelAsync(id), DeleteAsync(id)];

    public async Task<Job> UntilAsync(string id, Func<Job, bool> holds) => await Watch(id).FirstAsync(holds);

    public async Task<Job> EndedAsync(string id) => await Watch(id).LastAsync();

    /// <summary>Submits a job that never ends by itself, and waits for its first checkpoint.</summary>
    public async Task<Job> StartEndlessAsync(SolveRequest? request = null) =>
        await UntilAsync((await SubmitAsync(request ?? Requests.Endless())).Id, job => job.Progress?.BestRoster is not null);
}
