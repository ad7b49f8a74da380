using System.Globalization;
using System.Text;
using CrewRoster.Reports;
using CrewRoster.Reports.Tables;

namespace CrewRoster.Cli.Display;

/// <summary>A piece of a line. All text reaches the screen through here, so none of it can act as an escape.</summary>
internal sealed class Phrase(string text, Tone tone = Tone.Plain)
{
    public string Text { get; } = Escape(text);

    public Tone Tone => tone;

    public static implicit operator Phrase(string text) => new(text);

    /// <summary>Spells out what would be unsafe to show.</summary>
    private static string Escape(string text)
    {
        if (!text.Any(Shown.IsUnsafe))
        {
            return text;
        }

        var safe = new StringBuilder();
        foreach (var letter in text)
        {
            _ = Shown.IsUnsafe(letter) ? safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}") : safe.Append(letter);
        }

        return safe.ToString();
    }
}
