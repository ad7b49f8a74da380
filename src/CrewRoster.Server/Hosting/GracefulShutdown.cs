namespace CrewRoster.Server.Hosting;

/// <summary>
/// The order of a stop. At the signal, readiness fails, new calls are refused and solves end. The port stays open for
/// Shutdown:Delay. Calls that are still open a little later are cut, since Kestrel would wait for a stalled one.
/// </summary>
internal sealed class GracefulShutdown(TimeSpan delay, IHostApplicationLifetime lifetime) : IHostedLifecycleService, IDisposable
{
    public static readonly TimeSpan TimeToFinish = TimeSpan.FromSeconds(4);

    private readonly CancellationTokenSource cutoff = new();

    public CancellationToken Cutoff => cutoff.Token;

    public Task StoppingAsync(CancellationToken cancellationToken)
    {
        lifetime.StopApplication();
        cutoff.CancelAfter(delay + TimeToFinish);
        return Task.Delay(delay, CancellationToken.None);
    }

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose() => cutoff.Dispose();
}
