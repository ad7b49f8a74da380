using System.Globalization;
using CrewRoster.V1;

namespace CrewRoster.Cli.Display;

/// <summary>How figures appear. Penalties have no thousands separator, so that they can be pasted into --target.</summary>
internal static class Format
{
    public static string Penalty(double penalty) => Fixed(penalty, 2);

    public static string Fixed(double value, int decimals) => value.ToString("F" + decimals, CultureInfo.InvariantCulture);

    public static string Whole(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Percent(double share, int decimals = 1) => Fixed(share * 100, decimals) + "%";

    public static string Seconds(TimeSpan time) => time.TotalSeconds.ToString("0.##", CultureInfo.InvariantCulture) + " s";

    public static string Count(long count, string one, string? many = null) => $"{count} {(count == 1 ? one : many ?? one + "s")}";

    public static string Name(Method method) => method switch
    {
        Method.Genetic => "genetic",
        Method.Exact => "exact",
        Method.PaperGa => "paper-ga",
        Method.PaperIp => "paper-ip",
        _ => "auto",
    };
}
