using System.Diagnostics;
using Google.Protobuf;
using Grpc.Core;
using Grpc.Core.Interceptors;

namespace CrewRoster.Server.Hosting;

/// <summary>
/// Surrounds every crewroster.v1 call: refuses it during a stop, gives each ending its status, and logs one line.
/// The line has no status text, since that may name duties.
/// </summary>
internal sealed partial class CallInterceptor(IHostApplicationLifetime lifetime, ILogger<CallInterceptor> logger) : Interceptor
{
    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        TResponse? response = null;
        await SurroundAsync(context, request, async () => response = await continuation(request, context));
        return response!;
    }

    public override Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request,
        IServerStreamWriter<TResponse> responseStream,
        ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation) =>
        SurroundAsync(context, request, () => continuation(request, responseStream, context));

    private Task SurroundAsync(ServerCallContext call, object request, Func<Task> handle) =>
        Contract.Has(call.Method) ? HandleAsync(call, (IMessage)request, handle) : handle();

    private async Task HandleAsync(ServerCallContext call, IMessage request, Func<Task> handle)
    {
        var started = Stopwatch.GetTimestamp();
        var status = StatusCode.OK;
        try
        {
            // JSON has a limit on its text, but the message that it stands for has the same limit as any other.
            if (call.GetHttpContext() is var http && Http.HttpPort.Received(http) && request.CalculateSize() > Transport.MaxRequestBytes)
            {
                // Transcoding would answer 429, which invites a retry.
                http.Response.OnStarting(() => Task.FromResult(http.Response.StatusCode = StatusCodes.Status413PayloadTooLarge));
                throw ServerErrors.TooLarge();
            }

            await (lifetime.ApplicationStopping.IsCancellationRequested ? throw ServerErrors.Stopping() : handle());
        }
        catch (Exception failure)
        {
            var error = failure as RpcException ?? Explain(failure, call);
            status = error.StatusCode;
            Refusals.AddRetryHint(call.GetHttpContext(), error);
            throw error;
        }
        finally
        {
            var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            LogCall(call.Method, status, milliseconds);
            Activity.Current?.SetTag("rpc.grpc.status_code", (int)status);
        }
    }

    private RpcException Explain(Exception failure, ServerCallContext call)
    {
        // Writing to a caller who has left throws InvalidOperationException.
        var callerLeft = call.CancellationToken.IsCancellationRequested
            || call.GetHttpContext().RequestAborted.IsCancellationRequested;
        if (callerLeft && failure is OperationCanceledException or IOException or InvalidOperationException)
        {
            var code = call.Deadline <= DateTime.UtcNow ? StatusCode.DeadlineExceeded : StatusCode.Cancelled;
            return new RpcException(new Status(code, "The call ended before its answer."));
        }

        if (failure is OperationCanceledException && lifetime.ApplicationStopping.IsCancellationRequested)
        {
            return ServerErrors.Stopping();
        }

        LogFailure(failure, call.Method);
        return failure is OutOfMemoryException ? ServerErrors.Overloaded() : ServerErrors.Internal();
    }

    [LoggerMessage(LogLevel.Information, "{Method} answered {Status} in {Milliseconds} ms")]
    private partial void LogCall(string method, StatusCode status, long milliseconds);

    [LoggerMessage(LogLevel.Error, "{Method} failed")]
    private partial void LogFailure(Exception failure, string method);
}
