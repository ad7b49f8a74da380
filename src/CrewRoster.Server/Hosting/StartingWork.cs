using System.Diagnostics;
using System.Runtime;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace CrewRoster.Server.Hosting;

/// <summary>
/// The job scheduler starts only once the server listens, and compiling it would take a core from the first caller.
/// So the first readiness checks are answered late, though within the second that a probe waits by default.
/// </summary>
internal sealed class StartingWork : IHealthCheck
{
    private static readonly TimeSpan Round = TimeSpan.FromSeconds(0.05);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(0.6);

    private readonly TaskCompletionSource done = new();
    private bool isAwaited;

    public void AwaitOnceStarted(IHostApplicationLifetime lifetime)
    {
        isAwaited = true;
        lifetime.ApplicationStarted.Register(() => _ = WatchAsync());
    }

    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
    {
        await (isAwaited ? done.Task.WaitAsync(cancellationToken) : Task.CompletedTask);
        return HealthCheckResult.Healthy();
    }

    private async Task WatchAsync()
    {
        var clock = Stopwatch.StartNew();
        for (var quietRounds = 0; quietRounds < 3 && clock.Elapsed < Longest;)
        {
            var compiling = JitInfo.GetCompilationTime();
            await Task.Delay(Round);
            quietRounds = JitInfo.GetCompilationTime() - compiling < Round / 4 ? quietRounds + 1 : 0;
        }

        done.SetResult();
    }
}
