using CrewRoster.Core.Text;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tables;

/// <summary>One measure of a roster.</summary>
/// <param name="Name">After "figure." in the catalogue.</param>
/// <param name="Read">Null for an evaluation that lacks it.</param>
internal sealed record Figure(string Name, Func<Evaluation, long?> Read, Unit Unit = Unit.Count, bool MoreIsBetter = false)
{
    private static readonly FigureSet[] OfDays =
    [
        new("strain",
        [
            new("longest-stretch", scored => scored.Strain?.LongestStretchDays, Unit.Days),
            new("most-paid", scored => scored.Strain?.MostPaidMinutesInSevenDays, Unit.Minutes),
            new("shortest-rest", scored => scored.Strain?.ShortestRestMinutes, Unit.Minutes, MoreIsBetter: true),
            new("longest-rest-block", scored => scored.Strain?.LongestRestBlockDays, Unit.Days),
            new("overnights-without-rest", scored => scored.Strain?.OvernightsWithoutRestDay),
        ]),
        new("rhythm",
        [
            new("long-stretches", scored => scored.Rhythm?.StretchesOfFiveOrMore),
            new("lone-working-days", scored => scored.Rhythm?.LoneWorkingDays),
            new("long-rest-blocks", scored => scored.Rhythm?.RestBlocksOfTwoOrMore, MoreIsBetter: true),
            new("short-rests", scored => scored.Rhythm?.RestsUnderSixteenHours),
            new("earlier-sign-ons", scored => scored.Rhythm?.EarlierSignOns),
            new("standby-gap", scored => scored.Rhythm?.LongestStandbyGapDays, Unit.Days),
        ]),
    ];

    private static readonly FigureSet[] OfWeeks =
    [
        new("week-figures",
        [
            new("shortest-rest", scored => scored.WeekFigures is { HasShortestRestMinutes: true } week ? week.ShortestRestMinutes : null, Unit.Minutes, MoreIsBetter: true),
            new("rests-under-twelve", scored => scored.WeekFigures?.RestsUnderTwelveHours),
            new("longest-stretch", scored => scored.WeekFigures?.LongestStretchDays, Unit.Days),
            new("most-days-in-week", scored => scored.WeekFigures?.MostDaysInWeek, Unit.Days),
            new("most-hours-in-week", scored => scored.WeekFigures?.MostMinutesInWeek, Unit.Minutes),
            new("most-hours", scored => scored.WeekFigures?.MostMinutesInSevenDays, Unit.Minutes),
            new("lone-rest-days", scored => scored.WeekFigures?.LoneRestDays),
            new("lone-working-days", scored => scored.WeekFigures?.LoneWorkingDays),
            new("night-run", scored => scored.WeekFigures?.LongestNightRun, Unit.Days),
            new("backward-rotations", scored => scored.WeekFigures?.BackwardRotations),
            new("weekends-off", scored => scored.WeekFigures?.WeekendsOff, MoreIsBetter: true),
            new("long-breaks", scored => scored.WeekFigures?.BreaksOfThreeDays, MoreIsBetter: true),
        ]),
    ];

    /// <summary>The sets of figures by which a roster of its form is judged, each under its title in the catalogue.</summary>
    public static FigureSet[] Sets(bool isWeekly) => isWeekly ? OfWeeks : OfDays;

    public Cell In(Evaluation evaluation, Language language) => Read(evaluation) is not { } value ? "" : Unit switch
    {
        Unit.Minutes => Cell.Hours(value),
        Unit.Days => Cell.Count(value) with { Text = language.Say("figure.days", ("days", value)) },
        _ => Cell.Count(value),
    };

    /// <summary>Null unless both rosters have the figure.</summary>
    public Verdict? Compare(Scores scores) => scores.Earlier is null || Read(scores.Earlier) is not { } was || Read(scores.Now) is not { } now
        ? null
        : now == was ? Verdict.Same : (now > was) == MoreIsBetter ? Verdict.Better : Verdict.Worse;
}

internal enum Verdict
{
    Better,
    Same,
    Worse,
}

internal sealed record FigureSet(string Title, Figure[] Figures);
