using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Tables;

/// <summary>A cycle for people to read, a row a day, with what changed from the one in use.</summary>
internal static class DayTable
{
    /// <summary>The columns up to and with the sign-off.</summary>
    public const int TimeColumns = 5;

    public static Table Of(RosterReport report, CycleReport cycle)
    {
        var table = new Table(
            report.Say("days.title"),
            report.Headers("day", "duty", "class", "on", "off", "paid", "rest", "was", "next-was"),
            [.. cycle.Days.Select(day => RowOf(day, cycle, report))]).WithoutEmptyColumns();
        return cycle.Changes is { Cells: > 0 } or { Successions: > 0 } ? table with { Note = report.Say("days.changes") } : table;
    }

    /// <summary>Adds each violation's sentence beside the day on which it starts, on a row of its own after the first.</summary>
    public static Table WithViolations(RosterReport report, CycleReport cycle)
    {
        var (table, rows) = (Of(report, cycle), new List<Row>());
        var violations = cycle.Evaluation.Violations.OrderByDescending(violation => violation.Hard).ToLookup(violation => violation.Day);
        foreach (var (index, row) in table.Rows.Index())
        {
            var sentences = violations[index + 1].Select(violation => ViolationTable.Sentence(violation, report)).DefaultIfEmpty(Cell.Empty).ToList();
            rows.Add(row with { Cells = [.. row.Cells, sentences[0]] });
            rows.AddRange(sentences.Skip(1).Select(sentence => new Row([.. Cell.Blanks(row.Cells.Count), sentence])));
        }

        return violations.Count == 0 ? table : table with { Headers = [.. table.Headers, report.Say("violations.title")], Rows = rows };
    }

    private static Row RowOf(CycleDay day, CycleReport cycle, RosterReport report)
    {
        var (link, held) = (day.Link, cycle.InUse.Held(day.Day));
        var signsOn = day.Kind == DayKind.Duty;
        IEnumerable<Cell> duty = signsOn
            ?
            [
                Shown.Class(link.Duty.Class.Name, report.Language), Words.Clock(link.SignOn), Shown.SignOff(link.SignOff),
                Cell.Hours(link.Paid), Cell.Hours(link.RestBefore(day.Next)),
            ]
            : Cell.Blanks(5);
        var tone = day.Kind switch { DayKind.Duty => Tone.Plain, DayKind.Rest => Tone.Rest, _ => Tone.Faint };
        var mark = ((Cell)Shown.Mark(day)).In(held is not null ? Tone.Changed : signsOn ? Tone.Strong : tone);
        return new(
            [Cell.Count(day.Day).In(Tone.Faint), mark, .. duty, Change(held), Change(signsOn ? cycle.InUse.Successor(day) : null)], tone);
    }

    private static Cell Change(string? was) => was is null ? "" : ((Cell)was).In(Tone.Caution);
}
