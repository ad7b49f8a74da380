using System.Diagnostics;
using System.Runtime.CompilerServices;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Curves;
using CrewRoster.Server.Access;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Telemetry;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Solving;

/// <summary>A streamed solve or curve. Solving and writing are separate tasks, so the reader's pace never reaches the solver.</summary>
internal sealed class SolveStreamer(SolvePool pool, SolveRunner runner, ServerMetrics metrics, IHostApplicationLifetime lifetime)
{
    public static readonly TimeSpan MessageInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>After this long, an unread result is dropped with its stream.</summary>
    private static readonly TimeSpan TimeToReadResult = TimeSpan.FromMinutes(10);

    public Task StreamAsync(CheckedSolve solve, IServerStreamWriter<SolveResponse> stream, ServerCallContext call)
    {
        var feed = new SolveFeed(solve);
        return StreamAsync(solve.Options.Threads, feed, stream, call, async (lease, stop) =>
        {
            var result = await runner.RunAsync(solve, lease, feed.Report, stop, call.Deadline);
            return (new SolveResponse { Result = result }, result.StopReason);
        });
    }

    public Task StreamAsync(CheckedCurve curve, IServerStreamWriter<CurveResponse> stream, ServerCallContext call)
    {
        var feed = new CurveFeed();
        return StreamAsync(curve.Options.Threads, feed, stream, call, async (lease, stop) =>
        {
            using var held = lease;
            var result = await new CurveSearch(curve, runner, lease.Threads, feed.Report, stop).RunAsync(call.Deadline);
            result.StopReason = result.StopReason == StopReason.Cancelled && lifetime.ApplicationStopping.IsCancellationRequested ? StopReason.Shutdown : result.StopReason;
            return (new CurveResponse { Result = result }, result.StopReason);
        });
    }

    private async Task StreamAsync<TMessage>(
        int threads, IFeed<TMessage> feed, IServerStreamWriter<TMessage> stream, ServerCallContext call,
        Func<PoolLease, CancellationToken, Task<(TMessage Last, StopReason StopReason)>> search)
        where TMessage : class
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(call.CancellationToken, lifetime.ApplicationStopping);
        using var unread = new CancellationTokenSource();
        var solving = SolveAsync();
        try
        {
            while (!solving.IsCompleted)
            {
                await SendNextAsync();
                await Settled(solving.WaitAsync(MessageInterval));
            }

            var result = await solving;
            while (await SendNextAsync())
            {
                // Nothing is added any more, so this sends at most what the feed holds.
            }

            await stream.WriteAsync(result.Last, unread.Token);
            if (result.StopReason == StopReason.Shutdown)
            {
                throw ServerErrors.Stopping();
            }
        }
        finally
        {
            await stop.CancelAsync();
            await Settled(solving);
        }

        async Task<(TMessage Last, StopReason StopReason)> SolveAsync()
        {
            var result = await search(await WaitForTurnAsync(Caller.Of(call), threads, feed.Moved, stop.Token), stop.Token);
            unread.CancelAfter(TimeToReadResult);
            return result;
        }

        async Task<bool> SendNextAsync()
        {
            if (feed.Take() is not { } message)
            {
                return false;
            }

            await stream.WriteAsync(message, unread.Token);
            return true;
        }
    }

    private static ConfiguredTaskAwaitable Settled(Task task) =>
        task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task<PoolLease> WaitForTurnAsync(string caller, int threads, Action<int> moved, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var since = Stopwatch.GetTimestamp();
        if (pool.TryEnqueue(caller, threads, moved, stop) is not { } turn)
        {
            metrics.RecordRefusal();
            throw ServerErrors.QueueFull(pool.QueueLength, pool.RetryAfter);
        }

        using var span = Spans.Source.StartActivity(Spans.QueueWait);
        var lease = await turn;
        metrics.RecordQueueWait(Stopwatch.GetElapsedTime(since), "stream");
        return lease;
    }
}
