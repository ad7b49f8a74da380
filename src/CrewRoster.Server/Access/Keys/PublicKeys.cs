using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access.Keys;

/// <summary>Reads RSA and EC keys from PEM, DER, certificates, a JWK or a JWK set, in any of the <see cref="Encodings"/>.</summary>
internal static class PublicKeys
{
    /// <returns>Empty if there is none, or if some part cannot be used.</returns>
    public static IReadOnlyList<SecurityKey> Read(byte[] bytes) =>
        Encodings.Readings(bytes).Select(ReadPlain).FirstOrDefault(keys => keys.Count > 0) ?? [];

    private static List<SecurityKey> ReadPlain(byte[] bytes)
    {
        var text = Encodings.Text(bytes);
        if (text.StartsWith('{'))
        {
            return Attempt(() => FromJson(text)) ?? [];
        }

        var blocks = PemBlocks(text) is { Count: > 0 } found ? found : [bytes];
        var keys = WithoutIssuers(blocks).Select(FromDer).ToList();
        return keys.Contains(null) ? [] : [.. keys.OfType<SecurityKey>()];
    }

    private static List<SecurityKey> FromJson(string text)
    {
        var set = new JsonWebKeySet(text);
        if (set.Keys.Count == 0)
        {
            set.Keys.Add(new JsonWebKey(text));
        }

        return [.. set.GetSigningKeys().Where(key => key is AsymmetricSecurityKey)];
    }

    private static List<byte[]> PemBlocks(ReadOnlySpan<char> text)
    {
        List<byte[]> blocks = [];
        for (; PemEncoding.TryFind(text, out var pem); text = text[pem.Location.End..])
        {
            if (text[pem.Label] is not "EC PARAMETERS")
            {
                blocks.Add(Convert.FromBase64String(text[pem.Base64Data].ToString()));
            }
        }

        return blocks;
    }

    /// <summary>The authorities in a certificate's chain vouch for its key. They are not to sign tokens themselves.</summary>
    private static IEnumerable<byte[]> WithoutIssuers(List<byte[]> blocks)
    {
        var certificates = blocks.Select(Certificate).ToList();
        var issuers = certificates.Where(one => one?.Issuer != one?.Subject).Select(one => one?.Issuer).ToHashSet();
        return blocks.Where((_, index) => !issuers.Contains(certificates[index]?.Subject));
    }

    private static SecurityKey? FromDer(byte[] der)
    {
        if (der is not [0x30, ..])
        {
            return null;
        }

        der = Certificate(der)?.PublicKey.ExportSubjectPublicKeyInfo() ?? der;
        return Rsa(key => key.ImportSubjectPublicKeyInfo(der, out _))
            ?? Rsa(key => key.ImportRSAPublicKey(der, out _))
            ?? Rsa(key => key.ImportPkcs8PrivateKey(der, out _))
            ?? Rsa(key => key.ImportRSAPrivateKey(der, out _))
            ?? Curve(key => key.ImportSubjectPublicKeyInfo(der, out _))
            ?? Curve(key => key.ImportPkcs8PrivateKey(der, out _))
            ?? Curve(key => key.ImportECPrivateKey(der, out _));
    }

    private static X509Certificate2? Certificate(byte[] der) =>
        der is [0x30, ..] ? Attempt(() => X509CertificateLoader.LoadCertificate(der)) : null;

    private static SecurityKey? Rsa(Action<RSA> import) => Attempt<SecurityKey>(() =>
    {
        using var key = RSA.Create();
        import(key);
        return new RsaSecurityKey(key.ExportParameters(includePrivateParameters: false));
    });

    private static SecurityKey? Curve(Action<ECDsa> import) => Attempt<SecurityKey>(() =>
    {
        using var key = ECDsa.Create();
        import(key);
        return new ECDsaSecurityKey(ECDsa.Create(key.ExportParameters(includePrivateParameters: false)));
    });

    private static T? Attempt<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException or NotSupportedException)
        {
            return null;
        }
    }
}
