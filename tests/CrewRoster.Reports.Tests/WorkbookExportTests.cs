using ClosedXML.Excel;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace CrewRoster.Reports.Tests;

public sealed class WorkbookExportTests
{
    [Theory]
    [InlineData("en", "Roster Violations Summary")]
    [InlineData("ko", "교번표 위반사항 요약")]
    public void It_has_three_worksheets_that_fit_the_width_of_a_page(string language, string names)
    {
        using var workbook = Open(MadeUp.Small(ExportFormat.Xlsx, language));

        Assert.Equal(names, string.Join(' ', workbook.Worksheets.Select(sheet => sheet.Name)));
        Assert.All(workbook.Worksheets, sheet => Assert.Equal((1, 0), (sheet.PageSetup.PagesWide, sheet.PageSetup.PagesTall)));
        Assert.All(workbook.Worksheets.Take(2), sheet =>
            Assert.Equal((1, 1), (sheet.SheetView.SplitRow, sheet.PageSetup.FirstRowToRepeatAtTop)));
    }

    [Fact]
    public void Ids_are_text_and_times_are_times()
    {
        using var workbook = Open(MadeUp.Small(ExportFormat.Xlsx));
        var days = workbook.Worksheet(1);

        Assert.Equal(["0412", "=1+1", "~", "S", "대03", "S"], days.Range("B2:B7").Cells().Select(cell => cell.GetText()));
        Assert.Equal(MadeUp.Minutes("33:10"), days.Cell("D3").Value.GetUnifiedNumber() * 1440, precision: 3);
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void Violations_list_hard_rules_first()
    {
        using var workbook = Open(MadeUp.Small(ExportFormat.Xlsx));

        Assert.Equal(
            "5|C11|hard|대03, 0412|12:10|13:00|5,000.00|12:10 of rest between 대03 and 0412; C11 needs 13:00",
            Lines(workbook.Worksheet(2))[1]);
    }

    [Fact]
    public void The_summary_compares_an_improvement_with_the_roster_in_use()
    {
        var request = MadeUp.Small(ExportFormat.Xlsx);
        request.Result.Before = new Evaluation { Penalty = 9000, Strain = new Strain { LongestStretchDays = 5 } };
        request.Result.Before.RuleTotals.Add(new RuleTotal { RuleId = "C6", Count = 3, Penalty = 9000 });
        request.Result.Evaluation.Warnings.Add(new Warning { Message = "Try the practical profile." });
        using var workbook = Open(request);

        string[] expected =
        [
            "Not legal: a hard rule is broken", "Penalty before|9,000.00", "Penalty after|5,056.30", "Longest stretch, days|5|3",
            "C6|Least rest between duties|soft|3|1|9,000.00|56.30|1.1%", "Total|3|2|9,000.00|5,056.30", "Try the practical profile.",
        ];
        Assert.Equal(expected, Lines(workbook.Worksheet(3)).Intersect(expected));
    }

    [Fact]
    public void It_is_valid_Open_XML_whatever_the_text()
    {
        var request = MadeUp.Small(ExportFormat.Xlsx);
        MadeUp.Break(request, "\0\uFFFF<&", 1, day: 1, "0412").Message = new string('x', 40_000);

        using var document = SpreadsheetDocument.Open(new MemoryStream(request.Bytes()), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
    }

    private static XLWorkbook Open(ExportRosterRequest request) => new(new MemoryStream(request.Bytes()));

    private static List<string> Lines(IXLWorksheet sheet) =>
        [.. sheet.RowsUsed().Select(row => string.Join('|', row.CellsUsed().Select(Shown)))];

    // ClosedXML's own formatting rounds times down, where Excel rounds to the nearest.
    private static string Shown(IXLCell cell) =>
        cell.Style.NumberFormat.Format == "[h]:mm"
            ? Core.Model.Words.Hours((long)Math.Round(cell.Value.GetUnifiedNumber() * 1440))
            : cell.GetFormattedString();
}
