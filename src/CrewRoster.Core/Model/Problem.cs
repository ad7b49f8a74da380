using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Core.Model;

/// <summary>A checked problem: find the cycle through the duties that keeps every limit and costs least.</summary>
/// <param name="Links">Each duty once, with rest days that it may have.</param>
/// <param name="Rules">What a cycle costs.</param>
internal sealed record Problem(IReadOnlyList<Link> Links, IReadOnlyList<Rule> Rules)
{
    /// <summary>
    /// Rules that a cycle may break no more often than they allow, whatever their weight. Pins, a demand for legality
    /// and the guards of improve all arrive in this one form.
    /// </summary>
    public IReadOnlyList<Rule> Limits { get; init; } = [];

    /// <summary>How close a cycle must stay to the one in use, or null. No rule can say this, as it depends on the whole cycle.</summary>
    public Likeness? Likeness { get; init; }

    /// <summary>
    /// The rest days that each duty may have, or null when each keeps its own. The total is always that of
    /// <see cref="Links"/>, whose own rest days lie within these ranges.
    /// </summary>
    public IReadOnlyList<RestRange>? RestRanges { get; init; }

    /// <summary>The weeks of a grid that is to be built. Null when a cycle keeps the length of <see cref="Links"/>.</summary>
    public WeekPlan? Plan { get; init; }

    public RosterForm Form => Links[0].Duty.Slot is null ? RosterForm.Days : RosterForm.Weeks;

    /// <summary>A cycle that the result must at least match, if it keeps the limits.</summary>
    public IReadOnlyList<Link>? Start { get; init; }

    /// <summary>Fewer limits, to settle for when no cycle is found that keeps <see cref="Limits"/>.</summary>
    public IReadOnlyList<Rule>? FallbackLimits { get; init; }

    public Problem? Fallback => FallbackLimits is null ? null : this with { Limits = FallbackLimits, FallbackLimits = null };

    /// <summary>What the limits are called in a sentence.</summary>
    public string[] LimitNames => [.. Limits.Select(limit => limit.Id).Concat(Likeness?.Names ?? []).Distinct()];

    /// <summary>A cycle's penalty in hundredths.</summary>
    public long Penalty(IReadOnlyList<Link> cycle) => Rules.Sum(rule => rule.Weight * rule.Excess(cycle));

    /// <summary>By how much a cycle goes over the limits. A search may return only one with none.</summary>
    public long Excess(IReadOnlyList<Link> cycle) => Limits.Sum(limit => limit.Excess(cycle)) + (Likeness?.Excess(cycle) ?? 0);

    /// <summary>Whether a cycle may be given as the answer, at least for want of a better.</summary>
    public bool Admits(IReadOnlyList<Link> cycle) => (Fallback ?? this).Excess(cycle) == 0;

    /// <summary>The cheapest that keeps the limits, or else the fallback's; null if none does.</summary>
    public IReadOnlyList<Link>? BestOf(params IEnumerable<IReadOnlyList<Link>?> cycles) =>
        cycles.OfType<IReadOnlyList<Link>>().Where(Admits).MinBy(cycle => (Excess(cycle) > 0, Penalty(cycle)));

    public bool IsLegal(IReadOnlyList<Link> cycle) => Rules.All(rule => !rule.Hard || rule.Excess(cycle) == 0);

    /// <summary>The same problem, where only a legal cycle will do.</summary>
    public Problem DemandingLegality()
    {
        // Improve already limits the hard rules, to as many violations as are in use. The stricter of the two stays.
        Rule[] With(IReadOnlyList<Rule> limits) =>
        [
            .. limits.Concat(Rules.Where(rule => rule.Hard)).GroupBy(limit => limit with { Allowed = 0 })
                .Select(same => same.MinBy(limit => limit.Allowed)!),
        ];
        return this with { Limits = With(Limits), FallbackLimits = FallbackLimits is null ? null : With(FallbackLimits) };
    }

    /// <summary>A grid is built only if it is legal where the fewest weeks are sought, or where there are only hard rules.</summary>
    public Problem AsMeant() => Plan is { } plan && (plan.Weeks is null || Rules.All(rule => rule.Hard)) ? DemandingLegality() : this;

    public Problem Keeping(IReadOnlyList<Rule> more) =>
        this with { Limits = [.. more, .. Limits], FallbackLimits = FallbackLimits is null ? null : [.. more, .. FallbackLimits] };
}

internal readonly record struct RestRange(int Min, int Max);
