using System.IO.Compression;
using CrewRoster.Reports.Tables;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tests;

public sealed class GroupViewTests
{
    [Fact]
    public void The_groups_stand_side_by_side_with_their_spreads()
    {
        var request = Depot(ExportFormat.Html);
        var paid = request.Result.Evaluation.Spreads.Single(spread => spread.Share == Share.Paid);
        (paid.Limit, paid.Exceeded) = (0.01, true);

        var lines = GroupTable.Of(RosterReport.Read(request, new())).Lines().Select(line => string.Join('|', line.Split('|')[..5]));

        Assert.Equal(
            [
                "Group|Crews|Duties|Paid a week|Night a week", "A|3|2|37:20|0:00", "B|4|2|38:30|14:00", "Total|7|4|38:00|8:00",
                "Spread|||3.07%|175.00%", "At most|||1.00%|",
            ],
            lines);
        Assert.Contains("Spreads not met paid time 3.07%; this is the nearest roster found", request.PageText());
    }

    [Fact]
    public void The_page_and_the_workbook_show_each_group()
    {
        using var workbook = Depot(ExportFormat.Xlsx).Workbook();

        Assert.Matches("Group A .* Pattern DDS .* 1 a1 .* Group B .* Pattern DN~S .* 1 b1 ", Depot(ExportFormat.Html).PageText());
        Assert.Equal(["Roster", "Violations", "Summary", "Groups"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal("1|b1|9:00|18:00|9:00|0:00|9:00|duty|day|B", workbook.Worksheet(1).Lines()[4]);
        Assert.Equal(["Group", "A", "B"], workbook.Worksheet(2).Column(1).CellsUsed().Select(cell => cell.GetText()).Distinct());
    }

    [Fact]
    public void A_warning_that_groups_have_alike_is_said_once()
    {
        var request = Depot(ExportFormat.Html);
        request.Result.Groups[0].Evaluation.Warnings.Add([new() { Message = "Both." }, new() { Message = "One." }]);
        request.Result.Groups[1].Evaluation.Warnings.Add(new Warning { Message = "Both." });

        Assert.Contains("Groups A and B: Both. Group A: One.", request.PageText());
    }

    [Theory]
    [InlineData("B", "group-A-crew-1.ics", "group-B-crew-4.ics")]
    [InlineData("../B", "group-1-crew-1.ics", "group-2-crew-4.ics")]
    [InlineData("a", "group-1-crew-1.ics", "group-2-crew-4.ics")]
    public void Calendars_bear_their_groups_name_if_a_file_can(string second, string first, string last)
    {
        using var archive = new ZipArchive(new MemoryStream(Depot(ExportFormat.IcsZip, second).Bytes()));

        Assert.Equal((7, first, last), (archive.Entries.Count, archive.Entries[0].FullName, archive.Entries[^1].FullName));
    }

    [Fact]
    public void One_crews_calendar_needs_its_group()
    {
        var request = Depot(ExportFormat.Ics);
        Assert.Equal("calendar.group", Assert.Single(request.Refusal()).Field);

        request.Calendar.Group = "B";
        Assert.Contains("Duty b2", request.Text());
        Assert.DoesNotContain("Duty a", request.Text());
    }

    [Fact]
    public void The_month_table_numbers_each_groups_crews() =>
        Assert.Matches("A 3 S a1 a2 S .* B 1 b1 b2 ~ S b1 ", Depot(ExportFormat.MonthHtml).PageText());

    private static ExportRosterRequest Depot(ExportFormat format, string second = "B") => MadeUp.Evaluated(
        format, null,
        new(MadeUp.Duty("a1", "06:00", "14:00")) { Group = "A" }, new(MadeUp.Duty("a2", "07:00", "15:00", 1)) { Group = "A" },
        new(MadeUp.Duty("b1", "09:00", "18:00")) { Group = second }, new(MadeUp.Duty("b2", "19:00", "08:00", 1)) { Group = second });
}
