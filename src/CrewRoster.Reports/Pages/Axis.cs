using System.Globalization;

namespace CrewRoster.Reports.Pages;

/// <summary>The values that are marked along one side of a chart, and where any value lies along it.</summary>
internal sealed record Axis(IReadOnlyList<double> Ticks, Func<double, double> Place)
{
    /// <summary>The shortest axis with round ends that covers the values, even when they are equal.</summary>
    public static Axis OfPenalty(double low, double high, double start, double end)
    {
        var margin = high - low < Math.Max(0.01, high * 1e-4) ? Math.Max(1, high * 0.05) : 0;
        (low, high) = (Math.Max(0, low - margin), high + margin);
        var step = RoundStep(high - low);
        return Linear(Math.Floor(low / step) * step, Math.Ceiling(high / step) * step, step, start, end);
    }

    /// <summary>Most of a long search's gain comes in its first moments, so its time is drawn in powers of ten.</summary>
    public static Axis OfTime(double first, double last, double start, double end)
    {
        var low = Math.Max(Math.Max(first, last / 10_000), 0.001);
        if (last < low * 30)
        {
            return Linear(0, last, RoundStep(last), start, end);
        }

        var powers = Linear(Math.Floor(Math.Log10(low)), Math.Log10(last), 1, start, end);
        return new Axis(
            [.. powers.Ticks.Select(power => Math.Pow(10, power))], time => Math.Max(start, powers.Place(Math.Log10(time))));
    }

    public static string Label(double value) => value.ToString(value < 1e7 ? "#,0.####" : "0.###e0", CultureInfo.InvariantCulture);

    private static Axis Linear(double low, double high, double step, double start, double end) => new(
        [.. Enumerable.Range(0, (int)(((high - low) / step) + 1e-6) + 1).Select(index => low + (index * step))],
        value => start + ((value - low) / (high - low) * (end - start)));

    /// <summary>1, 2 or 5 times a power of ten, giving two to five steps.</summary>
    private static double RoundStep(double range)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(range / 5)));
        return power * (range / 5 / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
