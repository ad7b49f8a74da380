using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Core.Scoring;

/// <summary>What a planner should look at before adopting a cycle.</summary>
internal static class Advice
{
    private const int LongestUsualStretch = 6;
    private const double AlmostEverywhere = 0.75;

    // In a shorter cycle, a rule broken everywhere is broken only once or twice.
    private const int FewestDutiesToJudgeARule = 4;

    public static IEnumerable<Message> For(Cycle cycle, Strain strain, IReadOnlyList<RuleTotal> totals) =>
        OnStretches(cycle, strain, totals).Concat(OnRules(cycle, totals)).Concat(OnAssumptions(cycle))
            .Concat(cycle.Form == RosterForm.Weeks ? WeekAdvice.For(cycle) : []);

    private static IEnumerable<Message> OnStretches(Cycle cycle, Strain strain, IReadOnlyList<RuleTotal> totals)
    {
        var days = ("days", strain.LongestStretchDays);
        if (cycle.Form == RosterForm.Weeks && strain.LongestStretchDays > LongestUsualStretch)
        {
            yield return new("LONG_STRETCH.weeks", days);
        }
        else if (strain.LongestRestBlockDays == 0)
        {
            yield return new("LONG_STRETCH.no-rest-day", days);
        }
        else if (strain.LongestStretchDays > LongestUsualStretch)
        {
            yield return totals.FirstOrDefault(total => total is { Rule.LimitsStretches: true, Excess: > 0 }) is { } broken
                ? new("LONG_STRETCH.rule-broken", days, ("rule", broken.Rule.Id))
                : new("LONG_STRETCH", days);
        }
    }

    private static IEnumerable<Message> OnRules(Cycle cycle, IReadOnlyList<RuleTotal> totals)
    {
        foreach (var (rule, _, places) in totals.Where(total => total.Excess > 0 && (total.Rule.Hard || total.Rule.Weight > 0)))
        {
            if (cycle.Count >= FewestDutiesToJudgeARule && places >= AlmostEverywhere * cycle.Count && rule.Remedy(cycle) is { } remedy)
            {
                yield return new("RULE_BROKEN_ALMOST_EVERYWHERE", ("rule", rule.Id), ("places", places), ("duties", cycle.Count), ("remedy", remedy));
            }
        }

        // A weight that was left out reads as 0, so this may be a slip.
        string[] unweighted = [.. totals.Where(total => total is { Rule.Weight: 0, Excess: > 0 }).Select(total => total.Rule.Id)];
        if (unweighted.Length > 0)
        {
            yield return new("BROKEN_RULE_HAS_NO_WEIGHT", ("rules", unweighted));
        }
    }

    private static IEnumerable<Message> OnAssumptions(Cycle cycle)
    {
        string[] standbys =
            [.. cycle.Where(link => link.Duty.Class is { IsStandby: true, IsInferred: true }).Select(link => link.Id).Distinct().Order(StringComparer.Ordinal)];
        if (standbys.Length > 0)
        {
            yield return new("STANDBY_INFERRED", ("duties", standbys));
        }

        if (cycle.Any(link => link.Duty.Timetable?.Saturdays == Saturdays.AssumedHolidays))
        {
            yield return new("SATURDAY_ASSUMED_HOLIDAY");
        }
    }
}
