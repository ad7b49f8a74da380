using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Model;

/// <summary>A checked problem: find the cycle through the duties that keeps every limit and costs least.</summary>
internal sealed record Problem(IReadOnlyList<Duty> Duties, IReadOnlyList<Rule> Rules)
{
    /// <summary>Pins, a demand for legality and the strain limits of improve all arrive in this one form.</summary>
    public IReadOnlyList<Limit> Limits { get; init; } = [];

    /// <summary>
    /// The rest days that each duty may have, or null when each keeps its own. The total is always that of
    /// <see cref="Duties"/>, whose own rest days lie within these ranges.
    /// </summary>
    public IReadOnlyList<RestRange>? RestRanges { get; init; }

    /// <summary>A roster that the result must at least match, if it keeps the limits.</summary>
    public IReadOnlyList<Duty>? Start { get; init; }

    /// <summary>A roster's penalty in hundredths.</summary>
    public long Penalty(IReadOnlyList<Duty> roster) => Rules.Sum(rule => rule.Weight * rule.Count(roster));

    /// <summary>By how many violations a roster goes over the limits. Only a roster with none may be returned.</summary>
    public long Excess(IReadOnlyList<Duty> roster) =>
        Limits.Sum(limit => Math.Max(0, limit.Rule.Count(roster) - limit.Allowed));
}

/// <summary>A rule that may be broken only so many times. Its weight plays no part.</summary>
internal sealed record Limit(Rule Rule, long Allowed = 0);

internal readonly record struct RestRange(int Min, int Max);
