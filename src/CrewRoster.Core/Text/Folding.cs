using System.Text;

namespace CrewRoster.Core.Text;

/// <summary>Removes differences that a reader does not see. The runtime cannot, since it runs without ICU.</summary>
internal static class Folding
{
    private const string Accented = "àáâäåãçèéêëìíîïñòóôöøùúûü";
    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuu";

    /// <summary>Lower case, with full-width signs, tildes, dashes and spaces as in ASCII and Hangul in whole syllables.</summary>
    public static string Fold(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text.Trim().ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var character in text.Where(character => character is not ((>= '\u200B' and <= '\u200F') or '\uFEFF')))
        {
            if (folded.Length > 0 && Compose(folded[^1], character) is { } syllable)
            {
                folded[^1] = syllable;
            }
            else
            {
                folded.Append(Narrow(character));
            }
        }

        return folded.ToString().Trim();
    }

    /// <summary>A header's letters and digits: "Sign-On " and "sign_on" have one key.</summary>
    public static string Key(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit)
        .Select(letter => Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Unaccented[at] : letter));

    /// <summary>The keys of a list of words.</summary>
    public static string[] Keys(string words) =>
        [.. words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Key)];

    private static char Narrow(char character) => character switch
    {
        >= '！' and <= '～' => char.ToLowerInvariant((char)(character - '！' + '!')),
        '〜' or '∼' or '˜' or '⁓' => '~',
        '–' or '—' or '―' or '−' or '‐' => '-',
        '⁄' => '/',
        _ => char.IsWhiteSpace(character) ? ' ' : char.ToLowerInvariant(character),
    };

    // macOS often spells a syllable as its letters. The arithmetic is Unicode's.
    private static char? Compose(char first, char second) => (first, second) switch
    {
        ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') => (char)(
            '가' + ((((first - 0x1100) * 21) + second - 0x1161) * 28)),
        ( >= '가' and <= '힣', >= '\u11A8' and <= '\u11C2') when (first - '가') % 28 == 0 => (char)(first + second - 0x11A7),
        _ => null,
    };
}
