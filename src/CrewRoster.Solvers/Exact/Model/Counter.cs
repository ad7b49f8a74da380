using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>A count of violations, of which so many are free and each one more costs a weight. It has no rule if it counts changed cells.</summary>
internal sealed record Counter(Rule? Rule, long Free, long Weight)
{
    /// <summary>Whether the arcs' costs include it. It is then counted only so that a proof can be split into cases by it.</summary>
    public bool IsCharged => Rule is { Allowed: 0 };
}
