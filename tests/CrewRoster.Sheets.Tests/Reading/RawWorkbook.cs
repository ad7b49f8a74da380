using System.IO.Compression;
using System.Text;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Tests.Reading;

/// <summary>Makes workbooks that a library would not write, by editing the XML of one that it did.</summary>
internal static class RawWorkbook
{
    public const string SheetPart = "xl/worksheets/sheet1.xml";

    private static readonly ImportSheetRequest Template = MadeUp.Workbook(book => book.Add("A", "x"));

    /// <summary>A header and one duty from 6:00 to 15:00, whose id is the given cell.</summary>
    public static ImportSheetRequest WithFirstCell(string cell, string afterRows = "")
    {
        static string Cells(string texts) =>
            string.Concat(texts.Split(',').Select(text => $"<c t='inlineStr'><is><t>{text}</t></is></c>"));
        return Edit(Template, SheetPart, _ => Encoding.UTF8.GetBytes($"""
            <worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><dimension ref='A1:XFD1048576'/>
            <sheetData><row>{Cells(MadeUp.Header)}</row><row>{cell}{Cells("6:00,15:00")}</row></sheetData>{afterRows}</worksheet>
            """));
    }

    public static ImportSheetRequest Edit(ImportSheetRequest workbook, string part, Func<byte[], byte[]> change)
    {
        using var file = new MemoryStream();
        file.Write(workbook.Content.Span);
        using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var stream = (archive.GetEntry(part) ?? archive.CreateEntry(part)).Open();
            var before = new byte[stream.Length];
            stream.ReadExactly(before);
            stream.SetLength(0);
            stream.Write(change(before));
        }

        return MadeUp.Sheet(file.ToArray());
    }
}
