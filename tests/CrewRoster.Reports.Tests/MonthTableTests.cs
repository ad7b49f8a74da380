using System.IO.Compression;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using Calendar = Ical.Net.Calendar;

namespace CrewRoster.Reports.Tests;

public sealed class MonthTableTests
{
    [Fact]
    public void It_lists_each_crews_dates_and_totals()
    {
        using var workbook = Request(ExportFormat.MonthXlsx, "2027-02-04", "2027-02-10").Workbook();

        Assert.Equal(
            [
                "Crew roster, February 2027",
                "Crew|4 Thu|5 Fri|6* Sat|7* Sun|8* Mon|9* Tue|10 Wed|Work|Paid|Night hours|Nights|Days off",
                "1|a|n|~|S|801|–|–|30:00|30:00|8:00|1|3",
                "2|n|~|S|801|–|–|S|20:00|20:00|8:00|1|4",
                "3|~|S|801|–|–|S|a|15:00|15:00|0:00|0|4",
                "4|S|a|–|–|S|801|n|28:00|28:00|8:00|1|4",
            ],
            workbook.Worksheet(1).Lines()[..6]);
    }

    [Fact]
    public void Crews_keep_their_numbers_from_month_to_month_when_the_cycles_start_is_kept()
    {
        var february = Request(ExportFormat.MonthXlsx, "2027-02-01", "2027-02-28");
        february.Calendar.CycleStart = "2027-01-01";
        using var both = Request(ExportFormat.MonthXlsx, "2027-01-01", "2027-02-28").Workbook();
        using var alone = february.Workbook();

        Assert.Equal(["January 2027", "February 2027"], both.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(both.Worksheet(2).Lines(), alone.Worksheet(1).Lines());
    }

    [Fact]
    public void The_page_has_the_same_rows_in_Korean()
    {
        var request = Request(ExportFormat.MonthHtml, "2027-02-04", "2027-02-10");
        request.Language = "ko";

        Assert.Contains("2027년 2월 승무원 근무표 승무조 4 목 5 금 6* 토", request.PageText());
        Assert.Contains("1 a n ~ S 801 운휴 운휴 30:00 30:00 8:00 1 3", request.PageText());
    }

    [Fact]
    public void Every_crews_calendar_has_the_duties_of_its_row()
    {
        using var workbook = Request(ExportFormat.MonthXlsx, "2027-02-01", "2027-02-28").Workbook();
        using var archive = new ZipArchive(new MemoryStream(Request(ExportFormat.IcsZip, "2027-02-01", "2027-02-28").Bytes()));

        Assert.Equal(["crew-1.ics", "crew-2.ics", "crew-3.ics", "crew-4.ics"], archive.Entries.Select(entry => entry.FullName));
        foreach (var (index, entry) in archive.Entries.Index())
        {
            var cells = Enumerable.Range(1, 28).Select(day => (day, Id: workbook.Worksheet(1).Cell(index + 3, day + 1).GetText()));
            Assert.Equal(
                cells.Where(cell => cell.Id is not ("~" or "S" or "–")).Select(cell => (cell.day, (string?)$"Duty {cell.Id}")),
                Calendar.Load(entry.Open())!.Events.Select(duty => (duty.Start!.Day, duty.Summary)).Order());
        }
    }

    [Theory]
    [InlineData(null, "HOLIDAYS_NOT_GIVEN")]
    [InlineData("2026-12-25", "HOLIDAYS_LACK_YEAR")]
    [InlineData("2027-01-01", "")]
    public void Holidays_that_seem_to_be_missing_are_warned_of(string? dates, string codes)
    {
        var request = Request(ExportFormat.MonthHtml, "2027-02-01", "2027-02-28");
        request.Calendar.Holidays.Clear();
        request.Calendar.Holidays.Add(dates is null ? [] : [new HolidaySource { Dates = dates }]);

        Assert.Equal(codes, string.Concat(RosterWriter.Write(request).Warnings.Select(warning => warning.Code)));
    }

    /// <summary>Four days: a, which is 801 on holidays; n, which does not run on them; ~ and S.</summary>
    private static ExportRosterRequest Request(ExportFormat format, string from, string to)
    {
        var holiday = MadeUp.On("holiday", "07:00", "14:00");
        holiday.DutyId = "801";
        var request = MadeUp.Request(
            format, MadeUp.Duty("a", "06:00", "14:00", 0, holiday), MadeUp.Duty("n", "19:00", "08:00", 1, MadeUp.On("평휴", "18:00", "09:00"), MadeUp.Off("휴일")));
        request.Depot = new() { Saturday = Saturday.Weekday };
        request.Calendar = new() { FromDate = from, ToDate = to, TimeZone = "Asia/Seoul", Holidays = { new HolidaySource { Country = "KR" } } };
        return request;
    }
}
