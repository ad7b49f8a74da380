using System.Text;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Report;

/// <summary>One page with no scripts that loads nothing. Its policy forbids both, as a second guard behind escaping.</summary>
internal static class ReportExport
{
    private static readonly Html StyleSheet = ReadStyleSheet();

    public static byte[] Write(CheckedExport export)
    {
        var (say, headline) = (export.Say, FactTables.Headline(export));
        var title = export.Result.Before is null ? say["Crew roster", "승무원 교번표"] : say["Improved crew roster", "승무원 교번표 개선안"];
        var page = Html.Of($"""
            <!DOCTYPE html>
            <html lang="{say.Code}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>{StyleSheet}</style>
            </head>
            <body>
            <header><h1>{title}</h1>
            <p class="verdict {(export.Evaluation.Legal ? "legal" : "illegal")}">{headline.Title}</p></header>
            <dl id="headline">{headline.Rows.Select(Fact)}</dl>
            {Warnings(FactTables.Warnings(export))}
            <div class="overview {(export.Result.Before is null ? "" : "compared")}">
            {TableMarkup.Section("rules", RuleTable.Of(export))}
            <div>{TableMarkup.Section("strain", StrainTable.Of(export))}{Search(export)}</div>
            </div>
            {Timeline.Section(export)}
            {TableMarkup.Section("violations", ViolationTable.Of(export))}
            </body>
            </html>

            """);
        return Encoding.UTF8.GetBytes(page.ToString());
    }

    private static Html Fact(Row row) => $"<div><dt>{row.Cells[0].Text}</dt><dd>{row.Cells[1].Text}</dd></div>";

    private static Html? Warnings(Table? warnings) => warnings is null ? null : Html.Of($"""
        <section id="warnings"><h2>{warnings.Title}</h2>
        {warnings.Rows.Select(row => Html.Of($"<p>{row.Cells[0].Text}</p>"))}</section>
        """);

    private static Html? Search(CheckedExport export)
    {
        var (facts, chart) = (FactTables.Search(export), ConvergenceChart.Of(export.Result, export.Say));
        return facts is null && chart is null ? null : Html.Of($"""
            <section id="search"><h2>{export.Say["Convergence", "수렴 곡선"]}</h2>
            {chart}<dl>{facts?.Rows.Select(Fact) ?? []}</dl></section>
            """);
    }

    private static Html ReadStyleSheet()
    {
        using var reader = new StreamReader(typeof(ReportExport).Assembly.GetManifestResourceStream("report.css")!);
        var css = Html.Of($"\n");
        css.AppendLiteral(reader.ReadToEnd());
        return css;
    }
}
