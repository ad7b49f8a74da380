using CrewRoster.Server.Jobs;

namespace CrewRoster.Server.Telemetry;

/// <summary>Starts after the meter provider, which would not see anything counted sooner, and before the first scrape or call.</summary>
internal sealed class CountersAtZero(ServerMetrics server, JobMetrics? jobs = null) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        server.StartAtZero();
        jobs?.StartAtZero();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
