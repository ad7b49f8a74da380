using CrewRoster.Reports.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Reports.Tests;

public sealed class CsvExportTests
{
    [Fact]
    public void It_writes_a_row_a_day_with_defaults_filled_in() => Assert.Equal(
        "\uFEFF" + """
        day,id,sign_on,sign_off,work,night,paid,kind,saturday sign_on,saturday sign_off,class
        1,0412,06:00,15:00,9:00,0:00,9:00,duty,07:00,14:00,day
        2,'=1+1,19:30,33:10,13:40,2:30,10:00,duty,,,overnight
        3,~,,,,,,continuation,,,
        4,S,,,,,,rest,,,
        5,대03,09:00,18:00,9:00,0:00,9:00,duty,,,day-standby
        6,S,,,,,,rest,,,

        """.ReplaceLineEndings("\r\n"),
        MadeUp.Small(ExportFormat.Csv).Text());

    [Fact]
    public void Korean_changes_the_headings_and_kinds()
    {
        var text = MadeUp.Small(ExportFormat.Csv, "ko").Text();

        Assert.StartsWith("\uFEFF순번,다이아,출근,퇴근,근무시간,야간시간,사업시간,구분,saturday 출근,saturday 퇴근,분류\r\n", text, StringComparison.Ordinal);
        Assert.Contains("3,~,,,,,,비번,,,\r\n4,S,,,,,,휴일,,", text);
    }

    [Fact]
    public void Order_and_rest_days_come_from_the_roster()
    {
        var request = MadeUp.Request(ExportFormat.Csv, MadeUp.Duty("a", "06:00", "14:00", 2), MadeUp.Duty("b", "16:00", "24:00"));
        request.Result.Roster.Entries[0] = new RosterEntry { DutyId = "b", RestDays = 1 };
        request.Result.Roster.Entries[1] = new RosterEntry { DutyId = "a", RestDays = 0 };

        Assert.EndsWith(
            "1,b,16:00,24:00,8:00,2:00,8:00,duty,day\r\n2,S,,,,,,rest,\r\n3,a,06:00,14:00,8:00,0:00,8:00,duty,day\r\n", request.Text());
    }

    [Theory]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("'a", "''a")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void No_cell_can_start_a_formula(string text, string written)
    {
        var csv = MadeUp.Request(ExportFormat.Csv, MadeUp.Duty(text, "06:00", "14:00", 0, MadeUp.On("=x", "07:00", "14:00"))).Text();

        Assert.Contains($",'=x sign_on,'=x sign_off,class\r\n1,{written},06:00", csv);
    }
}
