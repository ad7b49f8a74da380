using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class TimeTests
{
    [Theory]
    [InlineData("6:43", "6:43")]
    [InlineData("06:43:00", "6:43")]
    [InlineData("6:43:59", "6:43")]
    [InlineData("6:42:59.9999", "6:43")]
    [InlineData("0643", "6:43")]
    [InlineData("643", "6:43")]
    [InlineData("6:43 PM", "18:43")]
    [InlineData("6:43:00\u202Fp.m.", "18:43")]
    [InlineData("6.43pm", "18:43")]
    [InlineData("18:43 PM", "18:43")]
    [InlineData("6 pm", "18:00")]
    [InlineData("12:05 AM", "0:05")]
    [InlineData("12:05 PM", "12:05")]
    [InlineData("오후 6:43", "18:43")]
    [InlineData("6:43:00 오후", "18:43")]
    [InlineData("오전 12:10", "0:10")]
    [InlineData("오후 6시 43분", "18:43")]
    [InlineData("午後0時5分", "12:05")]
    [InlineData("６：４３", "6:43")]
    [InlineData("6h43", "6:43")]
    [InlineData("6.43 Uhr", "6:43")]
    [InlineData("0.279861111", "6:43")]
    [InlineData("1899-12-30 06:43:00", "6:43")]
    [InlineData("2027-01-04T06:43:00", "6:43")]
    public void A_sign_on_is_read_in_any_spelling(string written, string time) =>
        Assert.Equal($"7 {time}-23:00", Read($"{Header}\n7,{written},23:00").Summary());

    [Theory]
    [InlineData("24:42", "24:42")]
    [InlineData("00:42", "24:42")]
    [InlineData("0:41:01", "24:42")]
    [InlineData("0:42&", "24:42")]
    [InlineData("16:00L", "40:00")]
    [InlineData("2442", "24:42")]
    [InlineData("0:00", "24:00")]
    [InlineData("15:00", "39:00")]
    [InlineData("익일 16:00", "40:00")]
    [InlineData("翌0:42", "24:42")]
    [InlineData("16:00 (+1)", "40:00")]
    [InlineData("1900-01-01 16:00", "40:00")]
    [InlineData("1/1/1900 12:42:00 AM", "24:42")]
    [InlineData("\"1 day, 16:00:00\"", "40:00")]
    public void A_sign_off_counts_from_the_midnight_before_sign_on(string written, string time) =>
        Assert.Equal($"7 15:00-{time}", Read($"{Header}\n7,15:00,{written}").Summary());

    [Theory]
    [InlineData("6:60")]
    [InlineData("6:4")]
    [InlineData("0660")]
    [InlineData("6")]
    [InlineData("6.5")]
    [InlineData("6.43")]
    [InlineData("-6:43")]
    [InlineData("13:00 AM")]
    [InlineData("午前12時")]
    [InlineData("24:10")]
    [InlineData("S4")]
    [InlineData("6:4O")]
    [InlineData("2027-02-30 06:43")]
    public void An_unclear_or_impossible_sign_on_is_refused_by_cell(string written)
    {
        var fault = Fault($"{Header}\n7,{written},23:00");

        Assert.Equal((2, "B (sign_on)", written), (fault.Row, fault.Column, fault.Value));
    }

    [Theory]
    [InlineData("work", "8:30", "8:30")]
    [InlineData("work", "8.5", "8:30")]
    [InlineData("work", "8,5", "8:30")]
    [InlineData("work", "8,25", "8:15")]
    [InlineData("work", "8.67", "8:40")]
    [InlineData("work", "8", "8:00")]
    [InlineData("work", "0830", "8:30")]
    [InlineData("work", "8.5 h", "8:30")]
    [InlineData("work", "8h 30m", "8:30")]
    [InlineData("work", "8시간 30분", "8:30")]
    [InlineData("work", "510분", "8:30")]
    [InlineData("work", "0.354166667", "8:30")]
    [InlineData("work (h)", "8.30", "8:18")]
    [InlineData("근무시간(분)", "510", "8:30")]
    [InlineData("work_minutes", "510", "8:30")]
    public void A_duration_is_read_in_any_spelling(string header, string written, string time) =>
        Assert.Equal($"7 6:00-15:00 work={time}", Read($"id;sign_on;sign_off;{header}\n7;6:00;15:00;{written}").Summary());

    [Theory]
    [InlineData("8.30", "ambiguous")]
    [InlineData("510", "(min)")]
    [InlineData("-1", "not a length")]
    [InlineData("NaN", "not a length")]
    [InlineData("0.25", "fraction of a day")]
    [InlineData("12:01", "39:00")]
    public void An_unclear_or_impossible_duration_is_refused_with_advice(string written, string advice) =>
        Assert.Contains(advice, Fault($"{Header},work\n7,6:00,15:00,{written}").ToString(), StringComparison.Ordinal);

    [Fact]
    public void Work_may_be_three_hours_over_the_span() =>
        Assert.Equal("7 6:00-15:00 work=12:00", Read($"{Header},work\n7,6:00,15:00,12:00").Summary());

    [Fact]
    public void One_plainly_decimal_value_settles_the_others() => Assert.Equal(
        "7 6:00-15:00 work=8:18 paid=8:45", Read($"{Header},work,paid\n7,6:00,15:00,8.30,8.75").Summary());

    [Fact]
    public void A_sheet_full_of_dotted_times_is_read_with_a_warning()
    {
        var sheet = Read("Dienst;Beginn;Ende;Arbeitszeit\n1;6.43;15.10;8.27\n2;7.05;16.00;8.55\n3;13.30;22.19;8.49");

        Assert.Equal("1 6:43-15:10 work=8:27; 2 7:05-16:00 work=8:55; 3 13:30-22:19 work=8:49", sheet.Summary());
        Assert.Equal(["NUMBERS_AS_TIMES"], sheet.Codes());
    }

    [Theory]
    [InlineData("0:00,0:00,")]
    [InlineData("6:00,15:00,48:00")]
    public void Possible_but_unlikely_times_are_warned_of(string cells) =>
        Assert.Equal(["UNLIKELY_TIMES"], Read($"{Header},paid\n7,{cells}").Codes());

    [Fact]
    public void Dates_tell_on_which_day_a_duty_ends()
    {
        var sheet = Read($"{Header}\n7,2027-01-31 08:00,2027-02-01 09:00");

        Assert.Equal("7 8:00-33:00", sheet.Summary());
        Assert.Equal(["DATES_IGNORED"], sheet.Codes());
    }
}
