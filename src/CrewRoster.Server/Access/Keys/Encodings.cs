using System.Buffers.Text;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace CrewRoster.Server.Access.Keys;

/// <summary>Undoes the wrappings that a key gathers on its way through shells, vaults and manifests.</summary>
internal static partial class Encodings
{
    private const int MostLayers = 4;
    private const int LargestUnzipped = 1 << 20;

    /// <summary>The bytes themselves, then all that they decode to, the outermost first.</summary>
    public static IEnumerable<byte[]> Readings(byte[] bytes, int layers = MostLayers) =>
        layers == 0 ? [bytes] : Decodings(bytes).SelectMany(inner => Readings(inner, layers - 1)).Prepend(bytes);

    /// <summary>As text, without quotes around it, and with line breaks that were written as \n restored.</summary>
    public static string Text(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), detectEncodingFromByteOrderMarks: true);
        return EscapedBreak().Replace(reader.ReadToEnd(), "\n").Replace("\0", "").Trim().Trim('"', '\'');
    }

    private static IEnumerable<byte[]> Decodings(byte[] bytes)
    {
        if (bytes is [0x1f, 0x8b, 0x08, ..] && Unzip(bytes) is { } unzipped)
        {
            yield return unzipped;
        }

        var text = Text(bytes);
        var unescaped = Uri.UnescapeDataString(text).Replace("\\\"", "\"").Replace("\\/", "/");
        if (unescaped != text)
        {
            yield return Encoding.UTF8.GetBytes(unescaped);
        }

        if (HexPunctuation().Replace(text, "") is { Length: > 0 } hex && hex.Length % 2 == 0 && hex.All(char.IsAsciiHexDigit))
        {
            yield return Convert.FromHexString(hex);
        }

        // A label may come first, as in "ssh-rsa AAAA…" or "data:…;base64,MIIB…".
        var joined = string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        foreach (var run in Base64Run().Matches(text).Take(2).Concat(Base64Run().Matches(joined).Take(2)).Select(match => match.Value).Distinct())
        {
            var url = run.Replace('+', '-').Replace('/', '_');
            yield return Base64Url.DecodeFromChars(Base64Url.IsValid(url) ? url : url.AsSpan(0, url.Length / 4 * 4));
        }
    }

    private static byte[]? Unzip(byte[] bytes)
    {
        try
        {
            using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            var buffer = new byte[LargestUnzipped];
            return buffer[..stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\\+[rn]")]
    private static partial Regex EscapedBreak();

    [GeneratedRegex(@"0x|\\x|[\s:,-]")]
    private static partial Regex HexPunctuation();

    [GeneratedRegex("[A-Za-z0-9+/_-]{32,}")]
    private static partial Regex Base64Run();
}
