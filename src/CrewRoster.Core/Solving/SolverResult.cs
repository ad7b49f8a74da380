using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Solving;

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
internal sealed record SolverResult(IReadOnlyList<Link>? Roster, long Penalty, StopReason StopReason)
{
    public long? LowerBound { get; init; }

    /// <summary>Set only when no roster can keep the limits.</summary>
    public Message? ImpossibleBecause { get; init; }

    /// <summary>Set beside an illegal roster, or none, when counting shows that no legal one exists.</summary>
    public Message? NoneLegalBecause { get; init; }

    /// <summary>What the search has to add to the evaluation's warnings.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    public long Generations { get; init; }

    public long MovesScored { get; init; }

    public ModelSize? ModelSize { get; init; }

    public bool ProvenOptimal => Roster is not null && LowerBound == Penalty;
}

internal sealed record ModelSize(int ArcVariables, int RunVariables);

/// <summary>The state of a search. <paramref name="Best"/> is the same object until a better roster is found.</summary>
internal sealed record SolverProgress(
    long Generation, IReadOnlyList<Link> Best, long BestPenalty, double MeanPenalty, double Diversity, TimeSpan Elapsed)
{
    public long? LowerBound { get; init; }
}
