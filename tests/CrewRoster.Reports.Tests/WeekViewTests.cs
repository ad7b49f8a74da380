using System.IO.Compression;
using CrewRoster.Reports.Tables;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using Calendar = Ical.Net.Calendar;

namespace CrewRoster.Reports.Tests;

public sealed class WeekViewTests
{
    [Theory]
    [InlineData("en")]
    [InlineData("ko")]
    public void The_csv_is_the_plain_form_in_any_language(string language)
    {
        var request = Grid(ExportFormat.Csv);
        request.Language = language;

        var lines = request.Text().TrimEnd().Split("\r\n");

        Assert.Equal(
            ["\uFEFFgroup,week,weekday,id,sign_on,sign_off", "1,1,Mon,R,,", "1,1,Tue,late,16:00,24:30", "1,1,Wed,early,06:00,14:00", "1,1,Thu,SP,,"], lines[..5]);
        Assert.Equal((29, "1,4,Sun,night,22:00,30:00"), (lines.Length, lines[^1]));
    }

    [Theory]
    [InlineData(Weekday.Monday, "Week|Mon|Tue|Wed|Thu|Fri|Sat|Sun|Hours", "1|R|late 16:00–00:30|early 06:00–14:00|SP|R|R|R|16:30", "Week 4, Sun")]
    [InlineData(Weekday.Sunday, "Week|Sun|Mon|Tue|Wed|Thu|Fri|Sat|Hours", "1|night 22:00–06:00|R|late 16:00–00:30|early 06:00–14:00|SP|R|R|24:30", "Week 1, Sun")]
    public void The_grid_starts_its_weeks_as_the_depot_does(Weekday first, string header, string week, string lastDay)
    {
        var report = RosterReport.Read(Grid(ExportFormat.Html, new() { WeekStarts = first }), new());

        var lines = WeekTable.Of(report, report.Cycles[0]).Lines().ToList();

        Assert.Equal(header + "|Violations", lines[0]);
        Assert.StartsWith(week, lines[1], StringComparison.Ordinal);
        Assert.Contains("W1", lines[1]);
        Assert.Equal(lastDay, WeekTable.Place(28, report.Cycles[0], report));
    }

    [Fact]
    public void The_page_and_the_workbook_have_the_grid_and_the_week_figures()
    {
        using var workbook = Grid(ExportFormat.Xlsx).Workbook();
        var text = Grid(ExportFormat.Html).PageText();

        Assert.Equal("Weeks", Assert.Single(workbook.Worksheets, sheet => sheet.TabActive).Name);
        Assert.Contains("Weekends off|3", workbook.Worksheet("Summary").Lines());
        Assert.Matches("Crews 4 5 duties in 4 weeks .* Week figures Shortest rest 5:30 .* 1 R late 16:00–00:30 .* Week 1, Tue W1 hard", text);
        Assert.DoesNotContain("Rhythm", text);
    }

    /// <summary>3 January 2027 is a Sunday.</summary>
    [Theory]
    [InlineData(Weekday.Monday, 1, "1: 11 early, 24 night, 26 late, 27 early, 28 SP", "2: 4 early, 17 night, 19 late, 20 early, 21 SP", 4)]
    [InlineData(Weekday.Sunday, 1, "1: 3 night, 5 late, 6 early, 7 SP, 18 early", "2: 11 early, 24 night, 26 late, 27 early, 28 SP", 4)]
    [InlineData(Weekday.Sunday, 2, "1: 3 night, 5 late, 6 early, 7 SP, 18 early", "2: 4 early, 17 night, 19 late, 20 early, 21 SP", 2)]
    public void Crews_start_a_step_of_weeks_apart_and_duties_keep_their_weekdays(Weekday first, int step, string one, string two, int crews)
    {
        var request = Grid(ExportFormat.IcsZip, new() { WeekStarts = first, Step = step });
        (request.Calendar.FromDate, request.Calendar.ToDate) = ("2027-01-03", "2027-01-30");

        using var archive = new ZipArchive(new MemoryStream(request.Bytes()));
        var calendars = archive.Entries.Select(entry => Calendar.Load(entry.Open())!.Events.OrderBy(duty => duty.Start!.Date).ToList()).ToList();

        Assert.Equal(crews, calendars.Count);
        Assert.Equal([one, two], calendars.Take(2).Select((events, crew) => $"{crew + 1}: {string.Join(", ", events.Select(duty => $"{duty.Start!.Day} {duty.Summary![5..]}"))}"));
        Assert.All(calendars[0], duty => Assert.Equal(duty.Summary == "Duty SP", duty.IsAllDay));
    }

    [Fact]
    public void A_day_of_the_cycle_must_fall_on_the_first_dates_weekday()
    {
        var request = Grid(ExportFormat.Ics);
        request.Calendar.CycleDay = 15;
        Assert.Contains("Week 3\\, Mon: 06:00–14:00", request.Text());

        request.Calendar.CycleDay = 2;
        Assert.Contains("Day 2 is a Tuesday, but 2027-01-04 is a Monday", Assert.Single(request.Refusal()).Description);
    }

    [Fact]
    public void The_month_table_counts_spare_as_worked_and_a_late_turn_as_no_night() =>
        Assert.Contains("1 R late early SP R R R 16:30 16:30 2:30 0 4 2 R", Grid(ExportFormat.MonthHtml).PageText());

    private static ExportRosterRequest Grid(ExportFormat format, Depot? depot = null) => MadeUp.Evaluated(
        format, depot,
        new(MadeUp.Duty("late", "16:00", "00:30")) { Week = 1, Weekday = Weekday.Tuesday },
        new(MadeUp.Duty("early", "06:00", "14:00")) { Week = 1, Weekday = Weekday.Wednesday },
        new() { Id = "SP", Untimed = true, Week = 1, Weekday = Weekday.Thursday },
        new(MadeUp.Duty("early", "06:00", "14:00")) { Week = 3, Weekday = Weekday.Monday },
        new(MadeUp.Duty("night", "22:00", "06:00")) { Week = 4, Weekday = Weekday.Sunday });
}
