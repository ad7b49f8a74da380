using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Json;
using CrewRoster.Server.Solving;
using CrewRoster.V1;

namespace CrewRoster.Server.Telemetry;

/// <summary>The pool's and the solves' metrics. docs/api.md lists them.</summary>
internal sealed class ServerMetrics
{
    private static readonly InstrumentAdvice<double> Seconds =
        new() { HistogramBucketBoundaries = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 15, 30, 60, 300, 900, 3600] };

    private static readonly InstrumentAdvice<double> Shares =
        new() { HistogramBucketBoundaries = [0, 0.001, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.25, 0.5, 1] };

    private readonly Histogram<double> queueWait;
    private readonly Histogram<double> solveTime;
    private readonly Histogram<double> gap;
    private readonly Counter<long> solves;
    private readonly Counter<long> refusals;
    private readonly Counter<long> callRefusals;

    public ServerMetrics(IMeterFactory meters, SolvePool pool)
    {
        Meter = meters.Create("CrewRoster.Server");
        Meter.CreateObservableGauge("crewroster.queue.depth", () => pool.QueueDepth, "{solve}", "Streamed solves that wait.");
        Meter.CreateObservableGauge("crewroster.workers.busy", () => pool.BusyThreads, "{thread}", "Threads that are solving.");
        Meter.CreateObservableGauge("crewroster.workers.limit", () => pool.TotalThreads, "{thread}", "Threads that may solve at once.");
        queueWait = Meter.CreateHistogram("crewroster.queue.wait", "s", "Time until a solve got its threads.", null, Seconds);
        solveTime = Meter.CreateHistogram("crewroster.solve.duration", "s", "Time spent solving.", null, Seconds);
        gap = Meter.CreateHistogram("crewroster.solve.gap", null, "How far from its bound a result is, 0 to 1.", null, Shares);
        solves = Meter.CreateCounter<long>("crewroster.solves", "{solve}", "Solves that ran, by how they ended.");
        refusals = Meter.CreateCounter<long>("crewroster.queue.refusals", "{solve}", "Solves refused by a full queue.");
        callRefusals = Meter.CreateCounter<long>("crewroster.calls.refusals", "{call}", "Calls refused by the limits on those in flight.");
    }

    public Meter Meter { get; }

    /// <summary>An enum's value as a label: TimeLimit is "time_limit".</summary>
    public static string Label(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    /// <summary><paramref name="kind"/> is "stream" or "job".</summary>
    public void RecordQueueWait(TimeSpan wait, string kind) => queueWait.Record(wait.TotalSeconds, new TagList { { "kind", kind } });

    /// <summary>A counter that first appears at 1 shows no increase, so an alert would miss it. Call this once exporters listen.</summary>
    public void StartAtZero()
    {
        refusals.Add(0);
        callRefusals.Add(0);
        Array.ForEach(Enum.GetValues<Core.Solving.Method>(), method => solves.Add(0, Failure(method)));
    }

    public void RecordRefusal() => refusals.Add(1);

    public void RecordCallRefusal() => callRefusals.Add(1);

    public void RecordSolve(SolveResult result)
    {
        var tags = new TagList { { "method", Label(result.Method) } };
        solveTime.Record(result.SolveTime.ToTimeSpan().TotalSeconds, tags);
        if (result.HasGap)
        {
            gap.Record(result.Gap, tags);
        }

        tags.Add("outcome", Label(result.Outcome));
        tags.Add("stop_reason", Label(result.StopReason));
        solves.Add(1, tags);
    }

    public void RecordFailure(Enum method) => solves.Add(1, Failure(method));

    private static TagList Failure(Enum method) => new() { { "method", Label(method) }, { "outcome", "failed" } };
}
