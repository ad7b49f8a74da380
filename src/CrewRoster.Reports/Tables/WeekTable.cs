using CrewRoster.Core.Model;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Reports.Tables;

/// <summary>A week roster for people to read: a row for each calendar week, with its hours and the rules that it breaks.</summary>
internal static class WeekTable
{
    public static Table Of(RosterReport report, CycleReport cycle)
    {
        var weeks = FromWeekStart(cycle, cycle.Days).Chunk(Slot.Week).ToList();
        var violations = cycle.Evaluation.Violations.ToLookup(violation => violation.Day);
        var step = cycle.Cycle[0].Duty.Slot!.Step;
        string?[] notes =
        [
            step > 1 ? report.Say("weeks.step", ("step", step)) : null,
            cycle.Changes is { Cells: > 0 } ? report.Say("weeks.changes") : null,
        ];
        return new Table(
            report.Say("weeks.title"),
            [.. report.Headers("week"), .. weeks[0].Select(day => (Cell)Weekday(day.Day, report)), .. report.Headers("hours"), report.Say("violations.title")],
            [.. weeks.Select((days, week) => RowOf(week + 1, days, cycle, [.. days.SelectMany(day => violations[day.Day])]))])
        {
            Note = notes.Any(note => note is not null) ? string.Join(' ', notes.OfType<string>()) : null,
        }.WithoutEmptyColumns();
    }

    /// <summary>A cycle runs from a Monday, so where weeks start on Sunday, its last day opens the first.</summary>
    public static IEnumerable<T> FromWeekStart<T>(CycleReport cycle, IReadOnlyList<T> days) =>
        cycle.WeeksStartOnSunday ? days.SkipLast(1).Prepend(days[^1]) : days;

    /// <summary>Where a day of the cycle stands in the grid, such as "Week 3, Tue".</summary>
    public static string Place(int day, CycleReport cycle, RosterReport report) => report.Say(
        "weeks.place", ("week", ((day - (cycle.WeeksStartOnSunday ? 0 : 1)) % cycle.Days.Count / Slot.Week) + 1), ("weekday", Weekday(day, report)));

    public static bool IsNight(int nightMinutes) => nightMinutes >= WeekFigures.NightMinutes;

    private static string Weekday(int day, RosterReport report) => Shown.Weekday((DayOfWeek)(day % Slot.Week), report.Language);

    private static Row RowOf(int week, CycleDay[] days, CycleReport cycle, List<V1.Violation> violations)
    {
        var rules = violations.CountBy(violation => violation.RuleId).Select(rule => rule.Value > 1 ? $"{rule.Key}×{rule.Value}" : rule.Key);
        return new(
        [
            Cell.Count(week).In(Tone.Strong), .. days.Select(day => CellOf(day, changed: cycle.InUse.Held(day.Day) is not null)),
            Cell.Hours(days.Sum(day => day.Duty is { } duty ? duty.SignOff - duty.SignOn : 0)),
            Cell.Prose(string.Join(' ', rules)).In(violations.Exists(violation => violation.Hard) ? Tone.Bad : Tone.Caution),
        ]);
    }

    private static Cell CellOf(CycleDay day, bool changed) => new(CellType.Text, Shown.Mark(day) + (changed ? "*" : ""))
    {
        Tone = day.Duty is null ? Tone.Rest : changed ? Tone.Changed : IsNight(day.Link.Night) ? Tone.Night : Tone.Plain,
        Detail = day.Duty is { Untimed: false } duty ? Times(duty) : null,
    };

    /// <summary>A sign-off before the sign-on is plainly on the next day, and the cell is narrow.</summary>
    private static string Times(Duty duty) => duty.SignOff - duty.SignOn < Duty.MinutesPerDay
        ? Shown.Span(duty.SignOn, duty.SignOff).Split('+')[0]
        : Shown.Span(duty.SignOn, duty.SignOff);
}
