using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Core.Scoring;

/// <summary>Five figures for how hard a cycle is to work at its worst.</summary>
internal sealed record Strain(
    int LongestStretchDays,
    int MostPaidMinutesInSevenDays,
    int ShortestRestMinutes,
    int LongestRestBlockDays,
    int OvernightsWithoutRestDay)
{
    public static Strain Of(IReadOnlyList<Link> cycle)
    {
        var week = new HoursInDaysRule(7, Measure.Paid, 0);
        var unrolled = Cycle.Unroll(cycle, Math.Max(cycle.Count, week.Reach));
        var places = Enumerable.Range(0, cycle.Count);
        int? ShortestRest(bool anyDate) => places.Min(i => RestGap.Shortest(unrolled[i], unrolled[i + 1], anyDate)?.Minutes);
        return new(
            places.Where(i => i == 0 || cycle[i - 1].RestDays > 0).Max(i => Stretch.From(unrolled.AsSpan(i, cycle.Count)).Days),
            places.Max(i => week.Total(unrolled.AsSpan(i)).Minutes),
            ShortestRest(anyDate: true) ?? ShortestRest(anyDate: false) ?? 0,
            cycle.Max(link => link.RestDays),
            cycle.Count(link => link.Days > 1 && link.RestDays == 0));
    }

    /// <summary>Limits that a cycle of the same duties and length keeps exactly when none of these figures is worse.</summary>
    public IEnumerable<Rule> NoWorse()
    {
        // With no rest day the stretch is the whole cycle in any order, while the rule would always be broken.
        if (LongestRestBlockDays > 0)
        {
            yield return new MaxWorkingDaysRule(LongestStretchDays) { Id = "longest stretch" };
        }

        yield return new HoursInDaysRule(7, Measure.Paid, MostPaidMinutesInSevenDays) { Id = "most paid in seven days" };
        yield return new MinRestRule(ShortestRestMinutes) { Id = "shortest rest", Hard = true };
        yield return new MaxRestBlockRule(LongestRestBlockDays) { Id = "longest rest block" };
        yield return new RestAfterOvernightRule(1) { Id = "overnights without a rest day", Allowed = OvernightsWithoutRestDay };
    }
}
