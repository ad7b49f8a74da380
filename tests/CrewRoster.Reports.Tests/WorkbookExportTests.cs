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
        using var workbook = MadeUp.Small(ExportFormat.Xlsx, language).Workbook();

        Assert.Equal(names, string.Join(' ', workbook.Worksheets.Select(sheet => sheet.Name)));
        Assert.All(workbook.Worksheets, sheet => Assert.Equal((1, 0), (sheet.PageSetup.PagesWide, sheet.PageSetup.PagesTall)));
        Assert.All(workbook.Worksheets.Take(2), sheet =>
            Assert.Equal((1, 1), (sheet.SheetView.SplitRow, sheet.PageSetup.FirstRowToRepeatAtTop)));
    }

    [Fact]
    public void Ids_are_text_and_times_are_times()
    {
        using var workbook = MadeUp.Small(ExportFormat.Xlsx).Workbook();
        var days = workbook.Worksheet(1);

        Assert.Equal(["0412", "=1+1", "~", "S", "대03", "S"], days.Range("B2:B7").Cells().Select(cell => cell.GetText()));
        Assert.Equal(MadeUp.Minutes("33:10"), days.Cell("D3").Value.GetUnifiedNumber() * 1440, precision: 3);
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void Violations_list_hard_rules_first()
    {
        using var workbook = MadeUp.Small(ExportFormat.Xlsx).Workbook();

        Assert.Equal(
            "5|C11|hard|대03, 0412|12:10|13:00|5,000.00|12:10 of rest between 대03 and 0412; C11 needs 13:00",
            workbook.Worksheet(2).Lines()[1]);
    }

    [Fact]
    public void The_summary_compares_an_improvement_with_the_roster_in_use()
    {
        var request = MadeUp.Small(ExportFormat.Xlsx);
        request.Result.Before = new Evaluation { Penalty = 9000, Strain = new Strain { LongestStretchDays = 5 } };
        request.Result.Before.RuleTotals.Add(new RuleTotal { RuleId = "C6", Count = 3, Penalty = 9000 });
        request.Result.Evaluation.Warnings.Add(new Warning { Message = "Try the practical profile." });
        using var workbook = request.Workbook();

        string[] expected =
        [
            "Not legal: a hard rule is broken", "Penalty|5,056.30|against 9000.00 for the roster in use (43.8% lower)", "Try the practical profile.",
            "Longest stretch without a rest day|5|3|better", "C6|3|9,000.00|1|56.30|-8,943.70|226.8%|Least rest between duties",
            "Total|3|9,000.00|2|5,056.30|-3,943.70", "Pattern|DN~S dS",
        ];
        Assert.Equal(expected, workbook.Worksheet(3).Lines().Intersect(expected));
    }

    [Fact]
    public void It_is_valid_Open_XML_whatever_the_text()
    {
        var request = MadeUp.Small(ExportFormat.Xlsx);
        MadeUp.Break(request, "\0\uFFFF<&", 1, day: 1, "0412").Message = new string('x', 40_000);

        using var document = SpreadsheetDocument.Open(new MemoryStream(request.Bytes()), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
    }
}
