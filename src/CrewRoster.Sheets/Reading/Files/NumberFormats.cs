using System.Globalization;
using System.Text.RegularExpressions;
using CrewRoster.Sheets.Reading.Values;
using ExcelNumberFormat;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Turns a workbook's number into the cell that its format shows: a number, a time or a date.</summary>
internal sealed partial class NumberFormats
{
    private const int LongestFormat = 255;
    private const double LastDate = 2_958_465;

    private readonly Dictionary<string, (CellKind Kind, NumberFormat Format)> formats = [];

    /// <summary>A format is known by its number, unless the workbook spells it out.</summary>
    public Cell Apply(Cell cell, double number, uint id, string? custom)
    {
        var plain = number.ToString("G15", CultureInfo.InvariantCulture);
        if (number is not (>= 0 and <= LastDate))
        {
            return cell with { Raw = plain };
        }

        var (kind, format) = Find(custom?.Length <= LongestFormat ? custom : BuiltIn(id));
        var shown = kind switch
        {
            CellKind.Number when format.FormatString is "General" or "@" => plain,
            CellKind.Number => Show(number, format),
            CellKind.Time when number < TimeText.FirstRealDate => TimeText.Format((int)Math.Round(number * TimeText.Day)),
            CellKind.Time => $"{DateTime.FromOADate(number):yyyy-MM-dd HH:mm}",
            _ => $"{DateTime.FromOADate(number):yyyy-MM-dd}",
        };
        return cell with { Raw = shown.Length > 0 ? shown : plain, Kind = kind, Number = number };
    }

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

    private (CellKind Kind, NumberFormat Format) Find(string code)
    {
        if (!formats.TryGetValue(code, out var entry))
        {
            var format = new NumberFormat(code);
            var showsTime = format.IsTimeSpanFormat || (format.IsDateTimeFormat && ShowsTime().IsMatch(Literals().Replace(code, "")));
            formats[code] = entry = (showsTime ? CellKind.Time : format.IsDateTimeFormat ? CellKind.Date : CellKind.Number, format);
        }

        return entry;
    }

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|\\.
        """)]
    private static partial Regex Literals();

    [GeneratedRegex("[hHsS]")]
    private static partial Regex ShowsTime();
}
