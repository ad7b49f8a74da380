using System.Text;

namespace CrewRoster.Core.Model;

/// <summary>Times, counts and names as planners write them.</summary>
internal static class Words
{
    private const int QuotedLength = 40;

    public static string Hours(long minutes) => minutes < 0 ? "-" + Hours(-minutes) : $"{minutes / 60}:{minutes % 60:00}";

    public static string Clock(int minute) => $"{minute / 60:00}:{minute % 60:00}";

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>A caller's text, cut short and without control characters, for use in an error.</summary>
    public static string Quote(string text)
    {
        var (shown, length) = (new StringBuilder(), 0);
        foreach (var rune in text.EnumerateRunes())
        {
            if (++length > QuotedLength)
            {
                return $"\"{shown}...\"";
            }

            shown.Append(Rune.IsControl(rune) ? $"\\u{rune.Value:x4}" : rune.ToString());
        }

        return $"\"{shown}\"";
    }
}
