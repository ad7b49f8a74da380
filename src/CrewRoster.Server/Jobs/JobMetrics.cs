using System.Diagnostics.Metrics;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Telemetry;
using CrewRoster.V1;

namespace CrewRoster.Server.Jobs;

/// <summary>The jobs' metrics. docs/jobs.md lists them.</summary>
internal sealed class JobMetrics
{
    private readonly ServerMetrics server;
    private readonly Counter<long> submitted;
    private readonly Counter<long> refused;
    private readonly Counter<long> ended;
    private readonly Counter<long> interrupted;
    private volatile IReadOnlyList<JobRow>? backlog;

    public JobMetrics(ServerMetrics server)
    {
        this.server = server;
        var meter = server.Meter;
        meter.CreateObservableGauge("crewroster.jobs.backlog", ObserveBacklog, "{job}", "Jobs queued or running on any replica.");
        submitted = meter.CreateCounter<long>("crewroster.jobs.submitted", "{job}", "Jobs stored.");
        refused = meter.CreateCounter<long>("crewroster.jobs.refusals", "{job}", "Submits refused by a full backlog.");
        ended = meter.CreateCounter<long>("crewroster.jobs.ended", "{job}", "Jobs ended, by state.");
        interrupted = meter.CreateCounter<long>("crewroster.jobs.interruptions", "{attempt}", "Attempts cut short, by cause.");
    }

    /// <summary>Null while the database cannot be read: no figure is better than a stale one.</summary>
    public void SetBacklog(IReadOnlyList<JobRow>? jobs) => backlog = jobs;

    /// <inheritdoc cref="ServerMetrics.StartAtZero"/>
    public void StartAtZero()
    {
        submitted.Add(0);
        refused.Add(0);
        Array.ForEach([JobState.Succeeded, JobState.Failed, JobState.Cancelled], state => ended.Add(0, StateTag(state)));
        Array.ForEach(Enum.GetValues<Interruption>(), cause => interrupted.Add(0, Tag("cause", cause)));
    }

    public void RecordSubmit() => submitted.Add(1);

    public void RecordRefusal() => refused.Add(1);

    public void RecordWait(TimeSpan wait) => server.RecordQueueWait(wait, "job");

    public void RecordEnd(JobState state) => ended.Add(1, StateTag(state));

    public void RecordInterruption(Interruption cause) => interrupted.Add(1, Tag("cause", cause));

    private static KeyValuePair<string, object?> StateTag(JobState state) => Tag("state", state);

    private static KeyValuePair<string, object?> Tag(string name, Enum value) => new(name, ServerMetrics.Label(value));

    private IEnumerable<Measurement<int>> ObserveBacklog() => backlog is { } jobs
        ? new[] { JobState.Queued, JobState.Running }
            .Select(state => new Measurement<int>(jobs.Count(job => job.State == state), StateTag(state)))
        : [];
}

internal enum Interruption
{
    WorkerDied,
    HandedBack,
    Superseded,
}
