using System.Buffers.Text;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using CrewRoster.Server.Access.Keys;
using Microsoft.Extensions.Configuration;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Tests.Access;

public sealed class SigningKeyTests : IDisposable
{
    private static readonly RSA Rsa = RSA.Create(2048);
    private static readonly ECDsa Curve = ECDsa.Create(ECCurve.NamedCurves.nistP256);
    private static readonly SigningCredentials ByRsa = new(new RsaSecurityKey(Rsa), SecurityAlgorithms.RsaSha256);
    private static readonly SigningCredentials ByCurve = new(new ECDsaSecurityKey(Curve), SecurityAlgorithms.EcdsaSha256);
    private static readonly X509Certificate2 Certificate = new CertificateRequest(
        "CN=made-up", Rsa, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1).CreateSelfSigned(DateTime.UtcNow, DateTime.UtcNow.AddDays(1));

    private readonly string file = Path.GetTempFileName();

    private static byte[] Modulus => Rsa.ExportParameters(false).Modulus!;

    private static string Jwk => $$"""{"kty":"RSA","e":"AQAB","n":"{{Base64Url.EncodeToString(Modulus)}}"}""";

    public void Dispose() => File.Delete(file);

    [Fact]
    public async Task A_public_key_is_read_as_one_in_every_form_and_wrapping()
    {
        string[] texts =
        [
            Rsa.ExportSubjectPublicKeyInfoPem(), Rsa.ExportRSAPublicKeyPem(), Rsa.ExportPkcs8PrivateKeyPem(),
            Certificate.ExportCertificatePem(), Jwk, $$"""{"keys":[{{Jwk}}]}""",
        ];
        byte[][] binaries = [Rsa.ExportSubjectPublicKeyInfo(), Rsa.ExportRSAPublicKey(), Certificate.RawData];
        var forms = texts.SelectMany(Wrappings).Concat(binaries.SelectMany(Wrappings)).Select(text => (text, ByRsa))
            .Concat(Wrappings(Curve.ExportSubjectPublicKeyInfoPem()).Select(text => (text, ByCurve)));

        foreach (var (text, signer) in forms)
        {
            var keys = Read(out var faults, ("SigningKey", text));
            Assert.True(await AcceptsAsync(keys, signer), $"{text}: {string.Concat(faults)}");
            Assert.False(await AcceptsAsync(keys, Tokens.SignedWith(text)), text);
            Assert.Empty(Read(out _, ("Secret", text)));
        }
    }

    [Fact]
    public void Other_public_text_stops_the_start()
    {
        var point = Curve.ExportParameters(false).Q;
        var body = Convert.ToBase64String(Rsa.ExportSubjectPublicKeyInfo());
        byte[] ed25519 = [.. Convert.FromHexString("302A300506032B6570032100"), .. Modulus[..32]];
        string[] texts =
        [
            .. Wrappings(Rsa.ToXmlString(false)), .. Wrappings(ed25519), .. Wrappings(Modulus),
            .. Wrappings([4, .. point.X!, .. point.Y!]), .. Wrappings([2, .. point.X!]),
            .. Wrappings($"ssh-rsa {Convert.ToBase64String([0, 0, 0, 7, .. "ssh-rsa"u8, .. Modulus])} made-up"),
            body[..64], body[..201], Convert.ToBase64String(Rsa.ExportRSAPublicKey())[..64], Jwk[..100],
            Convert.ToBase64String(new X509Certificate2Collection(Certificate).Export(X509ContentType.Pkcs7)!),
            AppContext.BaseDirectory, "/no/such/folder/crewroster/jwt-signing.pem", "/absent/secrets/crewroster/signingkey",
            "secrets/crewroster/production/public-key", @"C:\ProgramData\CrewRoster\KEYS\JWT_2026", "~/K8S/PROD/JWT/2026/RS256/PUBLIC/0001",
            "crewroster-production-token-signing.crt", "https://login.invalid/.well-known/jwks", "${CREWROSTER_PRODUCTION_SIGNING_KEY}",
        ];

        Assert.All(texts, text =>
        {
            Assert.Empty(Read(out var faults, ("SigningKey", text)));
            Assert.StartsWith("Access:Jwt:SigningKey ", Assert.Single(faults));
            Assert.DoesNotContain("bytes", faults[0]);
        });
    }

    [Fact]
    public void Real_secrets_keep_their_bytes()
    {
        var random = new Random(1);
        var secrets = Enumerable.Range(0, 60).Select(draw => random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(b => (byte)b)], 32 + (draw % 3 * 16)))
            .SelectMany(bytes => new[] { Convert.ToBase64String(bytes), Base64Url.EncodeToString(bytes), Convert.ToHexString(bytes) })
            .SelectMany(secret => new[] { secret, $"/{secret[1..]}" })
            .Concat([Tokens.Secret, "correct horse battery staple, twice over", "{x9!%4f$Lq/\\n@7#Zr\"0&vB^m2*Kp}(8Tw)", "서른두 바이트가 넘는 비밀 문장입니다"]);

        Assert.All(secrets, secret => Assert.Equal(
            Encoding.UTF8.GetBytes(secret), Assert.IsType<SymmetricSecurityKey>(Assert.Single(Read(out _, ("SigningKey", secret)))).Key));
    }

    [Fact]
    public void A_secret_that_looks_like_a_path_can_be_declared()
    {
        const string secret = "correct/horse/battery/staple/twice/over";

        Assert.Empty(Read(out var faults, ("SigningKey", secret)));
        Assert.Contains("give it as Access:Jwt:Secret", Assert.Single(faults));
        Assert.Single(Read(out _, ("Secret", secret)));
    }

    [Fact]
    public async Task Files_and_labels_hold_several_keys_during_a_rotation()
    {
        await File.WriteAllBytesAsync(file, Certificate.RawData);
        var keys = Read(out _, ("KeyFile", file), ("PublicKey:next", Curve.ExportSubjectPublicKeyInfoPem()), ("Secret:old", Tokens.Secret));
        Assert.True(await AcceptsAsync(keys, ByRsa) && await AcceptsAsync(keys, ByCurve));
        Assert.True(await AcceptsAsync(keys, Tokens.SignedWith(Tokens.Secret)));
        Assert.Empty(Read(out _, ("SecretFile", file)));

        await File.WriteAllTextAsync(file, $"{Rsa.ExportRSAPublicKeyPem()}\n{Curve.ExportSubjectPublicKeyInfoPem()}\n");
        Assert.Equal(2, Read(out _, ("KeyFile", file)).Count);
        Assert.Empty(Read(out _, ("SecretFile", file)));

        await File.WriteAllTextAsync(file, $"{Tokens.Secret}\n");
        Assert.True(await AcceptsAsync(Read(out _, ("SecretFile", file)), Tokens.SignedWith(Tokens.Secret)));
        Assert.Empty(Read(out _, ("KeyFile", file)));
    }

    [Fact]
    public async Task Only_the_leaf_of_a_chain_signs()
    {
        using var leaf = new CertificateRequest("CN=leaf", Curve, HashAlgorithmName.SHA256).Create(
            Certificate.SubjectName, X509SignatureGenerator.CreateForRSA(Rsa, RSASignaturePadding.Pkcs1), DateTime.UtcNow, DateTime.UtcNow.AddHours(1), [1]);

        var keys = Read(out _, ("PublicKey", $"{leaf.ExportCertificatePem()}\n{Certificate.ExportCertificatePem()}"));

        Assert.Equal((true, false), (await AcceptsAsync(keys, ByCurve), await AcceptsAsync(keys, ByRsa)));
    }

    private static string[] Wrappings(string text) =>
    [
        text, $"\"{text.Replace("\"", "\\\"").Replace("\n", "\\n")}\"", text.Replace("\n", ""), text.Replace('\n', ' '), Uri.EscapeDataString(text),
        Convert.ToBase64String(Encoding.Unicode.GetBytes(text)), .. Wrappings(Encoding.UTF8.GetBytes(text)),
        Convert.ToBase64String(Encoding.UTF8.GetBytes(Convert.ToBase64String(Encoding.UTF8.GetBytes(text)))),
    ];

    private static string[] Wrappings(byte[] bytes) =>
    [
        Convert.ToBase64String(bytes), Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks), Base64Url.EncodeToString(bytes),
        $"base64:{Convert.ToBase64String(bytes)}", Convert.ToHexStringLower(bytes), BitConverter.ToString(bytes).Replace('-', ':'),
    ];

    private static List<SecurityKey> Read(out List<string> faults, params (string Key, string Value)[] settings)
    {
        var configuration = new ConfigurationBuilder()
            .AddInMemoryCollection(settings.Select(pair => KeyValuePair.Create($"Access:Jwt:{pair.Key}", (string?)pair.Value))).Build();
        return SigningKeys.Read(configuration.GetSection("Access:Jwt"), faults = []);
    }

    private static async Task<bool> AcceptsAsync(List<SecurityKey> keys, SigningCredentials signer) =>
        (await new JsonWebTokenHandler().ValidateTokenAsync(
            Tokens.Create(token => token.SigningCredentials = signer),
            new() { IssuerSigningKeys = keys, ValidIssuer = Tokens.Issuer, ValidAudience = "crewroster" })).IsValid;
}
