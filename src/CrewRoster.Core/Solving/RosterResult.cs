using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Solving;

/// <summary>The end of a search for a whole roster, which is null unless every group has a cycle that keeps its limits.</summary>
internal sealed record RosterResult(Roster? Roster, long Penalty, StopReason StopReason)
{
    public long? LowerBound { get; init; }

    /// <summary>Each group's part of the bound, where it has one of its own.</summary>
    public IReadOnlyList<long?> GroupBounds { get; init; } = [];

    /// <inheritdoc cref="SolverResult.ImpossibleBecause"/>
    public Message? ImpossibleBecause { get; init; }

    /// <inheritdoc cref="SolverResult.NoneLegalBecause"/>
    public Message? NoneLegalBecause { get; init; }

    /// <summary>Warnings to go with the roster.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    public long Generations { get; init; }

    public ModelSize? ModelSize { get; init; }
}

/// <summary>The state of a search for a whole roster. <paramref name="Best"/> is the same object until a better one is found.</summary>
internal sealed record RosterProgress(long Generation, Roster Best, long BestPenalty, double MeanPenalty, double Diversity, TimeSpan Elapsed)
{
    public long? LowerBound { get; init; }
}
