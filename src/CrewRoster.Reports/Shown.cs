using System.Globalization;
using System.Text;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Reports;

/// <summary>How times, figures and callers' text appear, on the screen and in files.</summary>
internal static class Shown
{
    /// <summary>A sign-off as a clock shows it, such as 07:42+1.</summary>
    public static string SignOff(int minute)
    {
        var midnights = DutyDefaults.MidnightsUpTo(minute);
        return Words.Clock(minute - (midnights * Duty.MinutesPerDay)) + (midnights > 0 ? $"+{midnights}" : "");
    }

    public static string Span(int signOn, int signOff) => $"{Words.Clock(signOn)}–{SignOff(signOff)}";

    /// <summary>What a roster has in a cell.</summary>
    public static string Mark(CycleDay day) => day.Kind == DayKind.Duty ? day.Link.Id : day.Link.Duty.Slot is null ? $"{day.Letter}" : "R";

    public static string Weekday(DayOfWeek day, Language language) => language.Say($"weekday.{day}".ToLowerInvariant());

    /// <summary>Only our own classes are translated, since a depot may call one anything.</summary>
    public static string Class(string name, Language language) => DutyClass.IsUsual(name) ? language.Term(name) : name;

    /// <summary>With no thousands separator, so that it can be pasted into --target.</summary>
    public static string Penalty(double penalty) => Fixed(penalty, 2);

    public static string Fixed(double value, int decimals) => value.ToString("F" + decimals, CultureInfo.InvariantCulture);

    public static string Percent(double share, int decimals = 1) => Fixed(share * 100, decimals) + "%";

    public static double Seconds(Duration? time) => time is null ? 0 : time.Seconds + (time.Nanos / 1e9);

    /// <summary>As --method takes it.</summary>
    public static string Name(V1.Method method) => method switch
    {
        V1.Method.Genetic => "genetic",
        V1.Method.Exact => "exact",
        V1.Method.PaperGa => "paper-ga",
        V1.Method.PaperIp => "paper-ip",
        _ => "auto",
    };

    /// <summary>In widths of a digit. Korean, Chinese and Japanese characters take two.</summary>
    public static int Width(string text) => text.Sum(character => character >= '\u2E80' ? 2 : 1);

    /// <summary>A control character, or one that turns the direction of its neighbours.</summary>
    public static bool IsUnsafe(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    /// <summary>One safe line of bounded length.</summary>
    public static string Text(string text, int longest = 1000)
    {
        var line = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (line.Length >= longest)
            {
                return line.Append('…').ToString();
            }

            line.Append(rune.IsBmp && IsUnsafe((char)rune.Value) ? " " : rune.ToString());
        }

        return line.ToString();
    }
}
