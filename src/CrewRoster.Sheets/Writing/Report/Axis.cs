namespace CrewRoster.Sheets.Writing.Report;

/// <summary>Maps values from <paramref name="Low"/> to <paramref name="High"/> onto a stretch of a chart.</summary>
internal sealed record Axis(double Low, double High, double Start, double End)
{
    /// <summary>The shortest axis with round ends that covers the values, even when they are equal.</summary>
    public static Axis Over(double low, double high, double start, double end)
    {
        var margin = high - low < Math.Max(0.01, high * 1e-4) ? Math.Max(1, high * 0.05) : 0;
        (low, high) = (Math.Max(0, low - margin), high + margin);
        var step = RoundStep(high - low);
        return new Axis(Math.Floor(low / step) * step, Math.Ceiling(high / step) * step, start, end) { Step = step };
    }

    private double Step { get; init; } = RoundStep(High - Low);

    public double Place(double value) => Start + ((value - Low) / (High - Low) * (End - Start));

    public IEnumerable<double> Ticks() =>
        Enumerable.Range(0, (int)(((High - Low) / Step) + 1e-6) + 1).Select(index => Low + (index * Step));

    /// <summary>1, 2 or 5 times a power of ten, giving two to five steps.</summary>
    private static double RoundStep(double range)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(range / 5)));
        return power * (range / 5 / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
