using System.Globalization;
using System.Text.RegularExpressions;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Values;

/// <summary>What the bare numbers of a column mean.</summary>
internal enum NumberStyle
{
    Unclear,
    Hours,
    Minutes,

    /// <summary>0643 or 643.</summary>
    Digits,

    /// <summary>6.43 for 6:43.</summary>
    Dotted,

    /// <summary>0.279861, a time cell that has lost its format.</summary>
    DayFraction,
}

/// <summary>A number with no unit, and the digits that its cell shows.</summary>
internal sealed record BareNumber(double Value, string Whole, string Decimals);

/// <summary>8.30 may be 8:30 or 8:18, and one cell cannot tell. So the style is settled for a whole column at once.</summary>
internal static partial class BareNumbers
{
    private const int EnoughToRuleOutChance = 6;

    public static BareNumber? Parse(Cell cell)
    {
        var text = Folding.Fold(cell.Text).Replace(',', '.');
        if (cell.Kind == CellKind.Number && !Shape().IsMatch(text) && cell.Number % 1 != 0)
        {
            // A format such as 0"시간" shows a rounded number.
            text = cell.Number.ToString("G15", CultureInfo.InvariantCulture);
        }

        if (cell.Kind is not (CellKind.Text or CellKind.Number) || Shape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var value = cell.Kind == CellKind.Number ? cell.Number : double.Parse(text, CultureInfo.InvariantCulture);
        return new BareNumber(value, match.Groups[1].Value, match.Groups[2].Value);
    }

    public static bool LooksLikeTime(Cell cell) => cell.Kind == CellKind.Time || TimeText.Parse(Folding.Fold(cell.Text)) is not null
        || Parse(cell) is { Whole.Length: 3 or 4 } or { Decimals.Length: >= 2 };

    public static NumberStyle StyleOfClocks(IReadOnlyList<BareNumber> numbers)
    {
        if (AreDayFractions(numbers))
        {
            return NumberStyle.DayFraction;
        }

        var dotted = numbers.Count >= EnoughToRuleOutChance && numbers.All(MayBeDotted) && numbers.Any(IsOddAsHours);
        return dotted ? NumberStyle.Dotted : NumberStyle.Digits;
    }

    public static NumberStyle StyleOfDurations(IReadOnlyList<BareNumber> numbers, NumberStyle clocks, bool mayBeShort)
    {
        if (AreDayFractions(numbers) || (clocks == NumberStyle.DayFraction && numbers.All(number => number.Value < 1)))
        {
            return NumberStyle.DayFraction;
        }

        if (numbers.Any(number => number is { Whole: ['0', _, _, _], Decimals: "" }))
        {
            return NumberStyle.Digits;
        }

        if (clocks == NumberStyle.Dotted && numbers.All(MayBeDotted))
        {
            return NumberStyle.Dotted;
        }

        // No column of work or paid time is all under an hour.
        if (!mayBeShort && numbers.All(number => number.Value < 1))
        {
            return NumberStyle.Unclear;
        }

        var surelyHours = numbers.Any(number => number.Decimals.Length > 0 && !MayBeDotted(number));
        return surelyHours || !numbers.Any(IsOddAsHours) ? NumberStyle.Hours : NumberStyle.Unclear;
    }

    public static double? ToMinutes(BareNumber number, NumberStyle style) => style switch
    {
        NumberStyle.Hours when number.Whole.Length <= 2 => Math.Round(number.Value * 60, MidpointRounding.AwayFromZero),
        NumberStyle.Minutes when number.Decimals.Length == 0 => number.Value,
        NumberStyle.Digits when number is { Whole.Length: 3 or 4, Decimals: "" } && number.Value % 100 < 60 =>
            (Math.Floor(number.Value / 100) * 60) + (number.Value % 100),
        NumberStyle.Dotted => (Math.Floor(number.Value) * 60) + Math.Round(number.Value % 1 * 100),
        NumberStyle.DayFraction when IsWhole(number.Value * TimeText.Day) => Math.Round(number.Value * TimeText.Day),
        NumberStyle.Unclear when !IsOddAsHours(number) && number.Value is 0 or >= 1 => ToMinutes(number, NumberStyle.Hours),
        _ => null,
    };

    /// <summary>Whether it reads as hours and minutes but is not a whole, quarter or half hour.</summary>
    public static bool IsOddAsHours(BareNumber number) => MayBeDotted(number) && number.Decimals is not ("00" or "25" or "50");

    private static bool MayBeDotted(BareNumber number) => number is { Whole.Length: <= 2, Decimals: [< '6', _] };

    private static bool AreDayFractions(IReadOnlyList<BareNumber> numbers) =>
        numbers.All(number => number.Value < 3 && IsWhole(number.Value * TimeText.Day))
        && numbers.Any(number => number.Decimals.Length >= 3 && !IsWhole(number.Value * 60));

    private static bool IsWhole(double minutes) => Math.Abs(minutes - Math.Round(minutes)) < 0.01;

    [GeneratedRegex(@"^(?=\.?[0-9])([0-9]{0,6})(?:\.([0-9]{1,20}))?$")]
    private static partial Regex Shape();
}
