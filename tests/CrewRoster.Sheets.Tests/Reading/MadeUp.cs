using System.Text;
using ClosedXML.Excel;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>Builds made-up sheets, and puts what is read from them in a form that a test can compare at a glance.</summary>
internal static class MadeUp
{
    public const string Header = "id,sign_on,sign_off";

    static MadeUp() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static ImportSheetRequest Sheet(byte[] content) =>
        new() { Content = ByteString.CopyFrom(content), FileName = "depot.csv" };

    public static ImportSheetRequest Sheet(string text, string encoding = "utf-8") =>
        Sheet(Encoding.GetEncoding(encoding).GetBytes(text));

    public static SheetFile Other(string text, string name = "other.csv") => new() { Content = ByteString.CopyFromUtf8(text), FileName = name };

    public static ImportSheetRequest Workbook(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        fill(book);
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return Sheet(stream.ToArray());
    }

    /// <summary>Adds a worksheet of text cells from lines with commas.</summary>
    public static IXLWorksheet Add(this XLWorkbook book, string name, string lines)
    {
        var sheet = book.AddWorksheet(name);
        foreach (var (row, line) in lines.Split('\n').Index())
        {
            foreach (var (column, text) in line.Split(',').Index().Where(cell => cell.Item.Length > 0))
            {
                sheet.Cell(row + 1, column + 1).Value = text;
            }
        }

        return sheet;
    }

    public static ImportSheetResponse Read(string text) => SheetReader.Read(Sheet(text));

    public static IReadOnlyList<SheetFault> Faults(ImportSheetRequest sheet) =>
        Assert.Throws<SheetException>(() => SheetReader.Read(sheet)).Faults;

    public static SheetFault Fault(string text) => Assert.Single(Faults(Sheet(text)));

    public static string[] Codes(this ImportSheetResponse response) => [.. response.Warnings.Select(warning => warning.Code)];

    /// <summary>Such as <c>7 19:00-32:00 work=11:30 rest=1 saturday=19:10-32:05; 8 …</c>, with only what is present.</summary>
    public static string Summary(this ImportSheetResponse response) => string.Join("; ", response.Duties.Select(duty =>
        $"{duty.Id} {Time(duty.SignOnMinute)}-{Time(duty.SignOffMinute)}"
        + (duty.HasWorkMinutes ? $" work={Time(duty.WorkMinutes)}" : "")
        + (duty.HasNightMinutes ? $" night={Time(duty.NightMinutes)}" : "")
        + (duty.HasPaidMinutes ? $" paid={Time(duty.PaidMinutes)}" : "")
        + (duty.HasDays ? $" days={duty.Days}" : "")
        + (duty.RestDays > 0 ? $" rest={duty.RestDays}" : "")
        + string.Concat(duty.DayTypes.Select(times => $" {times.DayType}=" + (times.DutyId.Length > 0 ? $"{times.DutyId}@" : "")
            + (times.NotRunning ? "off" : $"{Time(times.SignOnMinute)}-{Time(times.SignOffMinute)}")))));

    public static string Time(int minutes) => $"{minutes / 60}:{minutes % 60:00}";
}
