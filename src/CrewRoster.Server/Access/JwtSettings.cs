using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access;

/// <summary>Turns "Access:Jwt" into what a token must satisfy.</summary>
internal static class JwtSettings
{
    private const int ShortestSecretBytes = 32;

    /// <returns>Null when the section is absent.</returns>
    public static TokenValidationParameters? Read(IConfigurationSection section, List<string> faults)
    {
        if (!section.GetChildren().Any() && string.IsNullOrEmpty(section.Value))
        {
            return null;
        }

        faults.AddRange(AccessSettings.UnknownKeys(section, "Authority", "SigningKey", "Issuer", "Audience"));
        string? Setting(string key) => string.IsNullOrWhiteSpace(section[key]) ? null : section[key]!.Trim();
        var parameters = new TokenValidationParameters
        {
            ValidAudience = Setting("Audience"),
            ValidIssuer = Setting("Issuer"),
            ClockSkew = TimeSpan.FromSeconds(30),
        };

        if (parameters.ValidAudience is null)
        {
            faults.Add("Access:Jwt:Audience is missing. Set it to the 'aud' claim of the tokens meant for this service.");
        }

        switch (Setting("Authority"), Setting("SigningKey"))
        {
            case ({ } authority, null):
                parameters.ConfigurationManager = Discovery(authority, faults);
                break;
            case (null, { } signingKey):
                parameters.IssuerSigningKey = SigningKey(signingKey, faults);
                if (parameters.ValidIssuer is null)
                {
                    faults.Add("Access:Jwt:Issuer is missing. With Access:Jwt:SigningKey, set it to the tokens' 'iss' claim.");
                }

                break;
            default:
                faults.Add("Set exactly one of Access:Jwt:Authority (an OpenID Connect provider) and Access:Jwt:SigningKey.");
                break;
        }

        return parameters;
    }

    private static ConfigurationManager<OpenIdConnectConfiguration>? Discovery(string authority, List<string> faults)
    {
        if (!Uri.TryCreate(authority, UriKind.Absolute, out var address)
            || !(address.Scheme == Uri.UriSchemeHttps || (address.Scheme == Uri.UriSchemeHttp && address.IsLoopback)))
        {
            faults.Add($"Access:Jwt:Authority is '{authority}'. Give an https:// address; http:// is for loopback only.");
            return null;
        }

        var client = new HttpClient(new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(5) })
        {
            Timeout = TimeSpan.FromSeconds(10),
        };
        return new ConfigurationManager<OpenIdConnectConfiguration>(
            $"{authority.TrimEnd('/')}/.well-known/openid-configuration",
            new OpenIdConnectConfigurationRetriever(),
            new HttpDocumentRetriever(client) { RequireHttps = address.Scheme == Uri.UriSchemeHttps });
    }

    /// <summary>A public key, in any form, must never be taken for a shared secret: anyone could then sign with it.</summary>
    private static SecurityKey? SigningKey(string text, List<string> faults)
    {
        var isPem = text.Contains("-----BEGIN", StringComparison.Ordinal);
        if (PublicKey(isPem ? text : $"-----BEGIN PUBLIC KEY-----\n{text}\n-----END PUBLIC KEY-----") is { } key)
        {
            return key;
        }

        var secret = Encoding.UTF8.GetBytes(text);
        if (isPem || text.Contains("\"kty\"", StringComparison.Ordinal))
        {
            faults.Add("Access:Jwt:SigningKey is not one RSA or EC key in PEM form. Give the 'BEGIN PUBLIC KEY' block.");
        }
        else if (secret.Length < ShortestSecretBytes)
        {
            faults.Add($"Access:Jwt:SigningKey has {secret.Length} bytes. A shared secret needs {ShortestSecretBytes} or more.");
        }

        return new SymmetricSecurityKey(secret);
    }

    private static SecurityKey? PublicKey(string pem) =>
        FromPem(RSA.Create(), pem) is { } rsa ? new RsaSecurityKey(rsa)
        : FromPem(ECDsa.Create(), pem) is { } curve ? new ECDsaSecurityKey(curve)
        : null;

    private static T? FromPem<T>(T algorithm, string pem)
        where T : AsymmetricAlgorithm
    {
        try
        {
            algorithm.ImportFromPem(pem);
            return algorithm;
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException)
        {
            algorithm.Dispose();
            return null;
        }
    }
}
