using System.Collections.Concurrent;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;

namespace CrewRoster.Benchmark.Load;

/// <summary>A crowd of callers. Each streams one solve after another, and waits as it is told when refused.</summary>
internal sealed class Callers(ChannelBase channel, Func<int, SolveRequest> requestNumbered)
{
    public const int Count = 200;

    private readonly RosterService.RosterServiceClient client = new(channel);
    private int started;
    private int solved;
    private int refused;

    public int Solved => solved;

    public int Refused => refused;

    /// <summary>Every ending other than a roster or a refusal with a retry hint.</summary>
    public ConcurrentBag<string> Failures { get; } = [];

    /// <summary>Runs until that many solves have ended or the time is up. Tells <paramref name="onSolved"/> each count.</summary>
    public async Task RunAsync(int solves, TimeSpan longest, Action<int> onSolved)
    {
        using var timeUp = new CancellationTokenSource(longest);
        await Task.WhenAll(Enumerable.Range(0, Count).Select(async caller =>
        {
            var jitter = new Random(caller);
            while (!timeUp.IsCancellationRequested && Interlocked.Increment(ref started) is var number && number <= solves)
            {
                var request = requestNumbered(number);
                while (await TrySolveAsync(request, onSolved, timeUp.Token) is { } wait)
                {
                    await Task.Delay(wait * (1 + jitter.NextDouble()), CancellationToken.None);
                }
            }
        }));
    }

    /// <summary>Returns how long to wait before another try, or null when there is to be none.</summary>
    private async Task<TimeSpan?> TrySolveAsync(SolveRequest request, Action<int> onSolved, CancellationToken timeUp)
    {
        try
        {
            using var call = client.Solve(request, cancellationToken: timeUp);
            var last = await call.ResponseStream.ReadAllAsync(timeUp).LastOrDefaultAsync(CancellationToken.None);
            if (last?.Result?.Roster?.Entries.Count == request.Duties.Count)
            {
                onSolved(Interlocked.Increment(ref solved));
            }
            else
            {
                Failures.Add("no roster");
            }
        }
        catch (RpcException refusal) when (refusal.StatusCode == StatusCode.ResourceExhausted
            && refusal.GetRpcStatus()?.GetDetail<RetryInfo>() is { } hint)
        {
            Interlocked.Increment(ref refused);
            return hint.RetryDelay.ToTimeSpan();
        }
        catch (RpcException failure)
        {
            if (!timeUp.IsCancellationRequested)
            {
                Failures.Add(failure.Status.ToString());
            }
        }

        return null;
    }
}
