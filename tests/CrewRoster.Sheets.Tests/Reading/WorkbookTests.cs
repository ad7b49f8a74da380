using ClosedXML.Excel;
using CrewRoster.Sheets.Reading;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class WorkbookTests
{
    private const string OneDuty = $"{Header}\n7,6:00,15:00";

    [Theory]
    [InlineData("[h]:mm")]
    [InlineData("h:mm AM/PM")]
    [InlineData("[$-412]AM/PM h\"시\" mm\"분\"")]
    [InlineData("yyyy-mm-dd hh:mm:ss")]
    [InlineData("General")]
    public void Time_cells_are_read_past_24_hours_whatever_they_show(string format)
    {
        var sheet = Workbook(book =>
        {
            var row = book.Add("A", $"{Header},work\n7").Row(2);
            (row.Cell(2).Value, row.Cell(3).Value, row.Cell(4).Value) = (403 / 1440.0, 1990 / 1440.0, 1510 / 1440.0);
            row.Cells(2, 4).Style.NumberFormat.Format = format;
        });

        Assert.Equal("7 6:43-33:10 work=25:10", SheetReader.Read(sheet).Summary());
    }

    [Theory]
    [InlineData(412, "0000", "0412")]
    [InlineData(412, "General", "412")]
    [InlineData(412, "0_ ", "412")]
    [InlineData(3, "\"대\"00", "대03")]
    [InlineData(412, ".0E+0", "412")]
    [InlineData(4.1, "General", "4.1")]
    public void A_number_as_an_id_is_the_text_that_it_shows(double number, string format, string id)
    {
        var sheet = Workbook(book => book.Add("A", OneDuty).Cell(2, 1).SetValue(number).Style.NumberFormat.Format = format);

        Assert.Equal(id, SheetReader.Read(sheet).Duties[0].Id);
    }

    [Theory]
    [InlineData(2, 643, "00\":\"00", "7 6:43-15:00")]
    [InlineData(2, 30, "0000", "7 0:30-15:00")]
    [InlineData(4, 8.3333333, "0.0", "7 6:00-15:00 work=8:20")]
    [InlineData(4, 8.5, "0", "7 6:00-15:00 work=8:30")]
    [InlineData(4, 8.5, "0\"시간\"", "7 6:00-15:00 work=8:30")]
    public void A_number_is_not_rounded_by_its_format(int column, double number, string format, string duty)
    {
        var sheet = Workbook(book =>
            book.Add("A", $"{Header},work\n7,6:00,15:00").Cell(2, column).SetValue(number).Style.NumberFormat.Format = format);

        Assert.Equal(duty, SheetReader.Read(sheet).Summary());
    }

    [Fact]
    public void An_id_that_became_a_date_is_refused()
    {
        var sheet = Workbook(book => book.Add("Roster", OneDuty).Cell(2, 1).Value = new DateTime(2027, 7, 8));

        Assert.StartsWith(
            "depot.csv, worksheet \"Roster\", row 2, column A (id): \"2027-07-08\"",
            $"{Assert.Single(Faults(sheet))}",
            StringComparison.Ordinal);
    }

    [Fact]
    public void Merged_titles_headers_and_days_are_read()
    {
        var sheet = Workbook(book =>
        {
            var page = book.Add("A", "교번표\n순번,다이아,평일,,휴일\n,,출근,퇴근,출근,퇴근\n1,32,19:00,8:00,19:10,8:05\n2\n3,휴\n4");
            foreach (var range in "A1:F1 A2:A3 B2:B3 C2:D2 E2:F2 B4:B5 C4:C5 D4:D5 E4:E5 F4:F5 B6:F7".Split(' '))
            {
                page.Range(range).Merge();
            }
        });

        Assert.Equal("32 19:00-32:00 rest=2 holiday=19:10-32:05", SheetReader.Read(sheet).Summary());
    }

    [Fact]
    public void The_one_visible_worksheet_with_duties_is_chosen()
    {
        var sheet = SheetReader.Read(Workbook(book =>
        {
            book.Add("Cover", "North depot");
            book.Add("Old", $"{Header}\n9,6:00,15:00").Visibility = XLWorksheetVisibility.Hidden;
            book.Add("Roster", OneDuty).Row(2).Hide();
        }));

        Assert.Equal("7 6:00-15:00", sheet.Summary());
        Assert.Equal(["WORKSHEET_CHOSEN", "HIDDEN_ROWS"], sheet.Codes());
    }

    [Fact]
    public void Of_several_worksheets_with_duties_one_must_be_named()
    {
        var sheet = Workbook(book =>
        {
            book.Add("A조", $"{Header}\n9,6:00,15:00");
            book.Add("B조", OneDuty);
        });
        Assert.Contains("--worksheet", Assert.Single(Faults(sheet)).Fix, StringComparison.Ordinal);

        sheet.Worksheet = "C조";
        Assert.Contains("\"A조\", \"B조\"", Assert.Single(Faults(sheet)).Fix, StringComparison.Ordinal);

        sheet.Worksheet = "b조";
        Assert.Equal("7 6:00-15:00", SheetReader.Read(sheet).Summary());
    }

    [Theory]
    [InlineData("<c><f>3+4</f><v>7</v></c>", "7")]
    [InlineData("<c t='str'><f>\"A\"&amp;7</f><v>A7</v></c>", "A7")]
    [InlineData("<c t='inlineStr'><is><r><t>予</t></r><r><t>1</t></r><rPh sb='0' eb='1'><t>ヨ</t></rPh></is></c>", "予1")]
    [InlineData("<c t='inlineStr'><is><t>a_x005F_x0041_</t></is></c>", "a_x0041_")]
    public void A_cell_gives_its_saved_text(string cell, string id) =>
        Assert.Equal(id, SheetReader.Read(RawWorkbook.WithFirstCell(cell)).Duties[0].Id);

    [Theory]
    [InlineData("<c><f>3+4</f></c>")]
    [InlineData("<c><f>3+4</f><v/></c>")]
    [InlineData("<c t='e'><f>Gone!A1</f><v>#REF!</v></c>")]
    public void A_formula_without_a_result_is_refused(string cell) =>
        Assert.Contains("formula", Assert.Single(Faults(RawWorkbook.WithFirstCell(cell))).Message, StringComparison.Ordinal);
}
