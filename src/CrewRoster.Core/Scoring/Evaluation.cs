using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Core.Scoring;

/// <summary>A cycle, scored and explained. Penalties are in hundredths.</summary>
/// <param name="Cycle">What was scored.</param>
/// <param name="Totals">One for each rule.</param>
/// <param name="Violations">Hard rules' first. They are explained as they are read, since there can be very many.</param>
/// <param name="Strain">Its extremes.</param>
/// <param name="Rhythm">Its counts.</param>
/// <param name="Warnings">What a planner should look at.</param>
internal sealed record Evaluation(
    Cycle Cycle, IReadOnlyList<RuleTotal> Totals, IEnumerable<Violation> Violations, Strain Strain, Rhythm Rhythm, IReadOnlyList<Message> Warnings)
{
    public long Penalty => Totals.Sum(total => total.Penalty);

    /// <summary>Null for a daily cycle.</summary>
    public WeekFigures? WeekFigures { get; } = Cycle.Form == RosterForm.Weeks ? WeekFigures.Of(Cycle) : null;

    public bool Legal => Totals.All(total => !total.Rule.Hard || total.Excess == 0);
}

/// <summary>A rule is broken <paramref name="Count"/> times, at <paramref name="Places"/> duties.</summary>
internal sealed record RuleTotal(Rule Rule, long Count, int Places)
{
    public long Excess => Math.Max(0, Count - Rule.Allowed);

    public long Penalty => Rule.Weight * Excess;
}

internal sealed record Violation(Rule Rule, int Day, IReadOnlyList<string> DutyIds, long Penalty, Finding Finding);
