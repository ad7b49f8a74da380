using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Scoring;

namespace CrewRoster.Core.Weeks;

/// <summary>The twelve figures of a week roster that improve keeps. Hours run from sign-on to sign-off, and rests inside ties are left out.</summary>
internal sealed record WeekFigures(
    int? ShortestRestMinutes,
    int RestsUnderTwelveHours,
    int LongestStretchDays,
    int MostDaysInWeek,
    int MostMinutesInWeek,
    int MostMinutesInSevenDays,
    int LoneRestDays,
    int LoneWorkingDays,
    int LongestNightRun,
    int BackwardRotations,
    int WeekendsOff,
    int BreaksOfThreeDays)
{
    /// <summary>The night work that makes a duty a night.</summary>
    public const int NightMinutes = 3 * 60;

    private static readonly MinRestRule ShortRests = new(12 * 60, TiedMinutes: 0) { Id = "rests under 12 h" };
    private static readonly MinRestBlockRule LoneRests = new(2) { Id = "lone rest days" };
    private static readonly MinWorkingDaysRule LoneDays = new(2) { Id = "lone working days" };
    private static readonly SignOnStepRule BackwardSteps = new(EarlierMinutes: 2 * 60, null) { Id = "backward rotations", InsideTies = true };
    private static readonly WeekendWorkedRule WeekendsWorked = new() { Id = "weekends off" };
    private static readonly NoBreakRule NoBreaks = new(3) { Id = "breaks of three days" };

    public static WeekFigures Of(Cycle cycle)
    {
        var week = new HoursInDaysRule(Slot.Week, Measure.Span, 0);
        var unrolled = Cycle.Unroll(cycle, week.Reach);
        var places = Enumerable.Range(0, cycle.Count);
        return new(
            places.Where(i => !unrolled[i].IsTiedTo(unrolled[i + 1])).Min(i => RestGap.Shortest(unrolled[i], unrolled[i + 1], hard: false)?.Minutes),
            (int)ShortRests.Count(cycle),
            LongestRun(cycle, _ => true),
            new DaysInWeekRule(0).Most(cycle),
            new HoursInWeekRule(Measure.Span, 0).Most(cycle),
            places.Max(i => week.Total(unrolled.AsSpan(i)).Minutes),
            (int)LoneRests.Count(cycle),
            (int)LoneDays.Count(cycle),
            LongestRun(cycle, link => link.Night >= NightMinutes),
            (int)BackwardSteps.Count(cycle),
            cycle.Weeks - (int)WeekendsWorked.Count(cycle),
            cycle.Count - (int)NoBreaks.Count(cycle));
    }

    /// <summary>Limits that a grid of the same duties and weeks keeps exactly when none of its figures is worse than this one's.</summary>
    /// <param name="inUse">The grid to match.</param>
    /// <param name="trades">Whether it may trade duties one for one, and so get more nights than it has.</param>
    public static IEnumerable<Rule> NoWorseThan(Cycle inUse, bool trades = false)
    {
        var figures = Of(inUse);
        Rule?[] limits =
        [
            figures.ShortestRestMinutes is { } rest ? new MinRestRule(rest, TiedMinutes: 0) { Id = "shortest rest" } : null,
            ShortRests,
            figures.LongestStretchDays < inUse.Count ? new MaxWorkingDaysRule(figures.LongestStretchDays) { Id = "longest stretch" } : null,
            figures.MostDaysInWeek < Slot.Week ? new DaysInWeekRule(figures.MostDaysInWeek) { Id = "most days in a week" } : null,
            new HoursInWeekRule(Measure.Span, figures.MostMinutesInWeek) { Id = "most hours in a week" },
            new HoursInDaysRule(Slot.Week, Measure.Span, figures.MostMinutesInSevenDays) { Id = "most hours in seven days" },
            LoneRests,
            LoneDays,
            figures.LongestNightRun < inUse.Count(link => trades || link.Night >= NightMinutes)
                ? new NightRunRule(figures.LongestNightRun + 1, NightMinutes, StopAtRestDay: true) { Id = "longest night run" }
                : null,
            BackwardSteps,
            WeekendsWorked,
            NoBreaks,
        ];
        return limits.OfType<Rule>().Select(limit => limit with { Allowed = limit.Count(inUse) }).Where(limit => limit.Allowed < inUse.Count);
    }

    // The most such duties on days in a row. A cycle of nothing else is one run, as long as itself.
    private static int LongestRun(Cycle cycle, Func<Link, bool> counts)
    {
        var (longest, run) = (0, 0);
        foreach (var link in cycle.Concat(cycle))
        {
            run = counts(link) ? run + 1 : 0;
            (longest, run) = (Math.Max(longest, run), link.RestDays > 0 ? 0 : run);
        }

        return Math.Min(longest, cycle.Count);
    }
}
