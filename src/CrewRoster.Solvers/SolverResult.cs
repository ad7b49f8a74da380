using CrewRoster.Core.Model;

namespace CrewRoster.Solvers;

internal enum StopReason
{
    Proven,
    TimeLimit,
    GenerationLimit,
    Stalled,
    TargetReached,
    Cancelled,
}

/// <summary>The end of a search. The roster is null when none that keeps the limits was found.</summary>
internal sealed record SolverResult(IReadOnlyList<Duty>? Roster, long Penalty, StopReason StopReason)
{
    public long? LowerBound { get; init; }

    /// <summary>Set only when no roster can keep the limits.</summary>
    public string? ImpossibleBecause { get; init; }

    public long Generations { get; init; }

    public long MovesScored { get; init; }

    public ModelSize? ModelSize { get; init; }

    public bool ProvenOptimal => Roster is not null && LowerBound == Penalty;
}

internal sealed record ModelSize(int ArcVariables, int RunVariables);

/// <summary>The state of a search. <paramref name="Best"/> is the same object until a better roster is found.</summary>
internal sealed record SolverProgress(
    long Generation, IReadOnlyList<Duty> Best, long BestPenalty, double MeanPenalty, double Diversity, TimeSpan Elapsed)
{
    public long? LowerBound { get; init; }
}
