using System.Threading.Channels;
using Grpc.Core;

namespace CrewRoster.Server.Local;

/// <summary>Both ends of a response stream. It holds few messages, so a slow reader holds up the writer as it would over HTTP/2.</summary>
internal sealed class LocalStream<T>(CancellationToken callerLeft) : IServerStreamWriter<T>, IAsyncStreamReader<T>
    where T : class
{
    private readonly Channel<T> messages = Channel.CreateBounded<T>(16);
    private Task call = Task.CompletedTask;

    public WriteOptions? WriteOptions { get; set; }

    public T Current { get; private set; } = null!;

    /// <summary>Once the messages sent are read, the reader gets the call's ending.</summary>
    public void EndWith(Task ending)
    {
        call = ending;
        ending.ContinueWith(_ => messages.Writer.Complete(), TaskScheduler.Default);
    }

    public Task WriteAsync(T message) => WriteAsync(message, CancellationToken.None);

    public async Task WriteAsync(T message, CancellationToken cancellationToken)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(callerLeft, cancellationToken);
        await messages.Writer.WriteAsync(LocalCalls.Copy(message), either.Token);
    }

    public async Task<bool> MoveNext(CancellationToken cancellationToken)
    {
        if (await messages.Reader.WaitToReadAsync(cancellationToken) && messages.Reader.TryRead(out var message))
        {
            Current = message;
            return true;
        }

        await call;
        return false;
    }
}
