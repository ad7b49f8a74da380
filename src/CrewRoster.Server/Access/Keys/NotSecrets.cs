using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace CrewRoster.Server.Access.Keys;

/// <summary>Recognises text that others can know. If it were taken for a shared secret, they could sign tokens with it.</summary>
internal static partial class NotSecrets
{
    public const string KeyMaterial = "a key or a certificate";
    public const string Location = "a path or an address";

    /// <summary>The DER that names RSA, EC, DSA, Ed25519 and Ed448, and that opens a PKCS#1 key of 1,024 to 4,096 bits.</summary>
    private static readonly byte[][] Fingerprints =
    [
        .. "2A864886F70D01 2A8648CE3D 2A8648CE38 06032B6570 06032B6571 8902818100 0A0282010100 8A0282018100 0A0282020100"
            .Split(' ').Select(Convert.FromHexString),
    ];

    /// <summary>What the text plainly is, or null if it may be a secret.</summary>
    public static string? Plainly(string text)
    {
        if (Encodings.Readings(Encoding.UTF8.GetBytes(text)).Any(HoldsKey))
        {
            return KeyMaterial;
        }

        text = text.Trim('"', '\'');
        return Path.Exists(text) || Address().IsMatch(text) || KeyFileName().IsMatch(text) ? Location
            : Placeholder().IsMatch(text) ? "a placeholder that was never filled in"
            : null;
    }

    /// <summary>What the text looks like. The odd real secret does too, so this is for text of no declared kind.</summary>
    public static string? Probably(string text) =>
        LooksLikePath(text.Trim('"', '\'')) ? Location
        : Encodings.Readings(Encoding.UTF8.GetBytes(text), layers: 1).Skip(1).Any(MayBeBareKey) ? KeyMaterial
        : null;

    private static bool HoldsKey(byte[] bytes) =>
        Fingerprints.Any(print => bytes.AsSpan().IndexOf(print) >= 0) || KeyWords().IsMatch(Encodings.Text(bytes)) || IsPoint(bytes);

    private static bool IsPoint(byte[] bytes)
    {
        var xy = bytes is [0x04, .. var rest] && rest.Length % 2 == 0 ? rest : bytes;
        ECCurve? curve = xy.Length switch
        {
            64 => ECCurve.NamedCurves.nistP256,
            96 => ECCurve.NamedCurves.nistP384,
            132 => ECCurve.NamedCurves.nistP521,
            _ => null,
        };
        try
        {
            var point = new ECPoint { X = xy[..(xy.Length / 2)], Y = xy[(xy.Length / 2)..] };
            using var key = curve is null ? null : ECDsa.Create(new ECParameters { Curve = curve.Value, Q = point });
            return key is not null;
        }
        catch (CryptographicException)
        {
            return false;
        }
    }

    /// <summary>A compressed point, or an RSA modulus: a number of a key's size with no small factor.</summary>
    private static bool MayBeBareKey(byte[] bytes)
    {
        var number = new BigInteger(bytes, isUnsigned: true, isBigEndian: true);
        return bytes is [0x02 or 0x03, ..] and { Length: 33 or 49 or 67 }
            || (number.GetBitLength() is 2048 or 3072 or 4096 && Enumerable.Range(2, 1 << 20).All(factor => number % factor != 0));
    }

    /// <summary>Base64 has slashes too, but it is seldom made of words, and never has a dot or starts at a folder that exists.</summary>
    private static bool LooksLikePath(string text) =>
        PathLetters().IsMatch(text)
        && text.AsSpan().ContainsAny('/', '\\')
        && (PathStart().IsMatch(text)
            || (text.Split('/') is ["", { Length: > 0 } top, _, ..] && Directory.Exists($"/{top}"))
            || Word().Matches(text).Sum(word => word.Length) >= 0.65 * text.Count(char.IsLetterOrDigit));

    [GeneratedRegex("""
        (BEGIN|END)[ +_A-Z0-9]*(KEY|CERTIFICATE|PKCS7)|\bkty\W*[:=]|"(x5c|jwks_uri|keys)"\s*:|"[nx]"\s*:\s*"|<(\w+:)?(RSA|ECDSA|EC)KeyValue
        |Modulus[>:=]|Public-Key:|ssh-(rsa|dss|ed25519)|ecdsa-sha2-|^RSA1
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex KeyWords();

    [GeneratedRegex("^([a-z][a-z0-9+]+://|(file|classpath|vault|arn|env):)", RegexOptions.IgnoreCase)]
    private static partial Regex Address();

    [GeneratedRegex(@"\.(pem|crt|cer|cert|der|key|pub|jwks?|json|p12|pfx|p7b|txt|xml)$", RegexOptions.IgnoreCase)]
    private static partial Regex KeyFileName();

    [GeneratedRegex(@"^(\$\{.*\}|\$\(.*\)|\{\{.*\}\}|\$[A-Z_]+|%\w+%|@Microsoft\.KeyVault\(.*)$")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^[\w ./\\:~@$%{}-]+$")]
    private static partial Regex PathLetters();

    [GeneratedRegex(@"^(@?(\.\.?|~|\$\{?\w+\}?|%\w+%|[A-Za-z]:)[/\\]|\\\\|@/|/.*/.*[._-])")]
    private static partial Regex PathStart();

    [GeneratedRegex(@"[a-z]{3,}|[^\x00-\x7f]+")]
    private static partial Regex Word();
}
