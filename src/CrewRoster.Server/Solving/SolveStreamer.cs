using System.Diagnostics;
using System.Runtime.CompilerServices;
using CrewRoster.Messages.Mapping;
using CrewRoster.Server.Access;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Telemetry;
using CrewRoster.V1;
using Grpc.Core;

namespace CrewRoster.Server.Solving;

/// <summary>A streamed solve. Solving and writing are separate tasks, so the reader's pace never reaches the solver.</summary>
internal sealed class SolveStreamer(SolvePool pool, SolveRunner runner, ServerMetrics metrics, IHostApplicationLifetime lifetime)
{
    public static readonly TimeSpan MessageInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>After this long, an unread result is dropped with its stream.</summary>
    private static readonly TimeSpan TimeToReadResult = TimeSpan.FromMinutes(10);

    public async Task StreamAsync(CheckedSolve solve, IServerStreamWriter<SolveResponse> stream, ServerCallContext call)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(call.CancellationToken, lifetime.ApplicationStopping);
        using var unread = new CancellationTokenSource();
        var feed = new SolveFeed(solve);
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

            await stream.WriteAsync(new() { Result = result }, unread.Token);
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

        async Task<SolveResult> SolveAsync()
        {
            var lease = await WaitForTurnAsync(Caller.Of(call), solve, feed, stop.Token);
            var result = await runner.RunAsync(solve, lease, feed.Report, stop.Token, call.Deadline);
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

    private async Task<PoolLease> WaitForTurnAsync(string caller, CheckedSolve solve, SolveFeed feed, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var since = Stopwatch.GetTimestamp();
        if (pool.TryEnqueue(caller, solve.Options.Threads, feed.Moved, stop) is not { } turn)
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
