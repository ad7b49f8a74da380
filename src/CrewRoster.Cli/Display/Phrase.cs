using System.Globalization;
using System.Text;

namespace CrewRoster.Cli.Display;

internal enum Tone
{
    Plain,
    Faint,
    Strong,
    Good,
    Caution,
    Bad,
}

/// <summary>A piece of a line. All text reaches the screen through here, so none of it can act as an escape.</summary>
internal sealed class Phrase(string text, Tone tone = Tone.Plain)
{
    public string Text { get; } = Escape(text);

    public Tone Tone => tone;

    public static implicit operator Phrase(string text) => new(text);

    /// <summary>Spells out control characters, and those that turn the direction of the text after them.</summary>
    private static string Escape(string text)
    {
        if (!text.Any(IsUnsafe))
        {
            return text;
        }

        var safe = new StringBuilder();
        foreach (var letter in text)
        {
            _ = IsUnsafe(letter) ? safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}") : safe.Append(letter);
        }

        return safe.ToString();
    }

    private static bool IsUnsafe(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
