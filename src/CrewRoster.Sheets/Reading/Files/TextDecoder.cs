using System.Text;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Turns bytes into text. No byte is ever replaced: text that does not decode is refused.</summary>
internal static class TextDecoder
{
    private const string Choices = "utf-8, utf-16, cp949, shift-jis, gbk or windows-1252";

    // UTF-32 comes first because its mark begins with that of UTF-16.
    private static readonly Encoding[] Marked = [Encoding.UTF32, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    static TextDecoder() => RegisterCodePages();

    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Decode(ReadOnlySpan<byte> content, string encodingName, Findings findings)
    {
        int? named = string.IsNullOrWhiteSpace(encodingName) ? null : CodePageOf(encodingName, findings);
        var codePage = UnicodeCodePage(content, trustZeros: named is null or 1200) ?? named;
        var text = TryDecode(content, codePage ?? Encoding.UTF8.CodePage)
            ?? (codePage is null && !IsDamagedUtf8(content) ? DecodeLegacy(content, findings) : null)
            ?? throw NotValid(content, Encoding.GetEncoding(codePage ?? Encoding.UTF8.CodePage), findings);
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var zero
            ? throw NotText(text.AsSpan(0, zero).Count('\n'), findings)
            : text;
    }

    /// <summary>The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away.</summary>
    private static int? UnicodeCodePage(ReadOnlySpan<byte> content, bool trustZeros)
    {
        foreach (var encoding in Marked)
        {
            if (content.StartsWith(encoding.Preamble))
            {
                return encoding.CodePage;
            }
        }

        var sample = content[..Math.Min(content.Length, 4096)];
        Span<int> zeros = [0, 0];
        for (var index = 0; index < sample.Length; index++)
        {
            zeros[index % 2] += sample[index] == 0 ? 1 : 0;
        }

        var lopsided = Math.Abs(zeros[0] - zeros[1]) > sample.Length / 8;
        return trustZeros && lopsided ? (zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode).CodePage : null;
    }

    public static string? TryDecode(ReadOnlySpan<byte> content, int codePage)
    {
        try
        {
            return Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                .GetString(content);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    // Text in a code page spells some UTF-8 by chance, but never much more of it than it breaks.
    private static bool IsDamagedUtf8(ReadOnlySpan<byte> content)
    {
        var text = Encoding.UTF8.GetString(content);
        var broken = text.AsSpan().Count('\uFFFD');
        return text.Count(character => !char.IsAscii(character)) - broken > 4 * broken;
    }

    private static string DecodeLegacy(ReadOnlySpan<byte> content, Findings findings) =>
        content.TrimEnd((byte)0).IndexOf((byte)0) is >= 0 and var zero
            ? throw NotText(content[..zero].Count((byte)'\n'), findings)
            : LegacyEncodings.Decode(content, findings) ?? throw findings.Refusal(
                $"Line {FirstBrokenLine(content, Encoding.UTF8)} is not UTF-8, and the text does not show which encoding it has.",
                $"Name it with --encoding ({Choices}), or save the file as UTF-8.");

    private static SheetException NotValid(ReadOnlySpan<byte> content, Encoding encoding, Findings findings) => findings.Refusal(
        $"Line {FirstBrokenLine(content, encoding)} is not valid {encoding.WebName} text.",
        $"Retype that line, or name the file's encoding with --encoding: {Choices}.");

    private static int FirstBrokenLine(ReadOnlySpan<byte> content, Encoding encoding)
    {
        var marking = Encoding.GetEncoding(encoding.CodePage, encoding.EncoderFallback, new DecoderReplacementFallback("\uFFFD"));
        return marking.GetString(content).TakeWhile(character => character != '\uFFFD').Count(character => character == '\n') + 1;
    }

    private static SheetException NotText(int linesBefore, Findings findings) => findings.Refusal(
        $"The file is neither text nor a workbook: line {linesBefore + 1} has a zero byte.", ForeignFormats.SaveAs);

    private static int CodePageOf(string name, Findings findings)
    {
        try
        {
            return string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant() switch
            {
                "utf8" or "utf8sig" or "utf8bom" => Encoding.UTF8.CodePage,
                "utf16" or "utf16le" => Encoding.Unicode.CodePage,
                "cp949" or "949" or "ms949" or "windows949" or "uhc" or "euckr" => 949,
                "cp932" or "932" or "ms932" or "windows31j" or "shiftjis" or "sjis" => 932,
                "cp1252" or "1252" or "windows1252" => 1252,
                _ => Encoding.GetEncoding(name.Trim()).CodePage,
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw findings.Refusal($"There is no encoding called {SheetFault.Quote(name)}.", $"Give --encoding {Choices}.");
        }
    }
}
