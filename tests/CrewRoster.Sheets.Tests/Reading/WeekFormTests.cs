using CrewRoster.V1;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class WeekFormTests
{
    private const string Across = "Mon,Tue,Wed,Thu,Fri,Sat,Sun";
    private const string Grid = "depot 1 Mon A1 6:00-15:00; depot 1 Sun A2 19:00-26:00; depot 2 Tue SP";

    [Theory]
    [InlineData($"Week,{Across}\n1,A1 6:00-15:00,RD,,-,OFF,R,19:00–02:00 (A2)\n2,,SP,,,,,")]
    [InlineData($"{Across}\nA1 0600-1500,RD,RD,RD,RD,RD,A2 1900-0200\nRD,SP,RD,RD,RD,RD,RD")]
    [InlineData($"Week,{Across},Hours\n1,A1,,,,,,A2,16\n,6:00-15:00,,,,,,19:00-2:00,\n2,RD,SP,,,,,,0\nTotal,9,,,,,,7,16")]
    [InlineData("주,월,화,수,목,금,토,일\n1주,\"A1\n06:00～15:00\",휴,휴,휴,휴,휴,\"A2\n19:00～26:00\"\n2주,휴,SP,휴,휴,휴,휴,휴")]
    [InlineData($"Driver,Line,{Across}\nSmith,1,A1 6:00-9:00 12:00-15:00,,,,,,A2 19:00-2:00 (22:00-22:30)\n,2,,SP")]
    [InlineData($"Link,{Across}\n1,A1 6:00-15:00 (10:00-10:30),,,,,,A2 19:00-23:00 / 0:30-2:00\n2,,SP")]
    [InlineData("Woche;Mo;Di;Mi;Do;Fr;Sa;So\n1;A1 6:00-15:00;frei;;;;;A2 19:00-2:00\n2;;SP;;;;;")]
    [InlineData("Week,Sun,Mon,Tue,Wed,Thu,Fri,Sat\n1,RD,A1 6:00-15:00,,,,,\n2,A2 19:00-2:00,,SP,,,,")]
    [InlineData("Week,Sat,Sun,Mon,Tue,Wed,Thu,Fri\n1,,,A1 6:00-15:00,,,,\n2,,A2 19:00-2:00,,SP,,,")]
    [InlineData("Week,1,2\nMon,A1 6:00-15:00,\nTue,,SP\nWed,,\nThu,,\nFri,,\nSat,,\nSun,A2 19:00-2:00,")]
    [InlineData($"week,weekday,{Header}\n2,Tue,SP,,\n1,Sunday,A2,19:00,2:00\n1,mon,A1,6:00,15:00")]
    [InlineData($"Week,Day,{Header}\n1,Sun,RD,,\n,Mon,A1,6:00,15:00\n2,Sun,A2,19:00,2:00\n,Tue,SP,,")]
    [InlineData($"group,week,weekday,{Header}\ndepot,2,Tue,SP,,\ndepot,1,Sun,A2,19:00,26:00\ndepot,1,Mon,A1,6:00,15:00")]
    public void A_roster_is_the_same_in_any_layout(string text) => Assert.Equal(Grid, Days(Read(text)));

    [Theory]
    [InlineData("Wk,Mon,,,Tue,,,Wed,,,Thu,,,Fri,,\n,Turn,On,Off,Turn,On,Off,Turn,On,Off,Turn,On,Off,Turn,On,Off\n1,A1,0600,1500,,RD,,,SP,,RD,,,,,")]
    [InlineData("Wk,Mon on,Mon off,Mon turn,Tue on,Tue off,Tue turn,Wed on,Wed off,Wed turn,Thu on,Thu off,Thu turn,Fri on,Fri off,Fri turn\n1,6:00,15:00,A1,RD,RD,RD,,,SP,0:00,0:00,RD,,,")]
    [InlineData("Wk,Mon,,,Tue,,,Wed,,,Thu,,,Fri,,\n,On,Off,Job,On,Off,Job,On,Off,Job,On,Off,Job,On,Off,Job\n1,6:00,15:00,A1,,,RD.,,,SP")]
    public void A_day_may_have_columns_of_its_own(string text) => Assert.Equal("depot 1 Mon A1 6:00-15:00; depot 1 Wed SP", Days(Read(text)));

    [Theory]
    [InlineData($"Link: A\nWeek,{Across}\n1,A1 6:00-15:00\nLink: B\nWeek,{Across}\n1,,A2 7:00-15:00")]
    [InlineData($"A\nWeek,{Across}\n1,A1 6:00-15:00\n\nB\nWeek,{Across}\n1,,A2 7:00-15:00")]
    [InlineData($"Group,Week,{Across}\nA,1,A1 6:00-15:00\nB,1,,A2 7:00-15:00")]
    public void Grids_of_several_groups_are_kept_apart(string text) => Assert.Equal("A 1 Mon A1 6:00-15:00; B 1 Tue A2 7:00-15:00", Days(Read(text)));

    [Theory]
    [InlineData("Days run", "MTWTF--", "Mon Tue Wed Thu Fri")]
    [InlineData("Days", "S-----S", "Sat Sun")]
    [InlineData("Days", "0000011", "Sat Sun")]
    [InlineData("Days", "MSX", "Tue Wed Thu Fri")]
    [InlineData("Days", "ThSO", "Thu Sat")]
    [InlineData("Days", "SO", "Sat")]
    [InlineData("Tag", "So", "Sun")]
    [InlineData("Day", "Fri-Mon", "Mon Fri Sat Sun")]
    [InlineData("Runs", "\"Mon, Wed & Sat\"", "Mon Wed Sat")]
    [InlineData("Weekday", "weekends", "Sat Sun")]
    [InlineData("요일", "월~수", "Mon Tue Wed")]
    [InlineData("曜日", "土日", "Sat Sun")]
    public void A_list_says_on_which_days_a_duty_runs(string header, string days, string expected)
    {
        var sheet = Read($"{Header},{header}\n7,6:00,15:00,{days}");

        Assert.Equal(expected, string.Join(' ', sheet.Duties.Select(duty => $"{duty.Weekday}"[..3])));
        Assert.DoesNotContain(sheet.Duties, duty => duty.HasWeek);
    }

    [Theory]
    [InlineData($"{Header},When,count\n7,6:00,15:00,Mon,\n8,7:00,16:00,Sat,2")]
    [InlineData($"{Header},{Across}\n7,6:00,15:00,x,,,,,,\n8,7:00,16:00,0,0,0,0,0,2,0")]
    public void A_list_with_weekdays_is_never_a_daily_cycle(string text) => Assert.Equal(" 0 Mon 7 6:00-15:00;  0 Sat 8 7:00-16:00 x2", Days(Read(text)));

    [Theory]
    [InlineData($"weekday,{Header}\nMon,7,6:00,15:00\nMunday,8,6:00,15:00", "not a day of the week")]
    [InlineData($"week,weekday,{Header}\n1,Mon,7,6:00,15:00\n1,Mon,8,6:00,15:00", "given already, in row 2")]
    [InlineData($"week,weekday,{Header}\n0,Mon,7,6:00,15:00", "not the number of a week")]
    [InlineData($"day,{Header}\nMon,7,6:00,15:00\nTue,RD,,\nThu,7,6:00,15:00", "not the day after")]
    [InlineData($"Week,{Across}\n1,6:00-15:00,6:00-25:61", "not a time of day")]
    [InlineData($"Week,{Across}\n1,6:00-15:00,A2 6:00", "not a time of day")]
    [InlineData($"{Header},Mon-Thu,Fri,Sat,Sun\n7,6:00,15:00,x,,,", "not a whole week")]
    [InlineData("id,Mon sign_on,Mon sign_off,Tue sign_on,Tue sign_off\n7,6:00,15:00,,", "not a whole week")]
    [InlineData($"Week,{Across}\n1,A1,A2,RD", "ids but no times")]
    public void A_week_sheet_in_doubt_is_refused(string text, string message) =>
        Assert.Contains(message, Faults(Sheet(text))[0].Message, StringComparison.Ordinal);

    [Fact]
    public void A_word_with_no_times_is_spare_with_a_warning()
    {
        var sheet = Read($"Week,{Across}\n1,6:00-15:00,Training\n2\n4,RD");

        Assert.Equal("depot 1 Mon 0600-1500 6:00-15:00; depot 1 Tue Training", Days(sheet));
        Assert.Equal(3, Assert.Single(sheet.Depot.Grids).Weeks);
        Assert.Equal(["WEEK_NUMBERS", "SPARE_ASSUMED"], sheet.Codes());
    }

    [Fact]
    public void A_rest_day_with_times_is_a_duty_with_a_warning() => Assert.Equal(["DUTY_ASSUMED"], Read($"Week,{Across}\n1,RD 6:00-15:00").Codes());

    [Theory]
    [InlineData("7,8,R", "no duty with this id on Tuesday")]
    [InlineData("7,R,R", "leaves out \"8\" on Wednesday")]
    public void A_grid_of_ids_must_match_its_list(string days, string message)
    {
        var request = Sheet($"{Header},days\n7,6:00,15:00,Mon\n8,6:00,15:00,Wed");
        request.Order = Other($"Week,{Across}\n1,{days}");

        Assert.Contains(Faults(request), fault => fault.Message.Contains(message, StringComparison.Ordinal));
    }

    private static string Days(ImportSheetResponse sheet) => string.Join("; ", sheet.Duties.Select(duty =>
        $"{duty.Group} {duty.Week} {$"{duty.Weekday}"[..3]} {duty.Id}"
        + (duty.Untimed ? "" : $" {Time(duty.SignOnMinute)}-{Time(duty.SignOffMinute)}") + (duty.HasCount ? $" x{duty.Count}" : "")));
}
