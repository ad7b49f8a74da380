using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class DayTypeSheetTests
{
    private const string Long = "id,day_type,sign_on,sign_off";

    private readonly ImportSheetResponse roster = Read($"{Header}\n7,6:00,15:00\n8,19:00,8:00");

    [Theory]
    [InlineData($"{Long}\n7,평일,6:00,15:00\n7,휴일,7:00,14:00")]
    [InlineData($"{Long}\n7,Holiday,7:00,14:00")]
    [InlineData("id,holiday sign_on,holiday sign_off\n7,7:00,14:00\n8,,")]
    [InlineData("dia,평일출근,평일퇴근,휴일출근,휴일퇴근\n8,19:00,8:00,,\n8~\n7,6:00,15:00,7:00,14:00")]
    public void A_second_sheet_adds_day_types_to_copies(string text)
    {
        Assert.Equal(
            "7 6:00-15:00 holiday=7:00-14:00; 8 19:00-32:00", Join(text).Summary());
        Assert.Empty(roster.Duties[0].DayTypes);
    }

    [Theory]
    [InlineData($"{Long}\n07,holiday,7:00,14:00", "no duty with this id")]
    [InlineData($"{Long}\n7,,7:00,14:00", "day type is missing")]
    [InlineData($"{Long}\n7,weekday,7:00,14:00", "differ from the duty's own")]
    [InlineData($"{Long}\n7,holiday,7:00,14:00\n7,휴일,7:00,14:30", "already has other times")]
    [InlineData($"{Header}\n7,7:00,14:00", "names no day types")]
    public void A_second_sheet_that_does_not_fit_is_refused(string text, string message) => Assert.Contains(
        message, Assert.Throws<SheetException>(() => Join(text))
            .Message, StringComparison.Ordinal);

    [Fact]
    public void A_row_per_day_type_is_a_whole_sheet_too() => Assert.Equal(
        "7 6:00-15:00 holiday=7:00-14:00; 8 19:00-32:00 평휴=19:00-31:00",
        Read($"{Long}\n7,휴일,7:00,14:00\n7,평일,6:00,15:00\n8,평평,19:00,8:00\n8,평휴,19:00,7:00").Summary());

    private ImportSheetResponse Join(string text) => SheetReader.Join(roster.Duties, null, new() { DayTypes = { Other(text) } });
}
