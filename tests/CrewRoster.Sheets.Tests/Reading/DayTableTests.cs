using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class DayTableTests
{
    [Theory]
    [InlineData("~", "S")]
    [InlineData("32~", "s")]
    [InlineData("３２～", "휴")]
    [InlineData("〜", "휴01")]
    [InlineData("비번", "휴무")]
    [InlineData("32비", "휴 12")]
    [InlineData("비", "주휴")]
    [InlineData("明け", "公休")]
    [InlineData("非番", "法休")]
    [InlineData("~32", "OFF")]
    [InlineData("~", "Off 2")]
    [InlineData("~", "Frei")]
    public void Markers_decide_days_and_rest_days(string ends, string rest)
    {
        var sheet = Read($"{Header}\n32,19:00,8:00\n{ends},,\n{rest},-,-\n{rest},0:00,0:00\n대03,9:00,18:00");

        Assert.Equal("32 19:00-32:00 rest=2; 대03 9:00-18:00", sheet.Summary());
        Assert.Empty(sheet.Warnings);
    }

    [Fact]
    public void The_first_days_belong_to_the_last_duty() => Assert.Equal(
        "7 6:00-15:00; 32 19:00-32:00 rest=1", Read($"{Header}\n32~\nS\n7,6:00,15:00\n32,19:00,8:00").Summary());

    [Theory]
    [InlineData("7,15:00,24:42\nS", "7 15:00-24:42 days=1 rest=1")]
    [InlineData("7,6:00,15:00\n~", "7 6:00-15:00 days=2")]
    public void The_cells_outrank_the_times_with_a_warning(string rows, string duties)
    {
        var sheet = Read($"{Header}\n{rows}");

        Assert.Equal(duties, sheet.Summary());
        Assert.Equal(["DAYS_FROM_CELLS"], sheet.Codes());
    }

    [Theory]
    [InlineData("32,8:00,\n~,,9:00")]
    [InlineData("32,8:00,33:00\n32~,8:00,33:00")]
    [InlineData("32,8:00,33:00\n,~,~")]
    [InlineData("32,8:00,33:00\n~,,9:00")]
    public void A_continuation_may_carry_or_repeat_its_dutys_times(string rows) =>
        Assert.Equal("32 8:00-33:00", Read($"{Header}\n{rows}").Summary());

    [Theory]
    [InlineData("32,19:00,8:00\n33~", 3, "another duty")]
    [InlineData("32,19:00,8:00\nS\n~", 4, "rest day")]
    [InlineData("32,19:00,8:00\n~,7:00,9:00", 3, "time of its own")]
    [InlineData("32,19:00,8:00\n~\n휴1,9:00,18:00", 4, "has times")]
    [InlineData("32,19:00,56:00\nS", 2, "fills 1 day")]
    [InlineData("7,6:00,15:00\n대04\n대04~", 3, "\"대04\" has no sign-on or sign-off")]
    [InlineData("S1,6:00,15:00\nS2", 3, "\"S2\" has no sign-on or sign-off")]
    [InlineData("7,6:00,15:00\nS\n7,6:00,15:00", 4, "repeated from row 2")]
    [InlineData("7,6:00,15:00\n,6:00,15:00", 3, "id is missing")]
    public void A_table_that_contradicts_itself_is_refused_by_row(string rows, int row, string message)
    {
        var faults = Faults(Sheet($"{Header}\n{rows}"));

        Assert.All(faults, fault => Assert.Equal(row, fault.Row));
        Assert.Contains(message, faults[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\nS\n~")]
    public void A_table_without_duties_is_refused(string rows) =>
        Assert.Equal("The table has no duties.", Fault(Header + rows).Message);

    [Fact]
    public void A_rest_days_column_must_agree_with_the_cells() =>
        Assert.Equal("D (rest_days)", Fault($"{Header},rest_days\n7,6:00,15:00,2\nS\n8,6:00,15:00,1\nS").Column);

    [Fact]
    public void A_numbered_day_with_no_duty_is_refused() =>
        Assert.Equal(3, Fault($"day,{Header}\n1,7,6:00,15:00\n2,,,\n3,S,,").Row);

    [Theory]
    [InlineData(",,hh:mm,hh:mm\n1,7,6:00,15:00", "LINES_SKIPPED")]
    [InlineData("1,7,6:00,15:00\n3,S,,", "DAY_NUMBERS")]
    [InlineData("1,7,6:00,15:00\n2,S4,,", "REST_DAY_ASSUMED")]
    [InlineData("1,S,6:00,15:00", "DUTY_ASSUMED")]
    [InlineData("1,7,19:00,8:00\n2,8,19:00,8:00", "READ_AS_LIST")]
    public void What_is_assumed_is_warned_of(string rows, string code) =>
        Assert.Equal([code], Read($"day,{Header}\n{rows}").Codes());

    [Fact]
    public void Totals_notes_and_repeated_headers_are_skipped_with_a_warning()
    {
        var sheet = Read($"no,{Header},work\n1,7,6:00,15:00,8\nno,{Header},work\n2,8,7:00,16:00,8\n"
            + "합 계,,,,16\n,Total,,,16\n※ from May\n,,,,\n,Printed on 4 May");

        Assert.Equal("7 6:00-15:00 work=8:00; 8 7:00-16:00 work=8:00", sheet.Summary());
        Assert.EndsWith("(4 more like it.)", Assert.Single(sheet.Warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("순서,1,2,3,4\n다이아,32,~,S,7\n출근시간,19:00,,,6:00\n퇴근시간,8:00,,,15:00")]
    [InlineData("교번표\n\n구분,1,2,3,4,합계\n교번표번호,32,~,S,7,\n출근시간,19:00,~,S,6:00,\n퇴근시간,8:00,~,,15:00,\n휴식시간,9:00,,,,9:00")]
    [InlineData("순서,1,2\n다이아,32,~\n출근,19:00,\n퇴근,8:00,\n\n순서,3,4\n다이아,S,7\n출근,,6:00\n퇴근,,15:00")]
    [InlineData("순서,1,2,3\n다이아,32,~,S\n출근,19:00,\n퇴근,8:00,\n\n순서,4\n다이아,7\n출근,6:00\n퇴근,15:00")]
    public void A_column_per_day_is_read_whole_or_in_bands(string text) =>
        Assert.Equal("32 19:00-32:00 rest=1; 7 6:00-15:00", Read(text).Summary());

    [Fact]
    public void A_fault_in_a_column_per_day_names_the_cell_of_the_file()
    {
        var fault = Fault("id,7,8\nsign_on,6:00,6:00\nsign_off,15:00,x");

        Assert.Equal(
            "depot.csv, row 3, column C (sign_off): \"x\": This is not a time of day. Write it as 6:43, 0643, 6:43 PM or 24:42.",
            $"{fault}");
    }

    [Fact]
    public void The_kind_column_outranks_markers_and_guards_are_removed() => Assert.Equal(
        "S 6:00-15:00 토 요일=7:00-14:00; ~ 19:00-32:00 rest=1; =1+1 6:00-15:00",
        Read("""
            day,id,sign_on,sign_off,work,night,paid,kind,토 요일 sign_on,토 요일 sign_off
            1,S,6:00,15:00,,,,duty,7:00,14:00
            2,~,19:00,32:00,,,,duty,,
            3,~,,,,,,continuation,,
            4,S,,,,,,rest,,
            5,'=1+1,6:00,15:00,,,,duty,,
            """).Summary());

    [Fact]
    public void A_depots_own_kind_column_leaves_markers_in_force() => Assert.Equal(
        "7 6:00-15:00 rest=1", Read("다이아,출근,퇴근,구분\n7,6:00,15:00,주간\n휴1,,,지정").Summary());

    [Fact]
    public void Every_fault_is_reported_at_once_and_control_characters_are_escaped()
    {
        var faults = Faults(Sheet($"{Header},night,rest_days\n7,\u001B[2J,y,,\n8,6:00,15:00,10:00,1.5\n7,6:00,15:00,,"));

        Assert.Equal(
            ["2 B (sign_on)", "2 C (sign_off)", "3 D (night)", "3 E (rest_days)", "4 A (id)"], faults.Select(
                fault => $"{fault.Row} {fault.Column}"));
        Assert.Contains("\\u001B[2J", $"{faults[0]}", StringComparison.Ordinal);
    }
}
