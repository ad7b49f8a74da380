using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Scoring;

/// <summary>A roster, scored and explained. Penalties are in hundredths.</summary>
internal sealed record Evaluation(
    IReadOnlyList<RuleTotal> Totals,
    IReadOnlyList<Violation> Violations,
    Strain Strain,
    IReadOnlyList<RosterDay> Days,
    IReadOnlyList<Warning> Warnings)
{
    public long Penalty => Totals.Sum(total => total.Penalty);

    public bool Legal => Totals.All(total => !total.Rule.Hard || total.Count == 0);

    /// <summary>Each crew works the cycle a day behind the last.</summary>
    public int Crews => Days.Count;
}

/// <summary>A rule's weight is charged <paramref name="Count"/> times, at <paramref name="Places"/> duties.</summary>
internal sealed record RuleTotal(Rule Rule, long Count, int Places)
{
    public long Penalty => Rule.Weight * Count;
}

internal sealed record Violation(Rule Rule, int Day, IReadOnlyList<string> DutyIds, long Penalty, Finding Finding);

internal sealed record RosterDay(DayKind Kind, string DutyId);

internal enum DayKind
{
    Duty,
    Continuation,
    Rest,
}

internal sealed record Warning(string Code, string Message);
