namespace CrewRoster.Benchmark.Support;

/// <summary>Prints Markdown a row at a time, as the figures come.</summary>
internal static class Table
{
    public static void Head(params string[] columns)
    {
        Row(columns);
        Console.WriteLine($"|---|{string.Concat(columns.Skip(1).Select(_ => "--:|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Points(double hundredths) => $"{hundredths / 100:F2}";

    public static string Seconds(double? seconds) => seconds is null ? "never" : seconds < 1 ? $"{seconds:F3}" : $"{seconds:F1}";

    public static string Gap(long penalty, long? bound) => bound is null ? "" : $"{100.0 * (penalty - bound) / Math.Max(1, penalty):F2}%";
}
