using System.Globalization;
using System.Text.RegularExpressions;
using CrewRoster.Sheets.Reading.Values;
using DocumentFormat.OpenXml.Packaging;
using ExcelNumberFormat;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Gives each cell of a workbook its value, from the shared strings and the number formats.</summary>
internal sealed partial class WorkbookValues
{
    private const int LongestFormat = 255;
    private const double LastDate = 2_958_465;

    private readonly List<string> strings;
    private readonly List<uint> styles;
    private readonly Dictionary<uint, string> customFormats = [];
    private readonly Dictionary<uint, (CellKind Kind, NumberFormat Format)> formats = [];

    public WorkbookValues(WorkbookPart book)
    {
        strings = [.. WorkbookFile.Stream(book.SharedStringTablePart, typeof(Xlsx.SharedStringItem)).Cast<Xlsx.RstType>()
            .Select(TextOf)];
        styles = [];
        foreach (var list in WorkbookFile.Stream(book.WorkbookStylesPart, typeof(Xlsx.NumberingFormats), typeof(Xlsx.CellFormats)))
        {
            styles.AddRange(list.Elements<Xlsx.CellFormat>().Select(style => style.NumberFormatId?.Value ?? 0));
            var codes = list.Elements<Xlsx.NumberingFormat>();
            foreach (var format in codes.Where(format => format.FormatCode?.Value?.Length <= LongestFormat))
            {
                customFormats[format.NumberFormatId?.Value ?? 0] = format.FormatCode!.Value!;
            }
        }
    }

    public Cell ToCell(Xlsx.Cell source, int row, int column)
    {
        var stored = source.CellValue?.Text ?? "";
        var cell = new Cell(row, column, stored);
        return source.DataType?.InnerText switch
        {
            "inlineStr" when source.InlineString is { } text => cell with { Raw = TextOf(text) },
            "str" when source.CellValue is not null => cell with { Raw = Unescape(stored) },
            _ when stored.Length == 0 && source.CellFormula is not null => cell with { Raw = "=…", Kind = CellKind.Broken },
            _ when stored.Length == 0 => cell,
            "s" => cell with { Raw = strings[int.Parse(stored, CultureInfo.InvariantCulture)] },
            "b" => cell with { Raw = stored == "0" ? "FALSE" : "TRUE" },
            "e" => cell with { Kind = CellKind.Broken },
            "d" or "inlineStr" => cell,
            _ => Formatted(cell, double.Parse(stored, CultureInfo.InvariantCulture), source.StyleIndex?.Value ?? 0),
        };
    }

    // Japanese workbooks keep a word's pronunciation beside it, which is no part of the text.
    private static string TextOf(Xlsx.RstType item) =>
        Unescape(item.Text?.Text + string.Concat(item.Elements<Xlsx.Run>().Select(run => run.Text?.Text)));

    private static string Unescape(string text) =>
        Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    // The formatter throws on some odd formats, which must not cost the whole workbook.
    private static string Show(double number, NumberFormat format)
    {
        try
        {
            return format.Format(number, CultureInfo.InvariantCulture).Trim();
        }
        catch (Exception error) when (error is ArithmeticException or ArgumentException or InvalidOperationException)
        {
            return "";
        }
    }

    // Formats that a workbook names only by number. From 27 up they are those of Korean and Japanese Excel.
    private static string BuiltIn(uint id) => id switch
    {
        2 or 4 => "0.00",
        (>= 18 and <= 21) or 32 or 33 or 45 or 47 => "h:mm",
        46 => "[h]:mm",
        22 => "yyyy-mm-dd h:mm",
        (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) => "yyyy-mm-dd",
        _ => "General",
    };

    private Cell Formatted(Cell cell, double number, uint style)
    {
        var id = style < styles.Count ? styles[(int)style] : 0;
        if (!formats.TryGetValue(id, out var entry))
        {
            var code = customFormats.GetValueOrDefault(id) ?? BuiltIn(id);
            var format = new NumberFormat(code);
            var showsTime = format.IsTimeSpanFormat
                || (format.IsDateTimeFormat && ShowsTime().IsMatch(Literals().Replace(code, "")));
            formats[id] = entry = (showsTime ? CellKind.Time : format.IsDateTimeFormat ? CellKind.Date : CellKind.Number, format);
        }

        var plain = number.ToString("G15", CultureInfo.InvariantCulture);
        if (number is not (>= 0 and <= LastDate))
        {
            return cell with { Raw = plain };
        }

        var shown = entry.Kind switch
        {
            CellKind.Number when entry.Format.FormatString is "General" or "@" => plain,
            CellKind.Number => Show(number, entry.Format),
            CellKind.Time when number < TimeText.FirstRealDate => TimeText.Format((int)Math.Round(number * 1440)),
            CellKind.Time => $"{DateTime.FromOADate(number):yyyy-MM-dd HH:mm}",
            _ => $"{DateTime.FromOADate(number):yyyy-MM-dd}",
        };
        return cell with { Raw = shown.Length > 0 ? shown : plain, Kind = entry.Kind, Number = number };
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|\\.
        """)]
    private static partial Regex Literals();

    [GeneratedRegex("[hHsS]")]
    private static partial Regex ShowsTime();
}
