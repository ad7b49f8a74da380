using CrewRoster.Server.Access.Keys;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access;

/// <summary>Turns "Access:Jwt" into what a token must satisfy.</summary>
internal static class JwtSettings
{
    /// <returns>Null when the section is absent.</returns>
    public static TokenValidationParameters? Read(IConfigurationSection section, List<string> faults)
    {
        if (!section.GetChildren().Any() && string.IsNullOrEmpty(section.Value))
        {
            return null;
        }

        faults.AddRange(AccessSettings.UnknownKeys(section, ["Authority", "Issuer", "Audience", .. SigningKeys.Settings]));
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

        switch (Setting("Authority"), SigningKeys.AreSet(section))
        {
            case ({ } authority, false):
                parameters.ConfigurationManager = Discovery(authority, faults);
                break;
            case (null, true):
                parameters.IssuerSigningKeys = SigningKeys.Read(section, faults);
                if (parameters.ValidIssuer is null)
                {
                    faults.Add("Access:Jwt:Issuer is missing. Without Access:Jwt:Authority, set it to the tokens' 'iss' claim.");
                }

                break;
            default:
                faults.Add("Set exactly one of Access:Jwt:Authority (an OpenID Connect provider) and keys of your own "
                    + $"({string.Join(", ", SigningKeys.Settings)}).");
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
}
