using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Support;

/// <summary>Reads streamed solves, always with a time-out.</summary>
internal static class SolveCalls
{
    public static async Task<SolveResponse> ReadUntilAsync(
        this AsyncServerStreamingCall<SolveResponse> call, Func<SolveResponse, bool> wanted)
    {
        using var patience = new CancellationTokenSource(Patience.Limit);
        while (await call.ResponseStream.MoveNext(patience.Token))
        {
            if (wanted(call.ResponseStream.Current))
            {
                return call.ResponseStream.Current;
            }
        }

        throw new InvalidOperationException("The stream ended without the awaited message.");
    }

    public static Task UntilRunningAsync(this AsyncServerStreamingCall<SolveResponse> call) =>
        call.ReadUntilAsync(message => message.Progress is not null);

    public static Task UntilQueuedAsync(this AsyncServerStreamingCall<SolveResponse> call, int position) =>
        call.ReadUntilAsync(message => message.Queued?.Position == position);

    public static Task<List<SolveResponse>> ReadToEndAsync(this AsyncServerStreamingCall<SolveResponse> call) =>
        call.ResponseStream.ReadAllAsync().ToListAsync().AsTask().InTime();

    public static Task<RpcException> FailureAsync(this AsyncServerStreamingCall<SolveResponse> call) =>
        Assert.ThrowsAsync<RpcException>(call.ReadToEndAsync);

    public static async Task<SolveResult> SolveToEndAsync(
        this RosterService.RosterServiceClient client, SolveRequest request, CallOptions options = default)
    {
        using var call = client.Solve(request, options);
        return (await call.ReadToEndAsync())[^1].Result;
    }
}
