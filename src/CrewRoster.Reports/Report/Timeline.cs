using CrewRoster.Core.Model;
using CrewRoster.Reports.Tables;
using DayKind = CrewRoster.V1.DayKind;
using Violation = CrewRoster.V1.Violation;

namespace CrewRoster.Reports.Report;

/// <summary>The cycle with a row for each day, from midnight to midnight.</summary>
internal static class Timeline
{
    private const int Day = Duty.MinutesPerDay;

    public static Html Section(CheckedExport export)
    {
        var say = export.Say;
        var bars = export.Days.SelectMany(day => Bars(day, export.Days.Count)).ToLookup(bar => bar.Day, bar => bar.Markup);
        var violations = ViolationTable.Listed(export.Evaluation).ToLookup(violation => violation.Day);
        var hours = Enumerable.Range(0, 9).Select(step => Html.Of($"""<span style="left:{step * 12.5}%">{step * 3}</span>"""));
        return $"""
            <section id="timeline">
            <header><h2>{say["The cycle, day by day", "일자별 교번"]}</h2>{Legend(say)}</header>
            <table>
            <thead><tr><th class="n">{say["Day", "순번"]}</th><th>{say["Duty", "다이아"]}</th><th>{say["On–off", "출근–퇴근"]}</th>
            <th class="hours"><div>{hours}</div></th><th class="n">{say["Paid", "사업"]}</th><th class="n">{say["Rest", "휴양"]}</th>
            <th>{say["Violations", "위반"]}</th></tr></thead>
            <tbody>
            {export.Days.Select(day => RowOf(day, bars[day.Number], violations[day.Number], export))}</tbody>
            </table>
            </section>
            """;
    }

    private static Html Legend(Wording say) => $"""
        <ul class="legend"><li><i class="key-duty"></i>{say["duty", "근무"]}</li><li><i class="key-night"></i>22:00–06:00</li>
        <li><i class="key-rest"></i>{say["rest day", "휴일"]}</li><li><b class="mark">{say.Hardness(false)}</b></li>
        <li><b class="mark hard">{say.Hardness(true)}</b></li></ul>
        """;

    private static Html RowOf(CycleDay day, IEnumerable<Html> bars, IEnumerable<Violation> violations, CheckedExport export)
    {
        var duty = day.Duty;
        var (times, paid, rest) = day.Kind switch
        {
            DayKind.Duty => (Display.Span(duty.SignOn, duty.SignOff), Words.Hours(duty.Paid), Words.Hours(RestAfter(day, export))),
            DayKind.Rest => (export.Say["rest day", "휴일"], "", ""),
            _ => ("", "", ""),
        };
        return $"""
            <tr class="{day.Kind.ToString().ToLowerInvariant()}"><td class="n">{day.Number}</td><td class="id">{day.Mark}</td>
            <td class="times">{times}</td><td class="track">{bars}</td><td class="n">{paid}</td><td class="n">{rest}</td>
            <td class="marks">{violations.Select(Mark)}</td></tr>

            """;
    }

    private static int RestAfter(CycleDay day, CheckedExport export) =>
        day.Duty.RestBefore(export.Days[(day.Number - 1 + day.Duty.Cells) % export.Days.Count].Duty);

    private static Html Mark(Violation violation)
    {
        var (look, rule) = (violation.Hard ? "mark hard" : "mark", Display.Text(violation.RuleId, 24));
        return $"""<b class="{look}" title="{Display.Text(violation.Message)}">{rule}</b> """;
    }

    /// <summary>A bar for each date that a duty touches. The last duty's may wrap round to day 1.</summary>
    private static IEnumerable<(int Day, Html Markup)> Bars(CycleDay day, int cycleDays)
    {
        for (var later = 0; day.Kind == DayKind.Duty && later * Day < day.Duty.SignOff; later++)
        {
            var (start, end) = (Math.Max(day.Duty.SignOn - (later * Day), 0), Math.Min(day.Duty.SignOff - (later * Day), Day));
            var bar = Html.Of($"""<i style="left:{start * 100.0 / Day}%;width:{(end - start) * 100.0 / Day}%"></i>""");
            yield return (((day.Number - 1 + later) % cycleDays) + 1, bar);
        }
    }
}
