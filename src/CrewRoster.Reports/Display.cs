using System.Globalization;
using System.Text;
using CrewRoster.Core.Model;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Reports;

/// <summary>How times, penalties and callers' text appear in a written file.</summary>
internal static class Display
{
    /// <summary>A duty's times as a clock shows them, such as 19:08–07:42+1.</summary>
    public static string Span(int signOn, int signOff)
    {
        var midnights = (signOff - 1) / Duty.MinutesPerDay;
        var later = midnights > 0 ? $"+{midnights}" : "";
        return $"{Words.Clock(signOn)}–{Words.Clock(signOff - (midnights * Duty.MinutesPerDay))}{later}";
    }

    public static string Penalty(double penalty) => penalty.ToString("N2", CultureInfo.InvariantCulture);

    public static string Percent(double share) => share.ToString("0.0%", CultureInfo.InvariantCulture);

    public static double Seconds(Duration? time) => time is null ? 0 : time.Seconds + (time.Nanos / 1e9);

    /// <summary>In widths of a digit. Korean, Chinese and Japanese characters take two.</summary>
    public static int Width(string text) => text.Sum(character => character >= '\u2E80' ? 2 : 1);

    /// <summary>One line of bounded length, with no control character and none that turns its neighbours' direction.</summary>
    public static string Text(string text, int longest = 1000)
    {
        var line = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (line.Length >= longest)
            {
                return line.Append('…').ToString();
            }

            var unsafeToShow = Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);
            line.Append(unsafeToShow ? " " : rune.ToString());
        }

        return line.ToString();
    }
}
