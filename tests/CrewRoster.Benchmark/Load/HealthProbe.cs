using System.Diagnostics;
using CrewRoster.Server.Tests.Support;
using Grpc.Health.V1;
using Grpc.Net.Client;

namespace CrewRoster.Benchmark.Load;

/// <summary>Times readiness checks on a connection of its own.</summary>
internal sealed class HealthProbe(Uri address) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(20);

    private readonly GrpcChannel channel = GrpcChannel.ForAddress(address);

    /// <summary>Milliseconds, in rising order. A slow answer delays no later check, so a stall counts in full.</summary>
    public async Task<double[]> MeasureDuringAsync(Task load)
    {
        using var timer = new PeriodicTimer(Interval);
        List<Task<double>> checks = [CheckAsync()];
        while (await timer.WaitForNextTickAsync() && !load.IsCompleted)
        {
            checks.Add(CheckAsync());
        }

        await load;
        return [.. (await Task.WhenAll(checks)).Order()];
    }

    public async Task<double> CheckAsync()
    {
        var started = Stopwatch.GetTimestamp();
        var answer = await new Health.HealthClient(channel).CheckAsync(new() { Service = "readiness" }, deadline: Patience.Deadline);
        return answer.Status == HealthCheckResponse.Types.ServingStatus.Serving
            ? Stopwatch.GetElapsedTime(started).TotalMilliseconds
            : throw new InvalidOperationException($"Under load, readiness answered {answer.Status}.");
    }

    public void Dispose() => channel.Dispose();
}
