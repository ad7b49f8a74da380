using System.Text;
using CrewRoster.Messages.Validation;
using CrewRoster.Reports.Holidays;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Reports.Tests;

public sealed class HolidayTests
{
    /// <summary>
    /// The government's almanac (월력요항) as Hyunbin Seo publishes it in github.com/hyunbinseo/holidays-kr (MIT): basic.json at
    /// 00b0de8 and 2027.json at aab9d62. Its list for 2026 is older than that year's two new holidays, 1 May and 17 July.
    /// </summary>
    [Theory]
    [InlineData(2018, "0101 0215 0216 0217 0301 0505 0507 0522 0606 0613 0815 0923 0924 0925 0926 1003 1009 1225")]
    [InlineData(2019, "0101 0204 0205 0206 0301 0505 0506 0512 0606 0815 0912 0913 0914 1003 1009 1225")]
    [InlineData(2020, "0101 0124 0125 0126 0127 0301 0415 0430 0505 0606 0815 0817 0930 1001 1002 1003 1009 1225")]
    [InlineData(2021, "0101 0211 0212 0213 0301 0505 0519 0606 0815 0816 0920 0921 0922 1003 1004 1009 1011 1225")]
    [InlineData(2022, "0101 0131 0201 0202 0301 0309 0505 0508 0601 0606 0815 0909 0910 0911 0912 1003 1009 1010 1225")]
    [InlineData(2023, "0101 0121 0122 0123 0124 0301 0505 0527 0529 0606 0815 0928 0929 0930 1002 1003 1009 1225")]
    [InlineData(2024, "0101 0209 0210 0211 0212 0301 0410 0505 0506 0515 0606 0815 0916 0917 0918 1001 1003 1009 1225")]
    [InlineData(2025, "0101 0127 0128 0129 0130 0301 0303 0505 0506 0603 0606 0815 1003 1005 1006 1007 1008 1009 1225")]
    [InlineData(2026, "0101 0216 0217 0218 0301 0302 0501 0505 0524 0525 0603 0606 0717 0815 0817 0924 0925 0926 1003 1005 1009 1225")]
    [InlineData(2027, "0101 0206 0207 0208 0209 0301 0501 0503 0505 0513 0606 0717 0719 0815 0816 0914 0915 0916 1003 1004 1009 1011 1225 1227")]
    public void Koreas_holidays_are_the_published_ones(int year, string dates) =>
        Assert.Equal(dates, Read($"{year}-01-01", $"{year}-12-31", new HolidaySource { Country = "kr" }));

    [Theory]
    [InlineData("KR", "2028-10-01", "2028-10-08", "1002 1003 1004 1005")]
    [InlineData("JP", "2026-09-01", "2026-09-30", "0921 0922 0923")]
    [InlineData("JP", "2026-05-01", "2026-05-31", "0503 0504 0505 0506")]
    [InlineData("JP", "2025-02-01", "2025-02-28", "0211 0223 0224")]
    [InlineData("UK", "2027-12-01", "2027-12-31", "1225 1226 1227 1228")]
    [InlineData("GB-SCT", "2027-08-01", "2027-08-31", "0802")]
    [InlineData("DE", "2027-01-01", "2027-01-31", "0101")]
    [InlineData("DE-BY", "2027-01-01", "2027-01-31", "0101 0106")]
    [InlineData("AU-NSW", "2027-10-01", "2027-10-31", "1004")]
    [InlineData("CA-QC", "2027-06-01", "2027-06-30", "0624")]
    [InlineData("NO", "2027-05-01", "2027-05-31", "0501 0506 0516 0517")]
    public void A_country_or_region_is_known_by_its_code(string country, string from, string to, string dates) =>
        Assert.Equal(dates, Read(from, to, new HolidaySource { Country = country }));

    [Theory]
    [InlineData("2027-01-01,2027-03-01", "0101 0301")]
    [InlineData("2027-01-01 2027-03-01; 20270505", "0101 0301 0505")]
    [InlineData("sep=,\r\nHolidays of 2027\r\ndate,name\r\n2027/1/1,1월 1일\r\n\r\n# by decree\r\n2027. 3. 1. 3·1절 # 2027-04-04", "0101 0301")]
    [InlineData("2027년 공휴일\n2027년 2월 6일(토) ~ 2027년 2월 9일(화) 설날", "0206 0207 0208 0209")]
    [InlineData("2027-02-06..2027-02-08\n\"2027-12-25 00:00:00\",\"Christmas\"", "0206 0207 0208 1225")]
    public void A_list_may_have_names_ranges_and_comments(string list, string dates)
    {
        Assert.Equal(dates, Read("2027-01-01", "2027-12-31", new HolidaySource { Dates = list }));
        Assert.Equal(dates, Read("2027-01-01", "2027-12-31", File([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(list)])));
    }

    [Fact]
    public void A_calendars_all_day_events_are_holidays_unless_cancelled_or_only_observed() => Assert.Equal(
        "0101 0206 0207 0208 0505 0606",
        Read("2027-01-01", "2027-12-31", Calendar(
            "DTSTART;VALUE=DATE:20261231\nDTEND;VALUE=DATE:20270102",
            "DTSTART;VALUE=DATE:20270206\nDTEND;VALUE=DATE:20270209",
            "DTSTART;VALUE=DATE:20000505\nRRULE:FREQ=YEARLY",
            "DTSTART;TZID=Asia/Seoul:20270606T000000\nDTEND;TZID=Asia/Seoul:20270606T235900",
            "DTSTART;VALUE=DATE:20270214\nDESCRIPTION:Observance\\nTo hide observances, go to Settings",
            "DTSTART;VALUE=DATE:20270707\nSTATUS:CANCELLED",
            "DTSTART:20270808T090000Z\nDTEND:20270808T170000Z")));

    [Fact]
    public void A_list_adds_to_a_country() =>
        Assert.Equal("0301 0302", Read("2027-03-01", "2027-03-31", new() { Country = "KR" }, new() { Dates = "2027-03-02" }));

    [Theory]
    [InlineData("01/02/2027", "in full")]
    [InlineData("2027-02-06~09", "in full")]
    [InlineData("2027-02-06, 07, 08", "in full")]
    [InlineData("2027-01-01\nSeollal\n2027-03-01", "\"Seollal\"")]
    [InlineData("1.3.2027\n2027-01-01", "\"1.3.2027\"")]
    [InlineData("1 Mar 2027\n2027-01-01", "\"1 Mar 2027\"")]
    [InlineData("2027-02-30", "not a date")]
    [InlineData("2027-01-01 - 2027-12-31", "not a range")]
    [InlineData("# nothing", "no date")]
    [InlineData("BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART", "cannot be read")]
    [InlineData("BEGIN:VCALENDAR\nVERSION:2.0\nEND:VCALENDAR\n", "no all-day event")]
    public void What_might_lose_a_holiday_is_refused(string file, string says) => AssertRefused(File(Encoding.UTF8.GetBytes(file)), 2027, says);

    [Theory]
    [InlineData("XX", 2027, "JP, KR")]
    [InlineData("DE-XX", 2027, "BW, BY")]
    [InlineData("KR-11", 2027, "country alone")]
    [InlineData("KR", 2051, "2018 to 2050")]
    [InlineData("TR", 2150, "not known for those years")]
    public void An_unknown_country_or_year_is_refused(string country, int year, string says) => AssertRefused(new() { Country = country }, year, says);

    private static HolidaySource File(byte[] bytes) => new() { File = ByteString.CopyFrom(bytes) };

    private static HolidaySource Calendar(params string[] events) => File(Encoding.UTF8.GetBytes(
        $"BEGIN:VCALENDAR\nVERSION:2.0\n{string.Concat(events.Select((lines, i) => $"BEGIN:VEVENT\nUID:{i}\n{lines}\nEND:VEVENT\n"))}END:VCALENDAR\n"));

    private static string Read(string from, string to, params HolidaySource[] sources)
    {
        var (faults, first, last) = (new Faults(), DateOnly.Parse(from, null), DateOnly.Parse(to, null));
        var dates = PublicHolidays.Read(sources, first, last, faults);
        Assert.Empty(faults.Kept);
        return string.Join(' ', dates.Where(date => date >= first && date <= last).Order().Select(date => $"{date:MMdd}"));
    }

    private static void AssertRefused(HolidaySource source, int year, string says)
    {
        var faults = new Faults();
        PublicHolidays.Read([source], new(year, 1, 1), new(year, 12, 31), faults);
        Assert.Contains(says, Assert.Single(faults.Kept).Message);
    }
}
