using CrewRoster.Sheets.Reading;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>The ways in which a daily sheet spreads a duty over cells, columns and rows.</summary>
public sealed class DutyFormTests
{
    private const string Cycle = "7 6:00-15:00; 32 19:00-32:00 rest=1";

    [Theory]
    [InlineData("行路,勤務時間\n7,6:00～15:00\n32,19:00～翌8:00\n明け,\n公休,")]
    [InlineData("id,Hours,Break\n7,6:00 - 15:00,\n32,7:00 PM – 8:00 AM,\n~,,\nS,-,")]
    [InlineData("다이아,휴게,근무시간\n7,10:00~11:00,06:00~15:00\n32,1:00~5:00,19:00~08:00\n~,,\n휴,,휴무")]
    [InlineData("id,times\n7,6:00~15:00 (9:00)\n32,19:00~8:00 13:00\n~,\n지정휴,")]
    [InlineData("id,times\n7,6:00-9:00 / 12:00-15:00\n32,19:00~8:00 (휴게 1:00~5:00)\n~,\n休(法),")]
    [InlineData("교번,시간대\n7,0600-1500\n32,1900-0800\n~,\nS,")]
    [InlineData("교번,출퇴근\n7,06:00~15:00\n32,19:00~\n비번,~08:00\n휴1,--")]
    [InlineData("7,06:00-15:00\n32,19:00-\n32~,-08:00\n휴1,----")]
    [InlineData("순서,1,2,3,4\n다이아,7,32,~,S\n근무시간,6:00~15:00,19:00~8:00,,")]
    public void Both_times_may_stand_in_one_cell(string text) => Assert.Equal(Cycle, Read(text).Summary());

    [Theory]
    [InlineData("다이아,휴일수,열번,출발,도착,열번,출발,도착\n7,0,11,6:00,15:00,,,\n32,1,12,19:00,0:10,13,5:00,8:00")]
    [InlineData("id,Dep 1,Arr 1,Dep 2,Arr 2,Dep 3,Arr 3,rest_days\n7,0600,0900,-,-,1200,1500,0\n32,1900,2330,2350,2440,0500,0800,1")]
    [InlineData("다이아,1구간,,2구간,,휴일수\n,출발,도착,출발,도착,\n7,6:00,9:00,10:00,15:00,0\n32,19:00,23:00,5:00,8:00,1")]
    [InlineData("다이아,출발,출발시각,도착,도착시각,휴일수\n7,서울,6:00,대전,9:00,\n,대전,10:00,서울,15:00,0\n32,서울,19:00,부산,23:00,\n,부산,5:00,서울,8:00,1")]
    [InlineData("rest_days,도착2,출발2,도착1,출발1,id\n0,,,15:00,6:00,7\n1,8:00,5:00,23:00,19:00,32")]
    [InlineData("行路,着,発,休日数\n7,15:00,6:00,0\n32,23:00,19:00,1\n,8:00,5:00,")]
    [InlineData("No,行路,発,着,休日数\n1,7,6:00,9:00,0\n2,7,10:00,15:00,0\n3,32,19:00,23:00,1\n4,32,5:00,8:00,1")]
    [InlineData("行路,駅,着,発,休日数\n7,A,,6:00,0\n,B,9:00,10:00,\n,A,15:00,,\n32,A,,19:00,1\n,B,23:00,5:00,\n,A,8:00,,")]
    [InlineData("순번,다이아,출발,도착\n1,7,6:00,9:00\n,,10:00,15:00\n2,32,19:00,21:00\n,,22:00,23:00\n3,32~,5:00,6:00\n,,7:00,8:00\n4,휴,,")]
    [InlineData("다이아,행로,휴일수\n7,가06:00-나09:00-가15:00,0\n32,가(19:00)-나-가(08:00),1")]
    [InlineData("다이아,전반,후반,휴일수\n7,가06:00-나-가15:00,,0\n32,가19:00-나21:00-가23:00,가05:00-나-가08:00,1")]
    [InlineData("다이아,구분,내용,휴일수\n7,전반,가 6:00 → 나 15:00,0\n7,후반,,\n32,전반,가 19:00 → 나 0:20,1\n32,후반,나 5:00 → 가 8:00,")]
    [InlineData("다이아,전반,,후반,,휴일수\n,출근,퇴근,출근,퇴근,\n7,6:00,9:00,12:00,15:00,0\n32,19:00,23:00,5:00,8:00,1")]
    public void A_duty_of_trains_runs_from_the_first_to_the_last(string text)
    {
        var sheet = Read(text);

        Assert.Equal(Cycle, sheet.Summary());
        Assert.Contains("TIMES_FROM_TRAINS", sheet.Codes());
    }

    [Fact]
    public void An_id_may_be_merged_over_its_legs() => Assert.Equal(Cycle, SheetReader.Read(Workbook(book =>
    {
        var page = book.Add("A", "行路,発時刻,着時刻,休日数\n7,6:00,9:00,0\n,10:00,15:00\n32,19:00,23:00,1\n,5:00,8:00");
        Array.ForEach(["A2:A3", "D2:D3", "A4:A5", "D4:D5"], range => page.Range(range).Merge());
    })).Summary());

    [Fact]
    public void Allowances_lengthen_a_duty_of_trains_and_are_refused_for_others()
    {
        var (trains, plain) = (Sheet("id,departure,arrival\n7,6:30,14:50"), Sheet($"{Header}\n7,6:00,15:00"));
        (trains.SignOnAllowanceMinutes, trains.SignOffAllowanceMinutes, plain.SignOnAllowanceMinutes) = (30, 10, 30);

        Assert.Equal("7 6:00-15:00", SheetReader.Read(trains).Summary());
        Assert.Contains("sign-ons of their own", Assert.Single(Faults(plain)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id,dep,arr,dep,arr\n7,6:00,9:00,8:50,15:00", "D (departure)", "earlier than the time before")]
    [InlineData("id,dep,arr,dep,arr\n7,6:00,9:00,10:00,", "E (arrival)", "no sign_off")]
    [InlineData("id,dep,arr,dep,arr\n7,,9:00,10:00,15:00", "B (departure)", "no sign_on")]
    [InlineData("id,a,b\n7,6:00-15:00,10:00-11:00", "C", "both hold times")]
    [InlineData("id,times\n7,6:00-15:00\n8,6:00-", "B (times)", "no sign_off")]
    [InlineData("行路,区分,出勤,退勤\n7,泊,19:00,23:00\n8,泊,19:00,23:00\n7,明,5:00,8:00", "A (id)", "another duty")]
    public void Times_that_do_not_make_a_duty_are_refused_by_cell(string text, string column, string message) =>
        Assert.Contains(Faults(Sheet(text)), fault => fault.Column == column && fault.Message.Contains(message, StringComparison.Ordinal));

    [Theory]
    [InlineData("行路,種別,出勤,退勤\n7,日勤,6:00,15:00\n32,泊,19:00,0:20\n32,明け,5:00,8:00\n,公休,,")]
    [InlineData("行路,泊・明,出勤,退勤,休日数\n7,,6:00,15:00,0\n32,泊,19:00,24:20,\n32,明,5:00,8:00,1")]
    [InlineData("行路,備考,出勤,退勤\n7,日勤,6:00,15:00\n32,泊,19:00,23:00\n32,明,5:00,8:00\n公休,,,")]
    [InlineData("다이아,출근,퇴근\n7,6:00,15:00\n32,19:00,23:00\n32비,5:00,8:00\n휴,,")]
    [InlineData("다이아,출근,퇴근\n7,6:00,15:00\n32,19:00,24:00\n비번,0:00,8:00\n휴,,")]
    public void An_overnight_may_have_a_row_for_its_morning(string text) => Assert.Equal(Cycle, Read(text).Summary());

    [Fact]
    public void The_parts_hours_add_up() => Assert.Equal(
        "32 19:00-32:00 work=7:00 holiday=19:10-32:05",
        Read($"{Header},work,휴일출근,휴일퇴근\n32,19:00,23:00,4:00,19:10,23:10\n32~,5:00,8:00,3:00,5:05,8:05").Summary());

    [Theory]
    [InlineData("18D", "18~")]
    [InlineData("18d", "18D~")]
    [InlineData("18泊", "18明")]
    [InlineData("대2d", "대2~")]
    public void A_marker_may_drop_the_ids_last_letters(string id, string marker) =>
        Assert.Equal($"{id} 19:00-32:00", Read($"{Header}\n{id},19:00,\n{marker},,8:00").Summary());

    [Theory]
    [InlineData("\n7,9:12,9:48\n비번", "7 9:12-33:48")]
    [InlineData("\n7,8:00,12:30\n~", "7 8:00-36:30")]
    [InlineData("\n7,19:00,23:50\n~", "7 19:00-23:50 days=2")]
    [InlineData(",work\n7,9:12,11:00,1:48\n~", "7 9:12-11:00 work=1:48 days=2")]
    [InlineData(",days\n7,9:12,9:48,2", "7 9:12-33:48 days=2")]
    [InlineData(",拘束時間\n7,6:00,15:00,33:00", "7 6:00-39:00 work=33:00")]
    [InlineData(",労働時間\n7,9:12,9:48,16:00", "7 9:12-33:48 paid=16:00")]
    [InlineData(",휴일출근,휴일퇴근\n7,9:12,9:48,9:00,10:00\n~", "7 9:12-33:48 holiday=9:00-34:00")]
    [InlineData(",휴일출근,휴일퇴근\n7,9:12,8:48,9:00,10:00\n~", "7 9:12-32:48 holiday=9:00-34:00")]
    public void A_sign_off_just_after_the_sign_on_is_on_the_next_day_if_the_sheet_shows_it(string rest, string duty) =>
        Assert.Equal(duty, Read(Header + rest).Summary());

    [Fact]
    public void A_very_short_duty_is_pointed_out() => Assert.Equal(["UNLIKELY_TIMES"], Read($"{Header}\n7,9:12,9:48").Codes());

    [Theory]
    [InlineData("교번표\n순번,다이아,출근,퇴근,순번,다이아,출근,퇴근\n1,7,6:00,15:00,3,~,,\n2,32,19:00,8:00,4,휴,,")]
    [InlineData("순번,다이아,출근,퇴근,순번,다이아,출근,퇴근\n1,7,6:00,15:00,2,32,19:00,8:00\n3,~,,,4,휴,,")]
    [InlineData("다이아,시각,,다이아,시각,\n,출근,퇴근,,출근,퇴근\n7,6:00,15:00,~,,\n32,19:00,8:00,휴,,")]
    [InlineData("id,on,off,,id,on,off,,id,on,off\n7,6:00,15:00,,~,,,,,,\n32,19:00,8:00,,S,,,,,,")]
    [InlineData("교번,근무시간,교번,근무시간\n7,6:00~15:00,~,\n32,19:00~8:00,휴,")]
    public void Tables_may_stand_side_by_side(string text) => Assert.Equal(Cycle, Read(text).Summary());

    [Theory]
    [InlineData("운휴,", "7 6:00-15:00 holiday=off")]
    [InlineData("運休,運休", "7 6:00-15:00 holiday=off")]
    [InlineData("Not running,", "7 6:00-15:00 holiday=off")]
    [InlineData("-,-", "7 6:00-15:00")]
    public void A_mark_says_that_a_duty_does_not_run(string cells, string duty) =>
        Assert.Equal(duty, Read($"{Header},휴일출근,휴일퇴근\n7,6:00,15:00,{cells}").Summary());

    [Theory]
    [InlineData("id,평일출근,평일퇴근,토요일출근,토요일퇴근\n7,6:00,15:00,,\n8,운휴,운휴,7:00,14:00")]
    [InlineData("id,sign_on,sign_off,토요일출근,토요일퇴근\n7,6:00,15:00,,\n8,,,7:00,14:00")]
    [InlineData("id,day_type,sign_on,sign_off\n7,평일,6:00,15:00\n8,토요일,7:00,14:00")]
    [InlineData("id,평일,토요일\n7,6:00~15:00,\n8,운휴,7:00~14:00")]
    public void A_duty_may_run_on_some_day_types_only(string text) =>
        Assert.Equal("7 6:00-15:00; 8 7:00-14:00 saturday=7:00-14:00 weekday=off holiday=off", Read(text).Summary());

    [Theory]
    [InlineData("다이아,출근,퇴근,출근(평토),퇴근(평토)\n7,19:00,8:00,19:10,8:10", "7 19:00-32:00 평토=19:10-32:10")]
    [InlineData("다이아,휴평 출근,휴평 퇴근,평평 출근,평평 퇴근\n7,19:10,8:10,19:00,8:00", "7 19:00-32:00 휴평=19:10-32:10")]
    [InlineData("id,on,off,weekday-holiday on,weekday-holiday off\n7,19:00,8:00,19:10,8:10", "7 19:00-32:00 weekday-holiday=19:10-32:10")]
    [InlineData("平日,,,休日,,\n行路,出勤,退勤,行路,出勤,退勤\n7,6:00,15:00,807,7:00,14:00", "7 6:00-15:00 holiday=807@7:00-14:00")]
    [InlineData("다이아,평일,휴일\n7,6:00~15:00,운휴", "7 6:00-15:00 holiday=off")]
    [InlineData("다이아,요일,출근,퇴근\n7,평일,6:00,15:00\n7,휴일,7:00,14:00", "7 6:00-15:00 holiday=7:00-14:00")]
    [InlineData("平日\n行路,出勤,退勤\n7,6:00,15:00\n公休\n休日\n行路,出勤,退勤\n807,7:00,14:00\n公休", "7 6:00-15:00 rest=1 holiday=807@7:00-14:00")]
    public void Day_types_are_known_by_header_row_or_title(string text, string duty) => Assert.Equal(duty, Read(text).Summary());

    [Fact]
    public void Standbys_take_the_hours_that_are_given_for_their_length()
    {
        var sheet = Sheet($"{Header}\n대기1,,\n대2,-,-\n대2~\n予備,7:00,15:00");
        Assert.All(Faults(sheet), fault => Assert.Contains("--standby", fault.Fix, StringComparison.Ordinal));

        sheet.Standby.Add(["8:30-17:30", "18:00~9:00"]);
        Assert.Equal("대기1 8:30-17:30; 대2 18:00-33:00; 予備 7:00-15:00", SheetReader.Read(sheet).Summary());
    }

    [Fact]
    public void Each_group_is_a_cycle_of_its_own()
    {
        var sheet = Read($"교번조,순번,{Header},분류,가능 교번조\nA,1,~,,,,\n,2,7,6:00,15:00,주간,A;B\n,3,32,19:00,8:00,,\nB,1,S,,,,\nB,2,8,6:00,15:00,교육,B");

        Assert.Equal("7 6:00-15:00; 32 19:00-32:00; 8 6:00-15:00 rest=1", sheet.Summary());
        Assert.Equal(["A day A+B", "A  ", "B 교육 B"], sheet.Duties.Select(duty => $"{duty.Group} {duty.Class} {string.Join('+', duty.Groups)}"));
        Assert.Empty(sheet.Warnings);
    }

    [Fact]
    public void Warnings_are_in_the_language_asked_for()
    {
        var sheet = Sheet($"{Header}\n7,9:12,9:48\n~\n8,9:00,9:30\n~");
        sheet.Language = "ko";

        Assert.Equal(
            "depot.csv, 2행, C (sign_off)열: \"7\" 사업은 이틀을 차지하므로 다음 날 퇴근하는 것으로 보았습니다(출근부터 24:36). (같은 경우가 1건 더 있습니다.)",
            Assert.Single(SheetReader.Read(sheet).Warnings).Message);
    }
}
