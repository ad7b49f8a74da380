using System.Globalization;
using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;
using Ical.Net.CalendarComponents;
using Calendar = Ical.Net.Calendar;

namespace CrewRoster.Reports.Tests;

public sealed class CalendarExportTests
{
    [Fact]
    public void A_crew_follows_the_cycle_from_its_own_day()
    {
        var events = Events(Small("2027-01-05", "2027-01-12", cycleDay: 3));

        Assert.Equal(
            ["Duty 대03 Thu 09:00–Thu 18:00", "Duty 0412 Sat 07:00–Sat 14:00", "Duty =1+1 Sun 19:30–Mon 09:10"],
            events.Select(duty => $"{duty.Summary} {duty.Start!.Value:ddd HH:mm}–{duty.End!.Value:ddd HH:mm}"));
        Assert.Equal(new DateTime(2027, 1, 7, 0, 0, 0, DateTimeKind.Utc), events[0].Start!.AsUtc);
        Assert.Equal("Day 1 of the cycle: 07:00–14:00 (saturday)", events[1].Description);
    }

    [Theory]
    [InlineData("saturday sunday holiday", "6 7 8 6")]
    [InlineData("holiday Sunday", "6 6 8 6")]
    [InlineData("holiday", "6 6 7 6")]
    [InlineData("휴일 토요일", "6 8 7 6")]
    [InlineData("weekend saturday", "6 8 7 6")]
    [InlineData("평휴 휴평 휴휴", "7 9 8 6")]
    [InlineData("평휴 휴평 휴휴 주말", "7 9 8 6")]
    [InlineData("festival", "6 6 6 6")]
    public void Weekends_use_their_own_times(string dayTypes, string signOnHoursFromFridayToMonday)
    {
        var times = dayTypes.Split(' ').Select((name, index) => MadeUp.On(name, $"{7 + index}:00", "15:00"));
        var request = MadeUp.Request(ExportFormat.Ics, MadeUp.Duty("a", "06:00", "15:00", 0, [.. times]));
        (request.Calendar.FromDate, request.Calendar.ToDate) = ("2027-01-08", "2027-01-11");

        Assert.Equal(signOnHoursFromFridayToMonday, string.Join(' ', Events(request).Select(duty => duty.Start!.Hour)));
    }

    [Theory]
    [InlineData("2027-03-27", "22:00", "06:00", "27 21:00", "28 04:00")]
    [InlineData("2027-10-30", "22:00", "06:00", "30 20:00", "31 05:00")]
    [InlineData("2027-03-28", "02:30", "10:00", "28 01:30", "28 08:00")]
    [InlineData("2027-03-28", "02:50", "03:10", "28 01:50", "28 02:10")]
    [InlineData("2027-10-31", "02:30", "10:00", "31 00:30", "31 09:00")]
    public void Times_follow_the_clock_when_it_changes(string date, string signOn, string signOff, string startUtc, string endUtc)
    {
        var request = MadeUp.Request(ExportFormat.Ics, MadeUp.Duty("a", signOn, signOff));
        request.Calendar = new CalendarOptions { FromDate = date, ToDate = date, CycleDay = 1, TimeZone = "europe/berlin" };

        var duty = Assert.Single(Events(request));

        Assert.Equal((startUtc, endUtc), (Utc(duty.Start!.AsUtc), Utc(duty.End!.AsUtc)));
        static string Utc(DateTime time) => time.ToString("dd HH:mm", CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("Asia/Seoul", "2026-12-26 09:00 +0900 +0900")]
    [InlineData("Europe/Berlin", "2026-12-26 01:00 +0100 +0100", "2027-03-28 02:00 +0100 +0200", "2027-10-31 03:00 +0200 +0100")]
    [InlineData("America/St_Johns", "2026-12-25 20:30 -0330 -0330", "2027-03-14 02:00 -0330 -0230", "2027-11-07 02:00 -0230 -0330")]
    public void The_file_defines_its_zone_by_the_changes_in_the_range(string zone, params string[] changes)
    {
        var request = Small("2027-01-04", "2027-12-31", cycleDay: 1);
        request.Calendar.TimeZone = zone;

        var definition = Assert.Single(Calendar.Load(request.Text())!.TimeZones);

        Assert.Equal(zone, definition.TzId);
        Assert.Equal(
            changes,
            definition.TimeZoneInfos
                .Select(info => $"{info.Start!.Value:yyyy-MM-dd HH:mm} {info.OffsetFrom} {info.OffsetTo}").Order());
        Assert.DoesNotContain("RRULE", request.Text());
    }

    [Fact]
    public void A_crews_date_keeps_its_uid_over_ranges_languages_and_releases()
    {
        var later = Small("2027-01-08", "2027-01-20", cycleDay: 5);
        later.Language = "ko";

        Assert.Equal("20270108-f9afbf2df849596edfaee43a@crewroster", Events(Small("2027-01-04", "2027-01-09", cycleDay: 1))[2].Uid);
        Assert.Equal("20270108-f9afbf2df849596edfaee43a@crewroster", Events(later)[0].Uid);
    }

    [Fact]
    public void A_later_export_revises_the_same_events_unless_its_revision_is_given()
    {
        var request = Small("2027-01-04", "2027-01-04", cycleDay: 1);
        var first = Assert.Single(Events(request));
        request.Duties[0].SignOnMinute += 10;
        var second = Assert.Single(Events(request));
        request.Calendar.Revision = 3;

        Assert.Equal(first.Uid, second.Uid);
        Assert.True(second.Sequence > first.Sequence);
        Assert.Equal(3, Assert.Single(Events(request)).Sequence);
    }

    [Fact]
    public void No_two_crews_or_dates_share_a_uid()
    {
        var uids = Enumerable.Range(1, 6).SelectMany(crew => Events(Small("2027-01-01", "2027-01-12", crew)))
            .Select(duty => duty.Uid);

        Assert.Equal(6 * 6, uids.Distinct().Count());
    }

    [Theory]
    [InlineData("a,b;c", @"SUMMARY:Duty a\,b\;c")]
    [InlineData(@"a\nb", @"SUMMARY:Duty a\\nb")]
    [InlineData("a\r\nEND:VEVENT", "SUMMARY:Duty a  END:VEVENT")]
    public void An_id_stays_within_its_line(string id, string line) =>
        Assert.Contains(line, MadeUp.Request(ExportFormat.Ics, MadeUp.Duty(id, "06:00", "14:00")).Text().Split("\r\n"));

    private static ExportRosterRequest Small(string from, string to, int cycleDay)
    {
        var request = MadeUp.Small(ExportFormat.Ics);
        request.Calendar = new CalendarOptions { FromDate = from, ToDate = to, CycleDay = cycleDay, TimeZone = "Asia/Seoul" };
        return request;
    }

    private static List<CalendarEvent> Events(ExportRosterRequest request) =>
        [.. Calendar.Load(request.Text())!.Events.OrderBy(duty => duty.Start)];
}
