using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Scoring;

/// <summary>Five figures for how hard a roster is to work.</summary>
internal sealed record Strain(
    int LongestStretchDays,
    int MostPaidMinutesInSevenDays,
    int ShortestRestMinutes,
    int LongestRestBlockDays,
    int OvernightsWithoutRestDay)
{
    public static Strain Of(IReadOnlyList<Duty> roster)
    {
        var week = new HoursInDaysRule(7, Measure.Paid, 0) { Id = "" };
        var unrolled = Cycle.Unroll(roster, Math.Max(roster.Count, week.Reach));
        var places = Enumerable.Range(0, roster.Count);
        return new(
            places.Where(i => i == 0 || roster[i - 1].RestDays > 0).Max(i => Stretch.From(unrolled.AsSpan(i, roster.Count)).Days),
            places.Max(i => week.Total(unrolled.AsSpan(i)).Minutes),
            places.Min(i => unrolled[i].WorstRestBefore(unrolled[i + 1])),
            roster.Max(duty => duty.RestDays),
            roster.Count(duty => duty.Days > 1 && duty.RestDays == 0));
    }
}
