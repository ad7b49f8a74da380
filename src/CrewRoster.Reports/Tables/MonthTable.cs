using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Reports.Calendars;

namespace CrewRoster.Reports.Tables;

/// <summary>Crews down and dates across, as a depot posts it, with each crew's totals.</summary>
internal static class MonthTable
{
    /// <summary>A table for each month that the period touches.</summary>
    public static IEnumerable<Table> Of(RosterReport report, Period period, List<Crew> crews) =>
        period.Dates.GroupBy(date => (date.Year, date.Month)).Select(month => Of(report, period, crews, [.. month]));

    private static Table Of(RosterReport report, Period period, List<Crew> crews, List<DateOnly> dates) => new Table(
        report.Say("month.title", ("month", report.Say($"month.{dates[0].Month}")), ("year", dates[0].Year)),
        [
            .. report.Headers("group", "crew"), .. dates.Select(date => Header(date, period, report)),
            .. report.Headers("work", "paid", "night-hours", "nights", "days-off"),
        ],
        crews.ConvertAll(crew => RowOf(crew, dates.ConvertAll(crew.On), report)))
    {
        Note = report.Say(report.IsWeekly ? "month.week-key" : "month.key") + (dates.Exists(period.Holidays.Contains) ? " " + report.Say("month.holidays") : ""),
    }.WithoutEmptyColumns();

    private static Cell Header(DateOnly date, Period period, RosterReport report) => new(CellType.Text, $"{date.Day}{(period.Holidays.Contains(date) ? "*" : "")}")
    {
        Detail = Shown.Weekday(date.DayOfWeek, report.Language),
        Tone = period.TypeOf(date) switch { DayType.Weekday => Tone.Plain, DayType.Saturday => Tone.Saturday, _ => Tone.Holiday },
    };

    private static Row RowOf(Crew crew, List<Turn> turns, RosterReport report)
    {
        var worked = turns.Where(turn => turn.SignsOn).Select(turn => turn.Times!.Value).ToList();
        return new(
        [
            crew.Cycle.Name, Cell.Count(crew.Number).In(Tone.Strong), .. turns.Select(turn => CellOf(turn, report)),
            Cell.Hours(worked.Sum(times => times.Work)), Cell.Hours(worked.Sum(times => times.Paid)), Cell.Hours(worked.Sum(times => times.Night)),
            Cell.Count(worked.Count(times => IsNight(times, report))), Cell.Count(turns.Count(turn => turn.IsOff)),
        ]);
    }

    private static Cell CellOf(Turn turn, RosterReport report) => turn switch
    {
        { Times: null } => ((Cell)Shown.Mark(turn.Day)).In(Tone.Rest),
        { IsOff: true } => ((Cell)report.Say("month.not-running")).In(Tone.Rest),
        { SignsOn: true, Times: { } times } => ((Cell)turn.Id).In(IsNight(times, report) ? Tone.Night : Tone.Plain),
        _ => ((Cell)Shown.Mark(turn.Day)).In(Tone.Faint),
    };

    private static bool IsNight(DayTimes times, RosterReport report) =>
        report.IsWeekly ? WeekTable.IsNight(times.Night) : DutyDefaults.MidnightsUpTo(times.SignOff) > 0;
}
