using System.Globalization;

namespace CrewRoster.Core.Weights;

/// <summary>One cell of an expert's matrix: how many times more its row matters than its column.</summary>
internal static class Comparison
{
    /// <summary>The top of Saaty's scale.</summary>
    public const double Strongest = 9;

    /// <summary>Beyond this, or its reciprocal, a value can only be a slip.</summary>
    public const double Largest = 1000;

    private const double RoundingToTwoDecimals = 0.0051;

    /// <summary>Reads a number or a fraction such as 1/3.</summary>
    public static double? Parse(string text) => text.Split('/') switch
    {
        [var whole] => Number(whole),
        [var above, var below] when Number(below) is > 0 and var divisor => Number(above) / divisor,
        _ => null,
    };

    /// <summary>Whether mirrored cells agree, allowing for rounding as in 3 and 0.33.</summary>
    public static bool AreReciprocal(double a, double b) =>
        Math.Abs(Math.Min(a, b) - (1 / Math.Max(a, b))) <= RoundingToTwoDecimals || Math.Abs((a * b) - 1) <= 0.01;

    public static bool IsOnScale(double value) => value <= Strongest && value >= (1 / Strongest) - RoundingToTwoDecimals;

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;
}
