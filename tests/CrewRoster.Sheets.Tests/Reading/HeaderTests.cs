using CrewRoster.Sheets.Reading;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class HeaderTests
{
    [Theory]
    [InlineData("id,sign_on,sign_off,work,night,paid,days,rest_days")]
    [InlineData(" Duty ID ,Sign-On,SIGN OFF,Work hours,Night (h:mm),Paid time,Days,Rest days")]
    [InlineData("다이아,출근 시간,퇴근 시간,근무시간,야간시간,사업시간,일수,휴일")]
    [InlineData("ＤＩＡ,출근(sign on),퇴근(sign off),근무,야간,사업,일수,휴일 수")]
    [InlineData("\u1103\u1161\u110B\u1175\u110B\u1161,출근,퇴근,근무,야간,사업,일수,휴일")]
    [InlineData("行路番号,出勤時刻,退勤時刻,拘束時間,深夜時間,労働時間,日数,休日")]
    [InlineData("Dienst-Nr.,Dienstbeginn,Dienstende,Arbeitszeit,Nacht,Bezahlt,Tage,Ruhetage")]
    public void Headers_are_known_in_any_case_spacing_and_order(string header)
    {
        const string row = "0412,19:00,8:00,11:00,5:00,12:00,3,2";
        const string duty = "0412 19:00-32:00 work=11:00 night=5:00 paid=12:00 days=3 rest=2";
        static string Backwards(string line) => string.Join(',', line.Split(',').Reverse());

        Assert.Equal(duty, Read($"{header}\n{row}").Summary());
        Assert.Equal(duty, Read($"{Backwards(header)}\n{Backwards(row)}").Summary());
    }

    [Theory]
    [InlineData("dia,평일출근,평일퇴근,토요일 출근,토요일 퇴근")]
    [InlineData("평일 다이아,평일출근,평일퇴근,토요일출근,토요일퇴근")]
    [InlineData("dia,출근(평일),퇴근(평일),출근(토),퇴근(토)")]
    [InlineData("id,sign_on,sign_off,Sat start,Sat end")]
    [InlineData("id,weekday_sign_on,weekday_sign_off,sign_on_saturday,sign_off_saturday")]
    [InlineData("교번표,,,,\n다이아,평일,,토요일,\n,출근,퇴근,출근,퇴근")]
    [InlineData(",Weekday,,Saturday,\nid,start,end,start,end")]
    [InlineData("다이아,출근,퇴근,토요일,\n,,,출근,퇴근")]
    [InlineData(",,,Saturday,\nid,start,end,start,end")]
    [InlineData("行路,平日,平日,土曜,土曜\n,出勤,退勤,出勤,退勤")]
    public void Day_types_are_known_in_one_row_or_two(string header) =>
        Assert.Equal("7 6:00-15:00 saturday=7:00-14:00", Read($"{header}\n7,6:00,15:00,7:00,14:00").Summary());

    [Theory]
    [InlineData("dia,학기출근,학기퇴근,방학출근,방학퇴근")]
    [InlineData("dia,학기,,방학,\n,출근,퇴근,출근,퇴근")]
    public void A_depot_can_have_day_types_of_its_own(string header)
    {
        var sheet = Read($"{header}\n7,19:00,8:00,19:00,7:30");

        Assert.Equal("7 19:00-32:00 방학=19:00-31:30", sheet.Summary());
        Assert.Equal(["MAIN_DAY_TYPE", "DAY_TYPE_ASSUMED"], sheet.Codes());
    }

    [Fact]
    public void Weekday_times_are_the_main_ones_wherever_they_stand() => Assert.Equal(
        "7 6:00-15:00 work=8:00 holiday=7:00-14:00",
        Read("dia,휴일,,,평일,,\n,출근,퇴근,근무시간,출근,퇴근,근무시간\n7,7:00,14:00,6:00,6:00,15:00,8:00").Summary());

    [Fact]
    public void Day_types_may_stand_under_the_times() => Assert.Equal(
        "7 6:00-15:00 holiday=7:00-14:00", Read("다이아,출근,,퇴근,\n,평일,휴일,평일,휴일\n7,6:00,7:00,15:00,14:00").Summary());

    [Theory]
    [InlineData("다이아,출근시,출근분,퇴근시,퇴근분")]
    [InlineData("다이아,출근,,퇴근,\n,시,분,시,분")]
    [InlineData("id,start hour,start minute,end hour,end minute")]
    public void Hours_and_minutes_in_columns_of_their_own_are_refused(string header) =>
        Assert.NotEmpty(Faults(Sheet($"{header}\n7,6,43,15,10")));

    [Fact]
    public void A_rest_code_on_a_day_type_means_that_the_duty_does_not_run()
    {
        var sheet = Read($"{Header},휴일출근,휴일퇴근\n7,6:00,15:00,S4,\n8,6:00,15:00,운휴,운휴\n9,6:00,15:00,,");

        Assert.Equal("7 6:00-15:00 holiday=off; 8 6:00-15:00 holiday=off; 9 6:00-15:00", sheet.Summary());
        Assert.Equal(["NO_TIMES_ON_DAY_TYPE"], sheet.Codes());
    }

    [Theory]
    [InlineData("7:00,", "E (holiday sign_off)")]
    [InlineData("S4,14:00", "D (holiday sign_on)")]
    [InlineData("7:O0,14:00", "D (holiday sign_on)")]
    public void Half_a_day_types_times_are_refused(string cells, string column) =>
        Assert.Equal(column, Fault($"{Header},휴일출근,휴일퇴근\n7,6:00,15:00,{cells}").Column);

    [Theory]
    [InlineData("id,sign_on,leave", "no sign_off. Not understood: C \"leave\".")]
    [InlineData("id,sign_on,sign_off,출근", "both hold sign_on")]
    [InlineData("id,sign_on,sign_off,dia", "both hold id")]
    [InlineData("id,sign_on,sign_off,saturday sign_on", "saturday sign_off")]
    [InlineData("Tour,Ab,An", "No header")]
    public void A_header_that_lacks_or_repeats_a_field_is_refused(string header, string message) =>
        Assert.Contains(message, Fault($"{header}\n7,6:00,15:00").Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("rest_dyas", true)]
    [InlineData("nigt", true)]
    [InlineData("paied", true)]
    [InlineData("name", false)]
    public void A_misspelt_header_is_pointed_out(string header, bool isPointedOut) =>
        Assert.Equal(isPointedOut, Read($"{Header},{header}\n7,6:00,15:00,1").Codes().Contains("HEADER_MISSPELT"));

    [Fact]
    public void A_vague_header_is_the_id_only_when_there_is_no_other()
    {
        var sheet = Read("번호,교번,출근,퇴근\n1,7,6:00,15:00");

        Assert.Equal("7 6:00-15:00", sheet.Summary());
        Assert.Equal(["ID_COLUMN_ASSUMED"], sheet.Codes());
    }

    [Theory]
    [InlineData("Tour,Ab,An,Sa ab,Sa an", "tour=id,Ab=sign_on,AN=퇴근,Sa ab=saturday sign_on,Sa an=saturday sign_off")]
    [InlineData("Tour,Ab,An,Sa ab,Sa an", "A=id,B=sign_on,C=sign_off,D=saturday sign_on,E=saturday sign_off")]
    [InlineData("North depot", "A=id,B=sign_on,C=sign_off,D=saturday sign_on,E=saturday sign_off")]
    [InlineData("", "D=saturday sign_on,E=saturday sign_off")]
    [InlineData("Tour,sign_on,sign_off,sat on,sat off,id", "Tour=id")]
    [InlineData("dia,sign_on,sign_off,sat on,sat off,id", "id=ignore")]
    public void Other_headers_can_be_mapped(string header, string mapping)
    {
        var sheet = Sheet($"{header}\n7,6:00,15:00,7:00,14:00");
        sheet.Columns.Add(mapping.Split(',').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]));

        Assert.Equal("7 6:00-15:00 saturday=7:00-14:00", SheetReader.Read(sheet).Summary());
    }

    [Theory]
    [InlineData("Pause", "work", "No header is called")]
    [InlineData("H", "work", "no such column")]
    [InlineData("BL", "work", "no such column")]
    [InlineData("id", "colour", "not a field")]
    public void A_mapping_that_cannot_apply_is_refused(string header, string field, string message)
    {
        var sheet = Sheet($"{Header}\n7,6:00,15:00");
        sheet.Columns[header] = field;

        Assert.Contains(message, Assert.Single(Faults(sheet)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("BL", 64)]
    [InlineData("ALO", 1003)]
    public void A_wide_sheet_is_read_and_any_of_its_columns_can_be_mapped(string letters, int width)
    {
        var others = Enumerable.Range(4, width - 3).ToList();
        var sheet = Sheet($"{Header},{string.Join(',', others.Select(column => $"note {column}"))}\n7,6:00,15:00,{string.Join(',', others.Select(column => column == width ? "8:00" : "x"))}");
        sheet.Columns[letters] = "work";

        Assert.Equal("7 6:00-15:00 work=8:00", SheetReader.Read(sheet).Summary());
    }

    [Fact]
    public void Without_a_header_three_columns_are_read_with_a_warning()
    {
        var sheet = Read("North depot\n0412,5:28,13:28,Name\nOFF,,\n公休\nT7/8,13:05,24:42");

        Assert.Equal("0412 5:28-13:28 rest=2; T7/8 13:05-24:42 days=1", sheet.Summary());
        Assert.Contains("NO_HEADER", sheet.Codes());
    }

    [Theory]
    [InlineData("7,6:00,15:00,8:30", "D")]
    [InlineData("대04\n7,6:00,15:00", "A (id)")]
    public void Without_a_header_nothing_that_matters_is_dropped(string text, string column) =>
        Assert.Equal(column, Fault(text).Column);

    [Theory]
    [InlineData("no,name,id,sign_on,sign_off,phone\n1,SECRET,7,6:00,15:00,010-5555-0199")]
    [InlineData("no,name,id,sign_on,sign_off,phone\n1,SECRET,,x,,010-5555-0199\nSECRET\n2,SECRET,7,6:00,15:00,1,SECRET")]
    [InlineData("name,id,sign_on,sign_off,phone\nSECRET,7,6:00,010-5555-0199")]
    [InlineData("id,sign_on,sign_off,name\n7,\"6:00,15:00,SECRET\n8,6:00,15:00,SECRET")]
    [InlineData("id,sign_on,sign_off,name\n7,\"6:00,15:00,SECRET")]
    [InlineData("name,SECRET,SECRET\nid,7,8\nsign_on,6:00,x\nsign_off,15:00,15:00")]
    [InlineData("name,SECRET,SECRET\nid,7,8\nsign_on,6:00,7:00")]
    [InlineData("By SECRET\nid,sign_on,sign_off\n7,6:00,15:00\n※ Call SECRET on 010-5555-0199")]
    [InlineData("By SECRET\nid,sign_on,sign_off,sign_on,sign_off\n7,6:00,15:00,6:00,15:00")]
    [InlineData("7,6:00,15:00,SECRET,01055550199")]
    public void Unknown_columns_reach_no_duty_warning_or_fault(string text)
    {
        var said = "";
        var refusal = Record.Exception(() => said = Read(text).ToString());

        said += refusal is null
            ? ""
            : string.Concat(Assert.IsType<SheetException>(refusal).Faults.Select(fault => $"{fault}{fault.Value}"));
        Assert.NotEmpty(said);
        Assert.DoesNotMatch("SECRET|5555", said);
    }
}
