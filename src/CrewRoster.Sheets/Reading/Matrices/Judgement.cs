using System.Globalization;
using System.Text.RegularExpressions;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Matrices;

/// <summary>Reads one comparison as the contract takes it: a number with a decimal point, or a fraction.</summary>
internal static partial class Judgement
{
    private const string Glyphs = "½⅓¼⅕⅙⅐⅛⅑";

    /// <summary>The value, "" for an empty cell, or null after a fault.</summary>
    public static string? Read(Cell cell, Findings findings)
    {
        if (cell.IsBlank || Markers.IsDash(cell.Text))
        {
            return "";
        }

        if (cell.Kind == CellKind.Broken)
        {
            TimeColumn.RefuseBroken(cell, findings);
            return null;
        }

        var text = Normalise(cell);
        double[] parts = NumberOrFraction().IsMatch(text)
            ? [.. text.Split('/').Select(part => double.Parse(part, CultureInfo.InvariantCulture))]
            : [];
        var isDate = parts is [>= TimeText.FirstLikelyDate and < 100_000] || (parts is [] && Date().IsMatch(text));
        if (isDate || cell.Kind is CellKind.Date or CellKind.Time)
        {
            findings.Fault(
                cell, "The spreadsheet has turned a fraction into a date.", "Type it as =1/3, or format the cells as text first.");
            return null;
        }

        if (parts is [] || !parts.All(part => part > 0 && double.IsFinite(part)))
        {
            findings.Fault(
                cell, "This is not a positive number or fraction.", "Write a value from 1/9 to 9, such as 3, 0.5 or 1/3.");
            return null;
        }

        return text;
    }

    public static string Reciprocal(string? value) => value?.Split('/') switch
    {
        [var top, var bottom] => $"{bottom}/{top}",
        [{ Length: > 0 } whole] => $"1/{whole}",
        _ => "",
    };

    private static string Normalise(Cell cell)
    {
        if (cell.Kind == CellKind.Number)
        {
            return cell.Number.ToString("R", CultureInfo.InvariantCulture);
        }

        var text = Folding.Fold(cell.Text).TrimStart('=', '\'').Replace(',', '.');
        return text.Length == 1 && Glyphs.IndexOf(text[0], StringComparison.Ordinal) is >= 0 and var glyph
            ? $"1/{glyph + 2}"
            : string.Join('/', text.Split('/', StringSplitOptions.TrimEntries));
    }

    [GeneratedRegex(@"^([0-9]+(\.[0-9]+)?|\.[0-9]+)(e[-+]?[0-9]{1,2})?(/[0-9]+(\.[0-9]+)?)?$")]
    private static partial Regex NumberOrFraction();

    [GeneratedRegex(@"^([0-9]{1,4}[-/.] ?[0-9]{1,2}[-/.] ?[0-9]{1,4}"
        + @"|[0-9]{1,2}[-. ]+\p{L}{3}|\p{L}{3,4}[-. ]+[0-9]{1,2}$|[0-9]{1,2}[월月])")]
    private static partial Regex Date();
}
