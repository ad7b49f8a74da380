using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>A roster that is kept in several files or worksheets.</summary>
public sealed class JoinTests
{
    private const string Weekdays = $"{Header}\n7,6:00,15:00\n8,19:00,8:00\n~\nS";
    private const string List = $"{Header}\n7,6:00,15:00\n8,19:00,8:00\n9,9:12,9:48";

    [Theory]
    [InlineData($"2027 휴일 교번표\n{Header}\n7,7:00,14:00\n8,20:00,7:00\n~\nS", "a.csv", "7:00-14:00", "20:00-31:00")]
    [InlineData($"{Header}\n8,20:00,7:00\n7,7:00,14:00", "in/Holidays 2027.csv", "7:00-14:00", "20:00-31:00")]
    [InlineData("休日\n807,7:00,14:00\n808,20:00,7:00\n明け\n公休", "a.csv", "807@7:00-14:00", "808@20:00-31:00")]
    [InlineData($"日曜・祝日\n{Header}\n8,7:00,14:00\n7,20:00,7:00\n~\nS", "a.csv", "8@7:00-14:00", "7@20:00-31:00")]
    [InlineData($"휴일\n{Header}\n휴,,\n8,20:00,7:00\n~\nS", "a.csv", "off", "20:00-31:00")]
    [InlineData($"휴일\n{Header}\n운휴,,\n8,20:00,7:00\n~\nS", "a.csv", "off", "20:00-31:00")]
    [InlineData($"휴일\n{Header}\n7,운휴,\n8,20:00,7:00\n~\nS", "a.csv", "off", "20:00-31:00")]
    [InlineData("id,day_type,sign_on,sign_off\n7,휴일,,\n8,휴일,20:00,7:00", "a.csv", "off", "20:00-31:00")]
    public void A_day_types_sheet_is_matched_by_row_or_by_id(string text, string name, string first, string second)
    {
        var request = Sheet(Weekdays);
        request.DayTypes.Add(Other(text, name));

        Assert.Equal($"7 6:00-15:00 holiday={first}; 8 19:00-32:00 rest=1 holiday={second}", SheetReader.Read(request).Summary());
    }

    [Fact]
    public void An_exported_order_takes_the_old_cycles_times_by_id()
    {
        var request = Sheet("day,id,sign_on,sign_off,work,night,paid,kind\n1,8,9:00,18:00,,,,duty\n2,7,6:00,15:00,,,,duty\n3,S,,,,,,rest");
        request.DayTypes.Add(Other($"{Header}\n7,7:00,14:00\n8,10:00,17:00\nS"));
        request.DayTypes[0].DayType = "토요일";

        Assert.Equal("8 9:00-18:00 saturday=10:00-17:00; 7 6:00-15:00 rest=1 saturday=7:00-14:00", SheetReader.Read(request).Summary());
    }

    [Theory]
    [InlineData($"{Header}\n7,7:00,14:00", $"평일\n{Header}\n7,6:00,15:00", "7 6:00-15:00 holiday=7:00-14:00")]
    [InlineData($"{Header}\n7,6:00,15:00", "id,day_type,sign_on,sign_off\n7,토,7:00,14:00", "7 6:00-15:00 saturday=7:00-14:00")]
    public void The_first_file_yields_only_to_one_that_is_the_weekdays(string first, string second, string duty)
    {
        var request = Sheet(first);
        request.FileName = "holiday plan.csv";
        request.DayTypes.Add(Other(second));

        Assert.Equal(duty, SheetReader.Read(request).Summary());
    }

    [Fact]
    public void A_cycle_of_another_length_is_not_matched_by_row()
    {
        var request = Sheet(Weekdays);
        request.DayTypes.Add(Other($"휴일\n{Header}\n807,7:00,14:00\n808,20:00,7:00\n~"));

        Assert.All(Faults(request), fault => Assert.Contains("4 days (it has 3)", fault.Fix, StringComparison.Ordinal));
    }

    [Fact]
    public void The_weekdays_worksheet_gives_the_duties_wherever_it_stands() => Assert.Equal(
        "7 6:00-15:00 rest=1 holiday=807@7:00-14:00 saturday=off",
        SheetReader.Read(Workbook(book =>
        {
            book.Add("휴일", $"평일 교번표\n{Header}\n807,7:00,14:00\nS");
            book.Add("표지", "North depot");
            book.Add("토", $"{Header}\n7,운휴\nS");
            book.Add("평일(월~금)", $"{Header}\n7,6:00,15:00\nS");
        })).Summary());

    [Theory]
    [InlineData("교번\n9\n~\n휴1\n8\n8~\n7\n휴2\n휴3")]
    [InlineData("9\n~\nS\n8\n~\n7\nS\nS")]
    [InlineData("9,~,S,8,~,7,S,S")]
    [InlineData("North depot\n순번,다이아,이름\n1,9,가\n2,비번,나\n3,휴,다\n4,8,라\n5,비번,마\n6,7,바\n7,휴,사\n8,휴,아")]
    [InlineData("1,9\n2,~\n3,S\n4,8\n5,~\n6,7\n7,S\n8,S")]
    [InlineData("순서,1,2,3,4\n교번,9,~,S,8\n순서,5,6,7,8\n교번,~,7,S,S")]
    [InlineData("순번,교번,순번,교번\n1,9,5,~\n2,~,6,7\n3,S,7,S\n4,8,8,S")]
    [InlineData($"{Header}\n9,,\n~\nS\n8,,\n~\n7,,\nS\nS")]
    public void An_order_may_hold_ids_and_markers_only(string order)
    {
        var request = Sheet(List);
        request.Order = Other(order);

        Assert.Equal("9 9:12-33:48 rest=1; 8 19:00-32:00; 7 6:00-15:00 rest=2", SheetReader.Read(request).Summary());
    }

    [Theory]
    [InlineData("7\n8\n9\n10", "no duty with this id")]
    [InlineData("7\n8\n9\n7", "repeated from row 1")]
    [InlineData("7\n8\nS", "leaves out \"9\"")]
    public void An_order_must_hold_each_duty_once(string order, string message)
    {
        var request = Sheet(List);
        request.Order = Other(order);

        var fault = Assert.Single(Faults(request));
        Assert.Equal("other.csv", fault.File);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("※ 토요일은 휴일 시각으로 근무", Saturday.Holiday)]
    [InlineData("※ 土曜は休日ダイヤ", Saturday.Holiday)]
    [InlineData("Note: Saturdays count as weekdays", Saturday.Weekday)]
    [InlineData("※ 토요일은 휴일이 아님", Saturday.Unspecified)]
    public void A_note_says_how_saturday_counts_unless_the_request_does(string note, Saturday saturday)
    {
        var request = Sheet($"{Weekdays}\n{note}");
        Assert.Equal(saturday, SheetReader.Read(request).Depot?.Saturday ?? default);

        request.Depot = new Depot { Saturday = Saturday.Weekday };
        Assert.Equal(Saturday.Weekday, SheetReader.Read(request).Depot.Saturday);
    }

    [Theory]
    [InlineData("first,second\n7,8\n41,42")]
    [InlineData("7;8\n7;8\n41;42")]
    public void Ties_are_pairs_of_ids(string ties)
    {
        var request = Sheet($"weekday,{Header}\nMon,7,6:00,15:00\nTue,8,6:00,15:00");
        request.Ties = Other(ties);

        var sheet = SheetReader.Read(request);

        Assert.Equal(new Tie { FirstId = "7", SecondId = "8" }, Assert.Single(sheet.Depot.Ties));
        Assert.Equal(["TIE_UNUSED"], sheet.Codes());
    }
}
