using System.Diagnostics.Metrics;
using CrewRoster.Server.Services;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Telemetry;
using CrewRoster.V1;
using Grpc.Core;
using Microsoft.Extensions.Logging.Abstractions;

namespace CrewRoster.Server.Local;

/// <summary>
/// The services that need no jobs, for generated clients in this process. They are put together by hand and called with no
/// port, since starting a web host takes several times as long as a small solve.
/// </summary>
internal sealed class LocalServer : IHostApplicationLifetime, IMeterFactory
{
    private readonly CancellationTokenSource stopping = new();
    private Meter? meter;

    public LocalServer()
    {
        var workers = new CallWorkers();
        var pool = new SolvePool(new PoolOptions(Environment.ProcessorCount, PoolOptions.DefaultQueueLength));
        var metrics = new ServerMetrics(this, pool);
        var runner = new SolveRunner(metrics, this, NullLogger<SolveRunner>.Instance);
        var streamer = new SolveStreamer(pool, runner, metrics, this);
        RosterService.BindService(Calls.Binder, new RosterGrpcService(streamer, workers));
        SheetService.BindService(Calls.Binder, new SheetGrpcService(workers));
    }

    public LocalCalls Calls { get; } = new();

    public CancellationToken ApplicationStarted => new(canceled: true);

    public CancellationToken ApplicationStopping => stopping.Token;

    public CancellationToken ApplicationStopped => CancellationToken.None;

    /// <summary>Ends every solve with its best so far, as a server's shutdown does.</summary>
    public void StopApplication() => stopping.Cancel();

    Meter IMeterFactory.Create(MeterOptions options) => meter ??= new Meter(options);

    public void Dispose()
    {
        stopping.Cancel();
        meter?.Dispose();
    }
}
