namespace CrewRoster.Cli.Tests;

public sealed class CalendarTests : CommandTests
{
    private const string Sheet = "id,sign_on,sign_off,holiday sign_on,holiday sign_off\nA,06:00,14:00,07:00,14:00\nB,08:00,16:00,09:00,16:00\n";

    [Fact]
    public async Task One_run_writes_the_month_table_and_every_crews_calendar_with_a_countrys_holidays_and_a_files()
    {
        string[] holidays = ["--holidays", "KR", "--holidays", Write("extra.txt", "2027-03-03 the depot's day\n"), "--holidays", "2027-03-05"];
        string[] files = ["--month-table", PathOf("march.html"), "--calendars", PathOf("crews"), "--out", PathOf("second.ics"), "--crew", "2"];

        var run = await RunAsync(["evaluate", Write("a.csv", Sheet), "--month", "2027-03", "--time-zone", "Asia/Seoul", .. holidays, .. files]);

        Assert.Contains("Wrote 2 calendars", run.Expect(0).Error);
        Assert.Equal(["01T0700", "02T0800", "03T0700", "04T0800", "05T0700"], SignOns("crews/crew-1.ics").Take(5));
        Assert.Equal(31, SignOns("second.ics").Count);
        Assert.Equal(SignOns("crews/crew-2.ics"), SignOns("second.ics"));
        Assert.Contains("3*<small>Wed", await File.ReadAllTextAsync(PathOf("march.html")));
    }

    [Fact]
    public async Task Holiday_times_without_holidays_are_warned_of_once()
    {
        var run = await RunAsync("evaluate", Write("a.csv", Sheet), "--month", "2027-03", "--month-table", PathOf("a.html"), "--month-table", PathOf("b.html"));

        Assert.Single(run.Expect(0).Error.Split('\n'), line => line.Contains("no public holidays were given", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", "A month table also needs --from, --to")]
    [InlineData("--month March", "such as 2027-01")]
    [InlineData("--month 2027-03 --from 2027-03-02", "neither --from nor --to")]
    [InlineData("--month 2027-03 --holidays XX", "(--holidays): \"XX\" is not a country")]
    [InlineData("--month 2027-03 --holidays none.ics", "no such file")]
    [InlineData("--month 2027-03 --cycle-day 2", "Only one crew's calendar uses --cycle-day")]
    [InlineData("--month 2027-03 --calendars crews", "A calendar also needs --time-zone")]
    public async Task Bad_dates_are_refused_before_solving(string flags, string mention) =>
        (await RunAsync(["solve", Depot, .. Endlessly, "--month-table", PathOf("a.xlsx"), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]))
        .ExpectRefusal(mention);

    [SkippableFact]
    public async Task Sinjeongs_duty_38_signs_on_at_its_holiday_time_on_a_Saturday()
    {
        string[] roster = [Repo.Shared("data/real/sinjeong-main.csv"), "--day-types", Repo.Shared("data/real/sinjeong-main.daytypes.csv")];

        await RunAsync(["evaluate", .. roster, "--month", "2027-01", "--holidays", "KR", "--cycle-day", "1", "--time-zone", "Asia/Seoul", "--out", PathOf("a.ics")]);

        Assert.Matches(@"DTSTART;TZID=Asia/Seoul:20270102T162900\r\n(.+\n)?SUMMARY:Duty 38\r", await File.ReadAllTextAsync(PathOf("a.ics")));
    }

    private List<string> SignOns(string name) =>
        [.. File.ReadLines(PathOf(name)).Where(line => line.StartsWith("DTSTART;TZID", StringComparison.Ordinal)).Select(line => line[^9..^2]).Order()];
}
