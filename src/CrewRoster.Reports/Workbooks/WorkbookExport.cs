using ClosedXML.Excel;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

internal static class WorkbookExport
{
    /// <summary>The table that reads back, which must stay the first worksheet, then any week grids, the violations, a summary and any groups.</summary>
    public static byte[] Roster(RosterReport report) => Write(report, workbook =>
    {
        AddList(workbook, DataTable.Of(report));
        if (report.IsWeekly)
        {
            AddGrids(workbook, report);
        }

        AddList(workbook, ViolationTable.Of(report, report.Cycles)).RangeUsed()!.SetAutoFilter();
        AddSummary(new(workbook.AddWorksheet(report.Say("summary"))), report);
        if (report.HasGroups)
        {
            AddList(workbook, GroupTable.Of(report));
        }
    });

    public static byte[] Months(RosterReport report, IEnumerable<Table> months) => Write(report, workbook =>
    {
        foreach (var month in months)
        {
            var writer = new WorksheetWriter(workbook.AddWorksheet(month.Title), isGrid: true);
            writer.AddSection(month with { Title = report.Say("month.heading", ("month", month.Title)) });
            writer.Freeze(rows: 2, columns: month.Headers.TakeWhile(header => header.Detail is null).Count());
            writer.Finish();
        }
    });

    private static byte[] Write(RosterReport report, Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        workbook.Properties.Author = "CrewRoster";
        workbook.Style.Font.FontName = report.Say("workbook.font");
        workbook.Style.Font.FontSize = 10;
        fill(workbook);

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static IXLWorksheet AddList(XLWorkbook workbook, Table table)
    {
        var writer = new WorksheetWriter(workbook.AddWorksheet(table.Title));
        writer.Add(table);
        writer.Freeze(rows: 1);
        return writer.Finish();
    }

    /// <summary>The workbook opens on these, since they are what people read.</summary>
    private static void AddGrids(XLWorkbook workbook, RosterReport report)
    {
        var writer = new WorksheetWriter(workbook.AddWorksheet(report.Say("weeks.title")), isGrid: true);
        foreach (var cycle in report.Cycles)
        {
            var grid = WeekTable.Of(report, cycle);
            writer.AddSection(report.HasGroups ? grid with { Title = report.NameOf(cycle) } : grid);
        }

        writer.Finish().SetTabActive();
    }

    private static void AddSummary(WorksheetWriter writer, RosterReport report)
    {
        writer.AddTitle(report.Say(report.Result.Evaluation.Legal ? "page.legal" : "page.illegal"));
        foreach (var fact in Summary.Of(report).Concat(SearchFacts.Of(report.Result, report.Language)))
        {
            writer.AddParagraph(fact.Remark, fact.Label, fact.Value);
        }

        if (Summary.Warnings(report).ToList() is [_, ..] warnings)
        {
            writer.AddTitle(report.Say("warnings"));
            warnings.ForEach(warning => writer.AddParagraph(warning));
        }

        AddScores(writer, report, report.Scores);
        foreach (var cycle in report.Cycles)
        {
            if (report.HasGroups)
            {
                writer.AddTitle(report.NameOf(cycle), size: 15);
                AddScores(writer, report, report.ScoresOf(cycle));
            }

            var pattern = PatternTable.Of(report, cycle);
            writer.AddTitle(pattern.Title);
            foreach (var row in pattern.Rows)
            {
                writer.AddParagraph(row.Cells[1].Text, row.Cells[0]);
            }
        }

        writer.Finish();
    }

    private static void AddScores(WorksheetWriter writer, RosterReport report, Scores scores)
    {
        foreach (var table in FigureTables.Of(report, scores).Append(RuleTable.Of(report, scores).WithProseLast()))
        {
            writer.AddSection(table);
        }
    }
}
