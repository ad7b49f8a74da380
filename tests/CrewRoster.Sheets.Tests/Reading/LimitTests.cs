using System.Buffers.Binary;
using System.Text;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using static CrewRoster.Sheets.Tests.Reading.MadeUp;

namespace CrewRoster.Sheets.Tests.Reading;

public sealed class LimitTests
{
    private const string Seven = "<c><v>7</v></c>";

    [Fact]
    public void A_file_past_the_limit_is_refused_without_being_loaded()
    {
        using var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.Write, FileShare.Read, 0, FileOptions.DeleteOnClose);
        file.SetLength(ReadLimits.FileBytes + 1);

        AssertRefusedCheaply("16 MB", () => InputFile.Read(file.Name));
    }

    [Theory]
    [InlineData("no-such-file.csv", "no such file")]
    [InlineData(".", "folder")]
    public void A_path_that_is_no_file_is_refused(string path, string message) =>
        AssertRefusedCheaply(message, () => InputFile.Read(path));

    [Fact]
    public void A_workbook_that_inflates_past_the_limit_is_refused_even_if_it_lies_about_its_size()
    {
        var spaces = new byte[ReadLimits.InflatedBytes];
        Array.Fill(spaces, (byte)' ');
        var bomb = RawWorkbook.Edit(RawWorkbook.WithFirstCell(Seven), RawWorkbook.SheetPart, xml => [.. spaces, .. xml]);
        AssertRefusedCheaply("64 MB", () => SheetReader.Read(bomb));

        // In the archive's directory, the inflated size stands 22 bytes before the name.
        var bytes = bomb.Content.ToByteArray();
        BinaryPrimitives.WriteInt32LittleEndian(
            bytes.AsSpan(bytes.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(RawWorkbook.SheetPart)) - 22), 500);
        AssertRefusedCheaply("damaged", () => SheetReader.Read(Sheet(bytes)));
    }

    [Fact]
    public void A_range_over_the_whole_worksheet_costs_nothing()
    {
        var sheet = RawWorkbook.WithFirstCell(
            Seven, "<mergeCells><mergeCell ref='D1:XFD1048576'/><mergeCell ref='A2:A1048576'/></mergeCells>");
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal("7 6:00-15:00", SheetReader.Read(sheet).Summary());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 * ReadLimits.Megabyte);
    }

    [Fact]
    public void Deep_nesting_is_refused_before_it_can_overflow_the_stack()
    {
        var sheet = RawWorkbook.WithFirstCell($"<c>{string.Concat(Enumerable.Repeat("<a>", 100_000))}</c>");

        AssertRefusedCheaply("deeper", () => SheetReader.Read(sheet));
    }

    [Fact]
    public void An_element_with_endless_attributes_is_refused()
    {
        var sheet = RawWorkbook.WithFirstCell(
            $"<c {string.Concat(Enumerable.Range(0, 20_000).Select(index => $"a{index}='' "))}/>");

        AssertRefusedCheaply("attributes", () => SheetReader.Read(sheet));
    }

    [Theory]
    [InlineData("<c r='ZZZ2'><v>7</v></c>", "more columns")]
    [InlineData("<c r='C2'><v>7</v></c><c r='A2'><v>7</v></c>", "damaged")]
    [InlineData("<c t='s'><v>999</v></c>", "damaged")]
    public void An_impossible_cell_is_refused(string cell, string message) =>
        AssertRefused(message, RawWorkbook.WithFirstCell(cell));

    [Theory]
    [InlineData("x\n", ReadLimits.Rows + 1, "more filled rows")]
    [InlineData("x,", ReadLimits.Columns + 1, "more columns")]
    [InlineData("x", ReadLimits.CellCharacters + 1, "more characters")]
    public void Too_much_text_is_refused(string piece, int times, string message) =>
        AssertRefused(message, Sheet("a,b\n" + string.Concat(Enumerable.Repeat(piece, times))));

    [Fact]
    public void Two_thousand_duties_are_the_most()
    {
        static string List(int count) => Header + string.Concat(Enumerable.Range(0, count).Select(id => $"\n{id},6:00,15:00"));

        Assert.Equal(2000, Read(List(2000)).Duties.Count);
        AssertRefused("2,001 duties", Sheet(List(2001)));
    }

    // Allocation stands for both time and memory, and does not depend on the machine's load.
    [Theory]
    [InlineData("id,sign_on,sign_off,휴일출근,휴일퇴근", "#,19:00,8:00,19:10,8:10\n#~\nS")]
    [InlineData("行路,発,着", "#,6:00,9:00\n,10:00,15:00")]
    [InlineData("id,times", "#,6:00-15:00")]
    [InlineData("week,weekday,id,sign_on,sign_off", "#,Mon,7,6:00,15:00")]
    [InlineData("Week,Mon,Tue,Wed,Thu,Fri", "#,A 6:00-15:00,RD")]
    public void Ten_times_the_duties_cost_about_ten_times_as_much(string header, string rows)
    {
        long Cost(int duties)
        {
            var sheet = Sheet(header + string.Concat(Enumerable.Range(1, duties).Select(id => "\n" + rows.Replace("#", $"{id}", StringComparison.Ordinal))));
            sheet.Order = header.StartsWith("id,sign_on", StringComparison.Ordinal) ? new SheetFile { Content = sheet.Content } : null;
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(duties, SheetReader.Read(sheet).Duties.Count);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Cost(2);

        Assert.InRange(Cost(2000) / (double)Cost(200), 5, 12);
    }

    [Theory]
    [InlineData("id,dep,arr\n7,6:00,6:00", "\n,6:00,6:00", "over 100 lines")]
    [InlineData($"{Header}\n7,6:00,15:00", "\n~", "too many days")]
    [InlineData("id,day_type,sign_on,sign_off", "\n7,type #,6:00,15:00", "too many")]
    public void A_duty_of_endless_lines_is_refused(string start, string line, string message) => AssertRefused(
        message, Sheet(start + string.Concat(Enumerable.Range(0, 500).Select(number => line.Replace("#", $"{number}", StringComparison.Ordinal)))));

    [Fact]
    public void The_list_of_faults_has_an_end() => Assert.Equal(
        "Stopped after 500 faults.", Faults(
            Sheet(Header + string.Concat(Enumerable.Range(0, 600).Select(id => $"\n{id},x,1:00"))))[^1].Message);

    [Theory]
    [InlineData("", "empty")]
    [InlineData(" \n,,\n", "empty")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1", ".xls")]
    [InlineData("\u00D0\u00CF\u0011\u00E0E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0", "encrypted")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("<html><table>", "web page")]
    [InlineData("PK\u0003\u0004 cut short", "damaged")]
    [InlineData("PK\u0005\u0006\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0", ".ods")]
    [InlineData("\u0089PNG\r\n\u001A\n\0\0\0\rIHDR", "neither text")]
    public void Another_kind_of_file_is_named_in_its_refusal(string bytes, string message) =>
        AssertRefused(message, Sheet(bytes, "latin1"));

    private static void AssertRefused(string message, ImportSheetRequest sheet) =>
        Assert.Contains(message, Assert.Single(Faults(sheet)).Message, StringComparison.Ordinal);

    private static void AssertRefusedCheaply(string message, Func<object> read)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains(message, Assert.Throws<SheetException>(read).Message, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 * ReadLimits.Megabyte);
    }
}
