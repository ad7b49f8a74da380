using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Report;

internal static class TableMarkup
{
    public static Html Section(string id, Table table)
    {
        var rows = table.Rows.Count == 0
            ? null
            : Html.Of($"<table>{Head(table)}<tbody>\n{table.Rows.Select(RowOf)}</tbody></table>");
        var note = table.Note is null ? null : Html.Of($"<p>{table.Note}</p>");
        return $"""<section id="{id}"><h2>{table.Title}</h2>{rows}{note}</section>""";
    }

    private static Html? Head(Table table)
    {
        var headers = table.Headers.Select((header, column) =>
            table.HoldsFigures(column) ? Html.Of($"""<th class="n">{header}</th>""") : Html.Of($"<th>{header}</th>"));
        return table.Headers.Count == 0 ? null : Html.Of($"<thead><tr>{headers}</tr></thead>");
    }

    private static Html RowOf(Row row) =>
        $"<tr class=\"{row.Tone.ToString().ToLowerInvariant()}\">{row.Cells.Select(CellOf)}</tr>\n";

    private static Html CellOf(Cell cell) => cell.Type switch
    {
        CellType.Text => Html.Of($"<td>{cell.Text}</td>"),
        CellType.Share =>
            Html.Of($"""<td class="n share">{cell.Text}<span><i style="width:{cell.Number * 100}%"></i></span></td>"""),
        _ => Html.Of($"""<td class="n">{cell.Text}</td>"""),
    };
}
