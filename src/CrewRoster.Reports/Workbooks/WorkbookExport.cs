using ClosedXML.Excel;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Reports.Workbooks;

/// <summary>The day table, which must stay the first worksheet, then the violations and a summary.</summary>
internal static class WorkbookExport
{
    public static byte[] Write(CheckedExport export)
    {
        using var workbook = new XLWorkbook();
        workbook.Properties.Author = "CrewRoster";
        workbook.Style.Font.FontName = export.Say["Calibri", "Malgun Gothic"];
        workbook.Style.Font.FontSize = 10;
        AddList(workbook, DayTable.Of(export));
        AddList(workbook, ViolationTable.Of(export)).RangeUsed()!.SetAutoFilter();
        AddSummary(workbook, export);

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static IXLWorksheet AddList(XLWorkbook workbook, Table table)
    {
        var writer = new WorksheetWriter(workbook.AddWorksheet(table.Title));
        writer.Add(table);
        var sheet = writer.Finish();
        sheet.SheetView.FreezeRows(1);

        // SetRowsToRepeatAtTop writes a relative reference, which LibreOffice ignores.
        sheet.DefinedNames.Add("_xlnm.Print_Titles", $"'{sheet.Name}'!$1:$1");
        return sheet;
    }

    private static void AddSummary(XLWorkbook workbook, CheckedExport export)
    {
        var writer = new WorksheetWriter(workbook.AddWorksheet(export.Say["Summary", "요약"]));
        Table?[] tables = [FactTables.Headline(export), StrainTable.Of(export), RuleTable.Of(export), FactTables.Search(export)];
        foreach (var table in tables.OfType<Table>())
        {
            writer.AddTitle(table.Title);
            writer.Add(table);
        }

        if (FactTables.Warnings(export) is { } warnings)
        {
            writer.AddTitle(warnings.Title);
            foreach (var warning in warnings.Rows)
            {
                writer.AddParagraph(warning.Cells[0].Text);
            }
        }

        writer.Finish();
    }
}
