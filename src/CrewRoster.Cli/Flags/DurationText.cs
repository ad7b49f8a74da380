using System.Globalization;
using System.Text.RegularExpressions;

namespace CrewRoster.Cli.Flags;

/// <summary>Reads "500ms", "1.5s", "2m", "1m30s" or "1h". A bare number is seconds.</summary>
internal static partial class DurationText
{
    public static TimeSpan? Parse(string text)
    {
        var match = Pattern().Match(text.Any(char.IsLetter) ? text : text + "s");
        if (!match.Success)
        {
            return null;
        }

        var seconds = match.Groups["amount"].Captures
            .Select(amount => double.Parse(amount.Value, CultureInfo.InvariantCulture))
            .Zip(match.Groups["unit"].Captures, (amount, unit) => amount * SecondsIn(unit.Value))
            .Sum();
        return seconds <= int.MaxValue ? TimeSpan.FromSeconds(seconds) : null;
    }

    private static double SecondsIn(string unit) => unit switch
    {
        "ms" => 0.001,
        "s" => 1,
        "h" => 3600,
        _ => 60,
    };

    [GeneratedRegex(@"^((?<amount>[0-9]+(\.[0-9]+)?|\.[0-9]+) ?(?<unit>ms|s|min|m|h))+$", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
