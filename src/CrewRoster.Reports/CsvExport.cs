using CrewRoster.Reports.Tables;
using CsvHelper;

namespace CrewRoster.Reports;

internal static class CsvExport
{
    public static byte[] Write(Table table)
    {
        using var bytes = new MemoryStream();

        // Without the byte order mark, Excel reads Korean text in the computer's legacy encoding.
        using (var csv = CsvWriter.Create(bytes, CsvWriterOptions.Default with { WriteByteOrderMark = true }))
        {
            foreach (var record in table.Rows.Select(row => row.Cells).Prepend(table.Headers))
            {
                foreach (var text in record.Select(cell => cell.Text))
                {
                    // Where Excel splits on semicolons or tabs, what follows one would otherwise start a cell.
                    csv.WriteField(AsText(text), text.AsSpan().ContainsAny(';', '\t') ? CsvQuoting.Always : CsvQuoting.WhenNeeded);
                }

                csv.EndRecord();
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Keeps a spreadsheet from running text as a formula. An apostrophe gets one too, so the reader can undo it.</summary>
    private static string AsText(string text) => text is ['=' or '+' or '-' or '@' or '\'' or '\t' or '\r', ..] ? $"'{text}" : text;
}
