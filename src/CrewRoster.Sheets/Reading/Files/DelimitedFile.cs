using System.Text.RegularExpressions;
using CsvHelper;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Reads CSV and TSV. Rows are numbered as a spreadsheet program would show them.</summary>
internal static partial class DelimitedFile
{
    private const string Delimiters = ",;\t|";
    private const int SampleLength = 32_000;

    public static Grid Read(string text, Findings findings)
    {
        if (ForeignFormats.IsMarkup(text))
        {
            throw findings.Refusal("This is a web page or an XML file.", ForeignFormats.SaveAs);
        }

        var declared = DeclaredDelimiter().Match(text);
        var delimiter = declared.Success ? declared.Groups[1].Value[0] : Detect(text);
        var budget = new CellBudget(findings.File);
        RefuseEndlessRows(text, delimiter, budget);
        List<Line> rows = [];
        var number = 0;
        var badQuotes = false;
        using var parser = Open(text, delimiter, () => badQuotes = true);
        while (parser.Read())
        {
            var row = ToRow(parser, ++number, budget);

            // A quote that is never closed swallows the rows below it, with whatever they hold.
            if (badQuotes && row.Cells.FirstOrDefault(cell => cell.Raw.AsSpan().ContainsAny('\r', '\n', delimiter)) is { } cell
                && (parser.RawRecord.Count((byte)'"') % 2 == 1 || parser.RawRecord.ContainsAny((byte)'\r', (byte)'\n')))
            {
                findings.FaultWithoutValue(
                    cell, "A quotation mark is not closed, so other cells run into this one.", "Close or remove it.");
            }

            badQuotes = false;
            if (row.Cells.Count > 0 && !(declared.Success && number == 1))
            {
                budget.CountRow();
                rows.Add(row);
            }
        }

        findings.ThrowIfFaulty();
        return new Grid(null, rows) { Text = text };
    }

    private static Line ToRow(CsvReader parser, int number, CellBudget budget)
    {
        budget.CheckRow(number);
        budget.CheckColumn(parser.FieldCount);
        var row = new Line(number) { Fields = parser.FieldCount };
        for (var index = 0; index < parser.FieldCount; index++)
        {
            var field = parser.GetString(index);
            var cell = field.Length > 0 ? new Cell(number, index + 1, Unwrap(field, parser.GetRawSpan(index))) : null;
            if (cell is { IsBlank: false })
            {
                budget.Count(cell);
                row[cell.Column] = cell with { IsDelimited = true };
            }
        }

        return row;
    }

    // ="0412" is how programs keep Excel from dropping a zero. Quotes after a space are left in by the parser.
    private static string Unwrap(string field, ReadOnlySpan<byte> raw) =>
        !raw.StartsWith("\" "u8) && Wrapped().Match(field) is { Success: true } match ? match.Groups[1].Value : field;

    // The parser holds a whole row before it can be counted.
    private static void RefuseEndlessRows(string text, char delimiter, CellBudget budget)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            budget.CheckColumn(line.Count(delimiter));
        }
    }

    /// <summary>The right delimiter leaves the most cells that hold no other delimiter, a decimal comma apart.</summary>
    private static char Detect(string text)
    {
        var sample = text[..Math.Min(text.Length, SampleLength)];
        return Delimiters[1..].Any(sample.Contains) ? Delimiters.MaxBy(delimiter => CleanCells(sample, delimiter)) : Delimiters[0];
    }

    private static int CleanCells(string sample, char delimiter)
    {
        var clean = 0;
        using var parser = Open(sample, delimiter, () => { });
        while (parser.Read())
        {
            clean += parser.FieldCount > 1 ? parser.Current.ToArray().Count(field => !OtherDelimiter().IsMatch(field)) : 0;
        }

        return clean;
    }

    private static CsvReader Open(string text, char delimiter, Action onBadQuotes) => CsvReader.FromText(text, new CsvReaderOptions
    {
        Separator = delimiter,
        HasHeader = false,
        DetectSeparatorHint = false,
        SkipEmptyLines = false,
        OnMalformedRecord = _ => onBadQuotes(),
    });

    [GeneratedRegex("""\A"?sep=([,;\t|:])"?[,;\t ]*(\r|\n|\z)""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredDelimiter();

    [GeneratedRegex("""\A(?:=| +)"([^"]*)" *\z""")]
    private static partial Regex Wrapped();

    [GeneratedRegex(@"[;\t|]|(?<!\d),|,(?!\d)")]
    private static partial Regex OtherDelimiter();
}
