using CrewRoster.Core.Model;
using CrewRoster.Messages.Text;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Pages;

/// <summary>The day table, with each day drawn from midnight to midnight and the rules that are broken from it.</summary>
internal static class Timeline
{
    private const int Day = Duty.MinutesPerDay;
    private const int Track = DayTable.TimeColumns;

    public static Html Section(RosterReport report, CycleReport cycle)
    {
        var table = DayTable.Of(report, cycle);
        var bars = cycle.Days.SelectMany(day => Bars(day, cycle.Days.Count)).ToLookup(bar => bar.Day, bar => bar.Markup);
        var violations = ViolationTable.Listed(cycle.Evaluation).ToLookup(violation => violation.Day, violation => Mark(violation, report));
        var hours = Enumerable.Range(0, 9).Select(step => Html.Of($"""<span style="left:{step * 12.5}%">{step * 3}</span>"""));
        var headers = TableMarkup.Headers(table).ToList();
        return $"""
            <section class="timeline">
            <header><h2>{table.Title}</h2>{Legend(report, cycle)}</header>
            <table>
            <thead><tr>{headers[..Track]}<th class="hours"><div>{hours}</div></th>{headers[Track..]}<th>{report.Say("violations.title")}</th></tr></thead>
            <tbody>
            {table.Rows.Select((row, index) => RowOf(row, bars[index + 1], violations[index + 1]))}</tbody>
            </table>{TableMarkup.Note(table)}
            </section>
            """;
    }

    private static Html Legend(RosterReport report, CycleReport cycle) => $"""
        <ul class="legend"><li><i class="key-duty"></i>{report.Say("legend.duty")}</li><li><i class="key-night"></i>22:00–06:00</li>
        <li><i class="key-rest"></i>{report.Language.Term("rest")}</li>
        {(cycle.Changes is { Cells: > 0 } ? Html.Of($"""<li><i class="changed"></i>{report.Say("legend.changed")}</li>""") : null)}
        <li><b class="mark">{report.Say("soft")}</b></li><li><b class="mark hard">{report.Say("hard")}</b></li></ul>
        """;

    private static Html RowOf(Row row, IEnumerable<Html> bars, IEnumerable<Html> marks) => $"""
        <tr{TableMarkup.Look(row.Tone)}>{row.Cells.Take(Track).Select(TableMarkup.CellOf)}<td class="track">{bars}</td>
        {row.Cells.Skip(Track).Select(TableMarkup.CellOf)}<td class="marks">{marks}</td></tr>

        """;

    private static Html Mark(V1.Violation violation, RosterReport report)
    {
        var (look, rule) = (violation.Hard ? "mark hard" : "mark", Shown.Text(violation.RuleId, 24));
        return $"""<b class="{look}" title="{Shown.Text(report.Language.Say(violation))}">{rule}</b> """;
    }

    /// <summary>A bar for each date that a duty touches. The last duty's may wrap round to day 1.</summary>
    private static IEnumerable<(int Day, Html Markup)> Bars(CycleDay day, int cycleDays)
    {
        var duty = day.Link.Duty;
        for (var later = 0; day.Kind == DayKind.Duty && later <= DutyDefaults.MidnightsUpTo(duty.SignOff); later++)
        {
            var (start, end) = (Math.Max(duty.SignOn - (later * Day), 0), Math.Min(duty.SignOff - (later * Day), Day));
            var look = TableMarkup.Look(Tone.Plain, duty.Class.IsStandby ? "standby" : "");
            var bar = Html.Of($"""<i{look} style="left:{start * 100.0 / Day}%;width:{(end - start) * 100.0 / Day}%"></i>""");
            yield return (((day.Day - 1 + later) % cycleDays) + 1, bar);
        }
    }
}
