using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Weeks;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>What cycles add up to.</summary>
internal static class TotalsMapper
{
    public static V1.Totals Write(IReadOnlyCollection<Link> links) => new()
    {
        Duties = links.Count,
        Days = links.Sum(link => link.Cells),
        RestDays = links.Sum(link => link.RestDays),
        PaidMinutes = Share.Paid.Of(links),
        NightMinutes = Share.Night.Of(links),
        Standbys = (int)Share.Standbys.Of(links),
        WeekendsOff = (int)Share.WeekendsOff.Of(links),
    };

    /// <summary>Extremes are the worst of any group, and counts are sums.</summary>
    public static V1.Evaluation Whole(Roster roster, IReadOnlyList<Evaluation> groups) => new()
    {
        Penalty = Points.FromHundredths(groups.Sum(group => group.Penalty)),
        Legal = groups.All(group => group.Legal),
        RuleTotals = { groups[0].Totals.Select((_, rule) => Sum([.. groups.Select(group => group.Totals[rule])])) },
        Strain = EvaluationMapper.Write(Worst([.. groups.Select(group => group.Strain)])),
        Rhythm = EvaluationMapper.Write(Sum([.. groups.Select(group => group.Rhythm)])),
        WeekFigures = groups[0].WeekFigures is null ? null : WeekProblemMapper.Write(Sum([.. groups.Select(group => group.WeekFigures!)])),
        Crews = roster.Crews,
        Classes = { EvaluationMapper.Classes(roster.Links) },
        Totals = Write([.. roster.Links]),
        Spreads = { SpreadMapper.Write(roster) },
    };

    // What a rule allows, it allows in each group.
    private static V1.RuleTotal Sum(RuleTotal[] groups)
    {
        var sum = EvaluationMapper.Write(groups[0]);
        (sum.Count, sum.Penalty) = (groups.Sum(total => total.Count), Points.FromHundredths(groups.Sum(total => total.Penalty)));
        return sum;
    }

    private static Strain Worst(Strain[] groups) => new(
        groups.Max(group => group.LongestStretchDays),
        groups.Max(group => group.MostPaidMinutesInSevenDays),
        groups.Min(group => group.ShortestRestMinutes),
        groups.Max(group => group.LongestRestBlockDays),
        groups.Sum(group => group.OvernightsWithoutRestDay));

    private static Rhythm Sum(Rhythm[] groups) => new(
        groups.Sum(group => group.StretchesOfFiveOrMore),
        groups.Sum(group => group.LoneWorkingDays),
        groups.Sum(group => group.RestBlocksOfTwoOrMore),
        groups.Sum(group => group.RestsUnderSixteenHours),
        groups.Sum(group => group.EarlierSignOns),
        groups.Max(group => group.LongestStandbyGapDays));

    private static WeekFigures Sum(WeekFigures[] groups) => new(
        groups.Min(group => group.ShortestRestMinutes),
        groups.Sum(group => group.RestsUnderTwelveHours),
        groups.Max(group => group.LongestStretchDays),
        groups.Max(group => group.MostDaysInWeek),
        groups.Max(group => group.MostMinutesInWeek),
        groups.Max(group => group.MostMinutesInSevenDays),
        groups.Sum(group => group.LoneRestDays),
        groups.Sum(group => group.LoneWorkingDays),
        groups.Max(group => group.LongestNightRun),
        groups.Sum(group => group.BackwardRotations),
        groups.Sum(group => group.WeekendsOff),
        groups.Sum(group => group.BreaksOfThreeDays));
}
