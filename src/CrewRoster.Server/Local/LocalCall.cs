using Grpc.Core;

namespace CrewRoster.Server.Local;

/// <summary>One call within the process: the context that its service sees, and the ending that its caller does.</summary>
internal sealed class LocalCall : ServerCallContext, IDisposable
{
    private readonly CallOptions options;

    // Never disposed, since a service may still be reading its token after the caller has left.
    private readonly CancellationTokenSource left;

    public LocalCall(string method, CallOptions options)
    {
        (MethodCore, this.options) = (method, options);
        left = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken);
        if (options.Deadline is { } deadline && deadline != DateTime.MaxValue)
        {
            left.CancelAfter((int)Math.Clamp((deadline - DateTime.UtcNow).TotalMilliseconds, 0, int.MaxValue));
        }
    }

    public Task<Metadata> Headers { get; } = Task.FromResult(Metadata.Empty);

    protected override string MethodCore { get; }

    protected override string HostCore => "localhost";

    protected override string PeerCore => "in-process";

    protected override DateTime DeadlineCore => options.Deadline ?? DateTime.MaxValue;

    protected override Metadata RequestHeadersCore => options.Headers ?? Metadata.Empty;

    protected override CancellationToken CancellationTokenCore => left.Token;

    protected override Metadata ResponseTrailersCore { get; } = [];

    protected override Status StatusCore { get; set; }

    protected override WriteOptions? WriteOptionsCore { get; set; }

    protected override AuthContext AuthContextCore => new(null, []);

    /// <summary>
    /// Ends when the service does, or at once when the caller leaves. An unforeseen failure reaches the caller as it is,
    /// there being no log to look it up in.
    /// </summary>
    public async Task<T> RunAsync<T>(Func<Task<T>> service)
    {
        try
        {
            left.Token.ThrowIfCancellationRequested();
            return await service().WaitAsync(left.Token);
        }
        catch (RpcException refusal)
        {
            Status = refusal.Status;
            throw;
        }
        catch (OperationCanceledException)
        {
            // Timers may fire a little before the clock agrees.
            var late = DateTime.UtcNow.AddMilliseconds(20) >= Deadline;
            Status = new Status(late ? StatusCode.DeadlineExceeded : StatusCode.Cancelled, "The call ended before its answer.");
            throw new RpcException(Status);
        }
    }

    public void Dispose() => left.Cancel();

    protected override Task WriteResponseHeadersAsyncCore(Metadata responseHeaders) => Task.CompletedTask;

    protected override ContextPropagationToken CreatePropagationTokenCore(ContextPropagationOptions? options) =>
        throw new NotSupportedException("A local call makes no calls of its own.");
}
