using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Where a proof and a search meet.</summary>
internal interface IScoreboard
{
    /// <summary>The penalty of the best roster that keeps the limits, from either side.</summary>
    long? BestPenalty { get; }

    /// <summary>That roster, if it is at hand. It only hints at which rules matter.</summary>
    IReadOnlyList<Link>? BestRoster { get; }

    /// <summary>Takes a roster that keeps the limits and beats the best.</summary>
    void Offer(IReadOnlyList<Link> roster);

    /// <summary>Takes a higher bound.</summary>
    void Raise(long lowerBound);
}
