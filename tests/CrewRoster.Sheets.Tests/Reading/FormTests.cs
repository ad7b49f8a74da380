using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>Each file in tests/forms gives what its plain file says, which is read here without the reader.</summary>
public sealed class FormTests
{
    public static TheoryData<string> Days => [.. Forms.Names("days")];

    public static TheoryData<string> Weeks => [.. Forms.Names("weeks")];

    [Theory]
    [MemberData(nameof(Days))]
    public void A_daily_form_gives_its_plain_duties(string name)
    {
        var duties = SheetReader.Read(Forms.Request("days", name)).Duties;

        Assert.Equal(
            Forms.Plain("days", name).Select(row => string.Join(',', row)),
            duties.Select(duty => $"{duty.Id},{Time(duty.SignOnMinute)},{Time(duty.SignOffMinute)},{duty.RestDays}"));
        Assert.DoesNotContain(duties, duty => duty.HasDays);
    }

    [Theory]
    [MemberData(nameof(Weeks))]
    public void A_week_form_and_its_plain_file_give_the_same_days(string name)
    {
        var rows = Forms.Plain("weeks", name);
        foreach (var read in new[] { Forms.Request("weeks", name), Forms.Open($"weeks/{name}.plain.csv") }.Select(SheetReader.Read))
        {
            Assert.Equal(rows.Where(row => row[3] != "R").Select(row => string.Join(',', row)), read.Duties.Select(Forms.PlainRow));
            Assert.Equal(
                rows.GroupBy(row => row[0]).Select(group => $"{group.Key} {group.Last()[1]}"), read.Depot.Grids.Select(grid => $"{grid.Group} {grid.Weeks}"));
        }
    }

    [Theory]
    [InlineData("on-off-turn", Weekday.Sunday, 0)]
    [InlineData("times-in-cell", Weekday.Sunday, 0)]
    [InlineData("days-run", Weekday.Sunday, 0)]
    [InlineData("fortnight", Weekday.Sunday, 2)]
    [InlineData("timeskjema", Weekday.Unspecified, 0)]
    public void A_week_form_shows_its_first_day_and_its_step(string name, Weekday first, int step)
    {
        var depot = SheetReader.Read(Forms.Request("weeks", name)).Depot;

        Assert.Equal((first, step), (depot.WeekStarts, depot.Step));
    }

    [Fact]
    public void Days_run_may_be_written_as_codes() => Assert.Equal(
        SheetReader.Read(Forms.Open("weeks/days-run.csv")).Duties, SheetReader.Read(Forms.Open("weeks/days-run.codes.csv")).Duties);

    [Theory]
    [InlineData("not-running", "6 13:05-21:15 saturday=12:23-20:48 holiday=off")]
    [InlineData("not-running", "39 10:24-18:50 saturday=off holiday=off")]
    [InlineData("day-pairs", "90 18:05-32:07 평토=18:19-32:21 평휴=18:34-32:29 토휴=17:36-31:38 휴평=18:50-31:50 휴토=18:27-32:41 휴휴=17:55-32:38")]
    [InlineData("day-pairs-japanese", "68 8:44-16:51 weekend=8:15-17:02")]
    [InlineData("day-pairs-japanese", "85 18:30-32:28 rest=2 平休=18:51-32:37 休平=18:50-32:53 休休=19:03-32:43")]
    [InlineData("file-per-day-type", "191 19:08-32:32 rest=1 saturday=19:37-33:01 holiday=19:51-32:01")]
    [InlineData("ids-by-day-type", "177 17:39-33:20 saturday=651@18:03-33:45 holiday=827@17:50-32:49")]
    public void A_form_gives_its_day_types(string name, string duty) =>
        Assert.Contains(duty, SheetReader.Read(Forms.Request("days", name)).Summary().Split("; "));

    [Theory]
    [InlineData("day-pairs-saturday-holiday", Saturday.Holiday)]
    [InlineData("day-pairs", Saturday.Unspecified)]
    public void Only_a_note_that_says_so_makes_saturday_a_holiday(string name, Saturday saturday) =>
        Assert.Equal(saturday, SheetReader.Read(Forms.Request("days", name)).Depot?.Saturday ?? default);

    [Theory]
    [InlineData("long-overnight", "ENDS_NEXT_DAY")]
    [InlineData("long-overnight-hours", "ENDS_NEXT_DAY")]
    [InlineData("legs-across", "COLUMNS_IGNORED TIMES_FROM_TRAINS")]
    [InlineData("legs-in-blocks", "COLUMNS_IGNORED TIMES_FROM_TRAINS")]
    [InlineData("route-text", "TIMES_FROM_TRAINS")]
    [InlineData("seconds", "SECONDS_ROUNDED")]
    [InlineData("stay-master", "PARTS_JOINED")]
    [InlineData("side-by-side", "TABLES_JOINED")]
    [InlineData("one-cell-open", "")]
    [InlineData("order-only", "")]
    [InlineData("worksheet-per-day-type", "")]
    [InlineData("strict", "")]
    [InlineData("old-xls", "")]
    public void A_form_warns_of_what_was_inferred(string name, string codes) =>
        Assert.Equal(codes, string.Join(' ', SheetReader.Read(Forms.Request("days", name)).Codes()));
}
