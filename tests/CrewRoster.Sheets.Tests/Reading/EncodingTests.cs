using System.Text;
using CrewRoster.Sheets.Reading;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class EncodingTests
{
    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-32", "\uFEFF")]
    [InlineData("ks_c_5601-1987", "")]
    public void Korean_headers_settle_the_encoding(string encoding, string mark)
    {
        var sheet = SheetReader.Read(Sheet($"{mark}다이아,출근,퇴근\r\n지선가,6:00,15:00\r\n", encoding));

        Assert.Equal("지선가 6:00-15:00", sheet.Summary());
        Assert.Empty(sheet.Warnings);
    }

    [Theory]
    [InlineData("shift_jis", "行路,出勤,退勤\n予1,6:00,15:00\n公休,,", "予1 6:00-15:00 rest=1")]
    [InlineData("shift_jis", "A1,6:00,15:00\n公休,,", "A1 6:00-15:00 rest=1")]
    [InlineData("ks_c_5601-1987", "A1,6:00,15:00\n휴,,", "A1 6:00-15:00 rest=1")]
    [InlineData("windows-1252", "Service;Début;Fin\nÉté 1;6h00;15h00", "Été 1 6:00-15:00")]
    public void Known_words_settle_the_encoding(string encoding, string text, string duties) =>
        Assert.Equal(duties, SheetReader.Read(Sheet(text, encoding)).Summary());

    [Theory]
    [InlineData("ks_c_5601-1987", "지3")]
    [InlineData("ks_c_5601-1987", "본선가")]
    [InlineData("shift_jis", "早番あ")]
    [InlineData("windows-1252", "Früh")]
    [InlineData("windows-1252", "Spät Größe")]
    [InlineData("windows-1252", "Dépôt")]
    public void Everyday_letters_settle_the_encoding_with_a_warning(string encoding, string id)
    {
        var sheet = SheetReader.Read(Sheet($"{Header}\n{id},6:00,15:00", encoding));

        Assert.Equal(id, sheet.Duties[0].Id);
        Assert.Equal(["ENCODING_INFERRED"], sheet.Codes());
    }

    [Theory]
    [InlineData("windows-1252", "cp1252", "L’a")]
    [InlineData("windows-1251", "windows-1251", "ночь")]
    public void An_encoding_in_doubt_must_be_named(string encoding, string name, string id)
    {
        var sheet = Sheet($"{Header}\n{id},6:00,15:00", encoding);
        Assert.Contains("--encoding", Assert.Single(Faults(sheet)).Fix, StringComparison.Ordinal);

        sheet.Encoding = name;
        Assert.Equal(id, SheetReader.Read(sheet).Duties[0].Id);
    }

    [Theory]
    [InlineData("utf-8", "not valid utf-8")]
    [InlineData("klingon", "no encoding called")]
    public void A_wrong_encoding_is_refused(string name, string message)
    {
        var sheet = Sheet("다이아,출근,퇴근\n1,6:00,15:00", "ks_c_5601-1987");
        sheet.Encoding = name;

        Assert.Contains(message, Assert.Single(Faults(sheet)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Damaged_utf8_is_not_taken_for_a_code_page() => Assert.Contains(
        "--encoding",
        Assert.Single(Faults(Sheet([.. Encoding.UTF8.GetBytes($"{Header}\nFrüh,6:00,15:00\nSp"), 0xE4, .. "t,7:00,16:00"u8]))).Fix,
        StringComparison.Ordinal);

    [Fact]
    public void A_stray_byte_in_utf8_is_named_by_line() => Assert.Equal(
        "Line 2 is not valid utf-8 text.",
        Assert.Single(Faults(Sheet([.. "다이아,출근,퇴근\n7"u8, 0xE9, .. ",6:00,15:00"u8]))).Message);

    [Theory]
    [InlineData("id,sign_on,sign_off\r7,6:00,15:00\r")]
    [InlineData("id,sign_on,sign_off\r\r\n7,6:00,15:00\r\r\n\u001A")]
    [InlineData("id;sign_on;sign_off;\n7;6:00;15:00;\n;;;\n")]
    [InlineData("id\tsign_on\tsign_off\n7\t6:00\t15:00")]
    [InlineData("id|sign_on|sign_off\n7|6:00|15:00")]
    [InlineData("sep=;\r\nid;sign_on;sign_off\r\n7;6:00;15:00")]
    [InlineData("North depot, group A, spring, draft, 2027\n\nid;sign_on;sign_off\n\n7;6:00;15:00")]
    [InlineData("\"id\", \"sign_on\", \"sign_off\"\n=\"7\", \"6:00\", 15:00\u00A0")]
    [InlineData(",,,\n,id,sign_on,sign_off\n,7,6:00,15:00,,,")]
    public void Any_delimiter_line_end_title_or_padding_gives_the_same(string text)
    {
        var sheet = Read(text);

        Assert.Equal("7 6:00-15:00", sheet.Summary());
        Assert.Empty(sheet.Warnings);
    }

    [Fact]
    public void Rows_are_numbered_as_a_spreadsheet_shows_them() =>
        Assert.Equal(6, Fault($"Title\n\n{Header},note\n7,6:00,15:00,\"two\nlines\"\n\n8,x,15:00,").Row);

    [Fact]
    public void An_unquoted_decimal_comma_is_refused() =>
        Assert.Contains(
            "8,5",
            Fault($"{Header},work,rest_days\n7,6:00,15:00,8,5,\n8,6:00,15:00,8,0\n9,6:00,15:00,8,0").Fix,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("7,6:00,15:00,\"open\n8,7:00,16:00,x")]
    [InlineData("7,6:00,15:00,\"open\n8,7:00,16:00,\"again\n9,7:00,16:00,x")]
    public void An_open_quote_cannot_swallow_duties(string rows)
    {
        var fault = Fault($"{Header},note\n{rows}");

        Assert.Equal((2, "D", null), (fault.Row, fault.Column, fault.Value));
    }
}
