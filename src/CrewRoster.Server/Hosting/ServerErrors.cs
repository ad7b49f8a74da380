using System.Diagnostics;
using CrewRoster.Messages.Validation;
using Grpc.Core;

namespace CrewRoster.Server.Hosting;

/// <summary>The errors that come from the server's state and limits.</summary>
internal static class ServerErrors
{
    public static RpcException QueueFull(int queueLength, TimeSpan retryAfter) => RpcErrors.Create(
        StatusCode.ResourceExhausted,
        "QUEUE_FULL",
        $"Every worker is busy and the queue of {queueLength} is full. Try again in {retryAfter.TotalSeconds} s, or submit a job.",
        retryAfter);

    public static RpcException Overloaded() => RpcErrors.Create(
        StatusCode.ResourceExhausted,
        "OVERLOADED",
        "The server has no room for this request beside those that it is working on. Try again shortly, with fewer at once.",
        TimeSpan.FromSeconds(1));

    public static RpcException TooLarge() => RpcErrors.Create(
        StatusCode.ResourceExhausted, "REQUEST_TOO_LARGE", "The request is over the limit of 16 MB, or 24 MB as JSON. Send less.");

    public static RpcException Stopping() => RpcErrors.Create(
        StatusCode.Unavailable,
        "SHUTTING_DOWN",
        "The server is stopping. Call again, with the last roster received as the start.",
        TimeSpan.FromSeconds(1));

    public static RpcException Internal() => RpcErrors.Create(
        StatusCode.Internal, "INTERNAL", $"The server failed. Its log has the cause under trace {Activity.Current?.TraceId}.");
}
