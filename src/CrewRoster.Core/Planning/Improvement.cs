using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Core.Planning;

/// <summary>What may not get worse. Each keeps all that the one before it does.</summary>
internal enum Guard
{
    Strain,
    Rhythm,
    Pattern,
}

/// <summary>The bettering of a cycle in use, without making it harder to work.</summary>
/// <param name="InUse">The cycle to better.</param>
/// <param name="AskedGuard">Null for rhythm, or strain where other limits rule that out.</param>
/// <param name="MostChangedCells">Null for no limit.</param>
internal sealed record Improvement(Cycle InUse, Guard? AskedGuard = null, int? MostChangedCells = null)
{
    /// <summary>Whether the cycle may trade duties with other groups', one for one.</summary>
    public bool Trades { get; init; }

    public Guard Guard => AskedGuard ?? Guard.Rhythm;

    public Likeness Likeness => InUse.Form == RosterForm.Weeks
        ? new WeekLikeness(InUse, Guard == Guard.Pattern, MostChangedCells)
        : new Likeness(InUse, Guard == Guard.Pattern, MostChangedCells);

    public Problem Under(IReadOnlyList<Rule> rules)
    {
        var hard = rules.Where(rule => rule.Hard).Select(rule => rule with { Allowed = rule.Count(InUse) });
        if (InUse.Form == RosterForm.Weeks)
        {
            return new(InUse, rules) { Start = InUse, Limits = [.. WeekFigures.NoWorseThan(InUse, Trades), .. TieRule.KeptBy(InUse), .. hard], Likeness = Likeness };
        }

        var strain = Strain.Of(InUse);
        Rule[] limits = [.. strain.NoWorse(), .. hard];
        return new(InUse, rules)
        {
            Start = InUse,
            RestRanges = strain.LongestRestBlockDays == 0 ? null : [.. InUse.Select(_ => new RestRange(0, strain.LongestRestBlockDays))],
            Limits = Guard == Guard.Strain ? limits : [.. limits, .. Rhythm.NoWorseThan(InUse)],
            FallbackLimits = AskedGuard is null ? limits : null,
            Likeness = Guard == Guard.Pattern || MostChangedCells is not null ? Likeness : null,
        };
    }

    /// <summary>The guard that a cycle which the problem admits has kept.</summary>
    public Guard KeptBy(IReadOnlyList<Link> cycle, Problem problem) => problem.Excess(cycle) == 0 ? Guard : Guard.Strain;
}
