using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>A row of crewroster_jobs. A query fills only the columns that it selects.</summary>
internal sealed record JobRow
{
    public string Id { get; init; } = "";

    public string Caller { get; init; } = "";

    public string? RequestId { get; init; }

    /// <summary>The SolveRequest as it was submitted.</summary>
    public byte[] Request { get; init; } = [];

    /// <summary>The bits of the unsigned seed, fixed at submission so that every attempt has the same one.</summary>
    public long Seed { get; init; }

    public int Threads { get; init; } = 1;

    public string? TraceParent { get; init; }

    public string? TraceState { get; init; }

    public JobState State { get; init; } = JobState.Queued;

    public long Sequence { get; init; } = 1;

    /// <summary>The number of the only attempt that may write.</summary>
    public int Attempts { get; init; }

    /// <summary>Attempts that neither ended the job nor handed it back.</summary>
    public int Deaths { get; init; }

    public bool CancelRequested { get; init; }

    /// <summary>A Progress without its roster, counted over all attempts.</summary>
    public byte[]? Progress { get; init; }

    public byte[]? BestRoster { get; init; }

    public byte[]? Result { get; init; }

    public string? Error { get; init; }

    public long CreatedAt { get; init; }

    public long? EndedAt { get; init; }

    public bool HasEnded => State is not (JobState.Queued or JobState.Running);

    public SolveRequest ReadRequest() => SolveRequest.Parser.ParseFrom(Request);

    public Progress? ReadProgress()
    {
        if (Progress is null)
        {
            return null;
        }

        var progress = V1.Progress.Parser.ParseFrom(Progress);
        progress.BestRoster = BestRoster is null ? null : Roster.Parser.ParseFrom(BestRoster);
        return progress;
    }

    public Job ToJob() => new()
    {
        Id = Id,
        RequestId = RequestId ?? "",
        State = State,
        Sequence = Sequence,
        Attempts = Attempts,
        Progress = ReadProgress(),
        Result = Result is null ? null : SolveResult.Parser.ParseFrom(Result),
        Error = Error ?? "",
        CreateTime = StoredTime.ToTime(CreatedAt).ToTimestamp(),
        EndTime = EndedAt is { } ended ? StoredTime.ToTime(ended).ToTimestamp() : null,
    };
}
