using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Core.Scoring;

/// <summary>
/// Six figures that count. The strain figures are all extremes, so under them alone a search can push every stretch
/// to the worst one in use.
/// </summary>
internal sealed record Rhythm(
    int StretchesOfFiveOrMore,
    int LoneWorkingDays,
    int RestBlocksOfTwoOrMore,
    int RestsUnderSixteenHours,
    int EarlierSignOns,
    int LongestStandbyGapDays)
{
    private static readonly LongStretchRule LongStretches = new(5) { Id = "stretches of five or more" };
    private static readonly MinWorkingDaysRule LoneDays = new(2) { Id = "lone working days" };
    private static readonly NoBreakRule NoLongBreaks = new(2) { Id = "rest blocks of two or more" };
    private static readonly MinRestRule ShortRests = new(16 * 60) { Id = "rests under 16 h" };
    private static readonly SignOnStepRule EarlierStarts = new(EarlierMinutes: 1, null) { Id = "earlier sign-ons" };

    public static Rhythm Of(Cycle cycle)
    {
        var hasRestDays = cycle.Any(link => link.RestDays > 0);
        int[] standbys = [.. cycle.SignOnDays().Where((_, place) => cycle[place].Duty.Class.IsStandby)];
        return new(
            hasRestDays ? (int)LongStretches.Count(cycle) : cycle.Days >= LongStretches.Days ? 1 : 0,
            hasRestDays ? (int)LoneDays.Count(cycle) : cycle.Days == 1 ? 1 : 0,
            cycle.Count - (int)NoLongBreaks.Count(cycle),
            (int)ShortRests.Count(cycle),
            (int)EarlierStarts.Count(cycle),
            standbys.Select((day, i) => (i + 1 < standbys.Length ? standbys[i + 1] : standbys[0] + cycle.Days) - day).DefaultIfEmpty().Max());
    }

    /// <summary>Limits that a cycle of the same duties and length keeps exactly when none of its figures is worse than this one's.</summary>
    public static IEnumerable<Rule> NoWorseThan(Cycle inUse)
    {
        Rule[] counts = inUse.Any(link => link.RestDays > 0)
            ? [LongStretches, LoneDays, NoLongBreaks, ShortRests, EarlierStarts]
            : [ShortRests, EarlierStarts];
        var limits = counts.Select(rule => rule with { Allowed = rule.Count(inUse) }).Where(limit => limit.Allowed < inUse.Count);
        return inUse.Count(link => link.Duty.Class.IsStandby) < 2
            ? limits
            : limits.Append(new ClassGapRule(new(DutyChoice.AnyStandby), 0, Of(inUse).LongestStandbyGapDays) { Id = "longest standby gap" });
    }
}
