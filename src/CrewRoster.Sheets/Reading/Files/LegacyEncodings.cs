using System.Text;
using System.Text.RegularExpressions;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Tells CP949, Shift-JIS, GBK and Windows-1252 apart by what the bytes spell in each.</summary>
internal static partial class LegacyEncodings
{
    private const int SampleLength = 200_000;

    private static readonly (string Name, int CodePage, Func<string, bool> IsEveryday)[] Candidates =
    [
        ("cp949", 949, text => Pairs(text, 949).All(pair => pair is [(>= 0xA1 and <= 0xA9) or (>= 0xB0 and <= 0xC8), >= 0xA1])),
        ("shift-jis", 932, text => Pairs(text, 932).All(pair => pair is [(>= 0x81 and <= 0x83) or (>= 0x87 and <= 0x98), _])),

        // Nearly any Korean text spells everyday Chinese too, so only known words can show GBK.
        ("gbk", 936, _ => false),
        ("windows-1252", 1252, text => !UnlikeWesternText().IsMatch(text)),
    ];

    /// <summary>The text, or null when the evidence does not single out one encoding.</summary>
    public static string? Decode(ReadOnlySpan<byte> content, Findings findings)
    {
        List<(string Name, string Text, int KnownWords, bool IsEveryday)> readings = [];
        foreach (var (name, codePage, isEveryday) in Candidates)
        {
            if (TextDecoder.TryDecode(content, codePage) is { } text)
            {
                var sample = text[..Math.Min(text.Length, SampleLength)];
                readings.Add((name, text, KnownWords(sample), isEveryday(sample)));
            }
        }

        if (readings.FindAll(reading => reading.KnownWords > 0) is [var proven])
        {
            return proven.Text;
        }

        if (readings.FindAll(reading => reading.IsEveryday) is not [var likely])
        {
            return null;
        }

        findings.Warn("ENCODING_INFERRED", null, ("encoding", likely.Name));
        return likely.Text;
    }

    // One syllable or ideograph can appear by accident, so it counts only with a number: 휴1, 대03.
    private static int KnownWords(string text) => text.Split([',', ';', '\t', '|', '"', '\r', '\n'])
        .Count(word => word.Length > 1 && !Ascii.IsValid(word) && !Ascii.IsValid(Folding.Key(word))
            && (Heading.Parse(word).IsKnown || Markers.KindOf(word) != CellRole.Duty || Standby().IsMatch(word)));

    private static IEnumerable<byte[]> Pairs(string text, int codePage) =>
        text.Where(character => !char.IsAscii(character)).Distinct()
            .Select(character => Encoding.GetEncoding(codePage).GetBytes([character]));

    [GeneratedRegex(@"^\s*(대|대기|予|予備|备|备班)\d+\s*$")]
    private static partial Regex Standby();

    // Western text has few signs beyond accented letters, and those stand in words with plain letters.
    [GeneratedRegex(@"[^\x00-\x7FÀ-ÿŒœŠšŽž\u00A0€£§°ºª«»·–—‘’“”„…½¼¾]|[À-ÿ]{3}|(?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])"
        + "|[À-ÿ][€£§°ºª·½¼¾]|[€£§°ºª«»·½¼¾][À-ÿ]")]
    private static partial Regex UnlikeWesternText();
}
