using System.Globalization;
using System.Text;

namespace CrewRoster.Sheets.Reading;

/// <summary>One thing wrong with a file. In a JSON file the row is a line and the column is a field's path.</summary>
internal sealed record SheetFault(string File, int? Row, string? Column, string? Value, string Message, string Fix)
{
    private const int LongestQuotation = 60;

    public string? Worksheet { get; init; }

    public bool InJson { get; init; }

    /// <summary>Such as <c>duties.csv, row 4, column C (sign_on)</c>.</summary>
    public string Place => Printable(string.Join(", ", PlaceParts()));

    public override string ToString() => $"{Place}: {Printable($"{(Value is null ? "" : Quote(Value) + ": ")}{Message} {Fix}")}";

    /// <summary>A user's text as it may appear in a message: short, and on one line.</summary>
    public static string Quote(string text) => $"\"{Printable(Shorten(text))}\"";

    public static string Shorten(string text) =>
        text.Length <= LongestQuotation ? text : string.Concat(text.EnumerateRunes().Take(LongestQuotation)) + "…";

    public static string Printable(string text)
    {
        var printable = new StringBuilder();
        foreach (var character in text)
        {
            var hidden = char.GetUnicodeCategory(character) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
            printable.Append(hidden ? $"\\u{(int)character:X4}" : character.ToString());
        }

        return printable.ToString();
    }

    private IEnumerable<string> PlaceParts()
    {
        yield return File;
        if (Worksheet is not null)
        {
            yield return $"worksheet {Quote(Worksheet)}";
        }

        if (Row is not null)
        {
            yield return $"{(InJson ? "line" : "row")} {Row}";
        }

        if (Column is not null)
        {
            yield return $"{(InJson ? "field" : "column")} {Column}";
        }
    }
}
