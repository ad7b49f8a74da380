using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Pages;

internal static class TableMarkup
{
    /// <param name="look">The section's class in the style sheet.</param>
    public static Html Section(string look, Table table)
    {
        var rows = table.Rows.Select(row => Html.Of($"<tr{Look(row.Tone)}>{row.Cells.Select(CellOf)}</tr>\n"));
        var head = table.Headers.All(header => header.Text.Length == 0) ? null : Html.Of($"<thead><tr>{Headers(table)}</tr></thead>");
        var body = table.Rows.Count == 0 ? null : Html.Of($"<table>{head}<tbody>\n{rows}</tbody></table>");
        return $"""<section class="{look}"><h2>{table.Title}</h2>{body}{Note(table)}</section>""";
    }

    public static Html? Note(Table table) => table.Note is null ? null : Html.Of($"""<p class="note">{table.Note}</p>""");

    public static IEnumerable<Html> Headers(Table table) => table.Headers.Select((header, column) =>
        Html.Of($"<th{Look(header.Tone, table.HoldsFigures(column) ? "n" : "")}>{Content(header)}</th>"));

    public static Html CellOf(Cell cell) => cell.Type switch
    {
        CellType.Share =>
            Html.Of($"""<td class="n share">{cell.Text}<span><i style="width:{Math.Clamp(cell.Number, 0, 1) * 100}%"></i></span></td>"""),
        _ => Html.Of($"<td{Look(cell.Tone, cell.IsFigure ? "n" : cell.Type == CellType.Prose ? "prose" : "")}>{Content(cell)}</td>"),
    };

    /// <summary>The class attribute, if there is need of one.</summary>
    public static Html? Look(Tone tone, string more = "") =>
        $"{(tone == Tone.Plain ? "" : tone.ToString().ToLowerInvariant())} {more}".Trim() is { Length: > 0 } look ? Html.Of($" class=\"{look}\"") : null;

    private static Html Content(Cell cell) => cell.Detail is null ? Html.Of($"{cell.Text}") : Html.Of($"{cell.Text}<small>{cell.Detail}</small>");
}
