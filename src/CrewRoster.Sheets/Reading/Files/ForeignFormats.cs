using System.Text;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Knows files by their first bytes, since names mislead: many an ".xls" is a web page.</summary>
internal static class ForeignFormats
{
    public const string SaveAs = "Open it in a spreadsheet program and save it as .xlsx or .csv.";

    private static readonly string[] MarkupStarts = ["<?xml", "<!doctype", "<html", "<table", "<meta"];

    private static ReadOnlySpan<byte> CompoundFile => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> Gzip => [0x1F, 0x8B];

    public static bool IsZip(ReadOnlySpan<byte> content) => content is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    public static bool IsCompound(ReadOnlySpan<byte> content) => content.StartsWith(CompoundFile);

    public static SheetException Damaged(Findings findings) => findings.Refusal("The workbook is damaged or incomplete.", SaveAs);

    public static SheetException Encrypted(Findings findings) =>
        findings.Refusal("The workbook is encrypted.", "Open it with its password and save a copy without one.");

    public static void Refuse(ReadOnlySpan<byte> content, Findings findings)
    {
        if (IsCompound(content) && content.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0)
        {
            throw Encrypted(findings);
        }

        if (content.StartsWith("%PDF-"u8))
        {
            throw findings.Refusal("This is a PDF document.", "Give the spreadsheet that it was printed from.");
        }

        if (content.StartsWith(Gzip))
        {
            throw findings.Refusal("This is a gzip archive.", "Unpack it first.");
        }
    }

    public static bool IsMarkup(string text) =>
        MarkupStarts.Any(start => text.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase));
}
