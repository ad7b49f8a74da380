using System.Text;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access.Keys;

/// <summary>The keys that tokens may be signed with. Each setting takes further ones under labels, for rotation.</summary>
internal static class SigningKeys
{
    private const int ShortestSecretBytes = 32;
    private const string Forms = "an RSA or EC key as PEM, DER, a certificate, a JWK or a JWK set";

    private static readonly Dictionary<string, Func<string, IReadOnlyList<SecurityKey>>> Readers = new()
    {
        ["PublicKey"] = text => Public(Encoding.UTF8.GetBytes(text)),
        ["KeyFile"] = path => Public(Load(path)),
        ["Secret"] = Secret,
        ["SecretFile"] = path => Secret(Load(path)),
        ["SigningKey"] = PublicOrSecret,
    };

    public static IEnumerable<string> Settings => Readers.Keys;

    public static bool AreSet(IConfigurationSection jwt) => Settings.Any(name => Entries(jwt, name).Any());

    public static List<SecurityKey> Read(IConfigurationSection jwt, List<string> faults)
    {
        List<SecurityKey> keys = [];
        foreach (var (name, read) in Readers)
        {
            foreach (var (path, value) in Entries(jwt, name))
            {
                try
                {
                    keys.AddRange(read(value));
                }
                catch (FormatException fault)
                {
                    faults.Add($"{path} {fault.Message}");
                }
            }
        }

        return keys;
    }

    private static IEnumerable<(string Path, string Value)> Entries(IConfigurationSection jwt, string name) =>
        jwt.GetSection(name).AsEnumerable().Where(entry => !string.IsNullOrWhiteSpace(entry.Value))
            .Select(entry => (entry.Key, entry.Value!.Trim()));

    private static IReadOnlyList<SecurityKey> Public(byte[] bytes) => PublicKeys.Read(bytes) is { Count: > 0 } keys
        ? keys
        : throw new FormatException($"holds no public key that can be used. Give {Forms}. A path goes in Access:Jwt:KeyFile.");

    private static IReadOnlyList<SecurityKey> PublicOrSecret(string text)
    {
        if (PublicKeys.Read(Encoding.UTF8.GetBytes(text)) is { Count: > 0 } keys)
        {
            return keys;
        }

        var secret = Secret(text);
        return NotSecrets.Probably(text) is { } kind
            ? throw new FormatException($"looks like {kind}. {Advice(kind)} If it is a shared secret, give it as Access:Jwt:Secret.")
            : secret;
    }

    private static IReadOnlyList<SecurityKey> Secret(string text) => Secret(Encoding.UTF8.GetBytes(text));

    private static IReadOnlyList<SecurityKey> Secret(byte[] bytes)
    {
        if (!System.Text.Unicode.Utf8.IsValid(bytes))
        {
            throw new FormatException("is not text. A shared secret is, such as the output of `openssl rand -hex 32`.");
        }

        var text = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').Trim();
        var secret = Encoding.UTF8.GetBytes(text);
        if (NotSecrets.Plainly(text) is { } kind)
        {
            throw new FormatException($"is {kind}, which cannot serve as a shared secret. {Advice(kind)}");
        }

        return secret.Length >= ShortestSecretBytes
            ? [new SymmetricSecurityKey(secret)]
            : throw new FormatException($"has {secret.Length} bytes. A shared secret needs {ShortestSecretBytes} or more.");
    }

    private static string Advice(string kind) => kind switch
    {
        NotSecrets.KeyMaterial => $"Access:Jwt:PublicKey takes {Forms}.",
        NotSecrets.Location => "Name a file in Access:Jwt:KeyFile or Access:Jwt:SecretFile, or a provider in Access:Jwt:Authority.",
        _ => "Give the value itself.",
    };

    /// <summary>The path is not quoted, in case it is a secret in the wrong setting.</summary>
    private static byte[] Load(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new FormatException(File.Exists(path) ? "names a file that this user cannot read." : "names no file that exists.");
        }
    }
}
