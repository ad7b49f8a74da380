using CrewRoster.Server.Access.Keys;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access;

/// <summary>The checked "Access:Jwt" section: what a token must satisfy.</summary>
internal sealed record JwtSettings(string? Authority, string? Issuer, string? Audience, IReadOnlyList<SecurityKey> Keys)
{
    /// <returns>Null when the section is absent.</returns>
    public static JwtSettings? Read(IConfigurationSection section, List<string> faults)
    {
        if (!section.GetChildren().Any() && string.IsNullOrEmpty(section.Value))
        {
            return null;
        }

        faults.AddRange(AccessSettings.UnknownKeys(section, ["Authority", "Issuer", "Audience", .. SigningKeys.Settings]));
        string? Setting(string key) => string.IsNullOrWhiteSpace(section[key]) ? null : section[key]!.Trim();
        var jwt = new JwtSettings(Setting("Authority"), Setting("Issuer"), Setting("Audience"), SigningKeys.Read(section, faults));
        if (jwt.Audience is null)
        {
            faults.Add("Access:Jwt:Audience is missing. Set it to the 'aud' claim of the tokens meant for this service.");
        }

        if (jwt.Authority is not null == SigningKeys.AreSet(section))
        {
            faults.Add("Set exactly one of Access:Jwt:Authority (an OpenID Connect provider) and keys of your own "
                + $"({string.Join(", ", SigningKeys.Settings)}).");
        }
        else if (jwt is { Authority: null, Issuer: null })
        {
            faults.Add("Access:Jwt:Issuer is missing. Without Access:Jwt:Authority, set it to the tokens' 'iss' claim.");
        }
        else if (jwt.Authority is not null && !IsSafe(jwt.Authority))
        {
            faults.Add($"Access:Jwt:Authority is '{jwt.Authority}'. Give an https:// address; http:// is for loopback only.");
        }

        return jwt;
    }

    public void Configure(JwtBearerOptions bearer)
    {
        bearer.Authority = Authority;
        bearer.RequireHttpsMetadata = Authority?.StartsWith("http:", StringComparison.OrdinalIgnoreCase) != true;
        bearer.BackchannelTimeout = TimeSpan.FromSeconds(10);
        bearer.MapInboundClaims = false;
        bearer.TokenValidationParameters = new()
        {
            ValidAudience = Audience,
            ValidIssuer = Issuer,
            IssuerSigningKeys = Keys,
            ClockSkew = TimeSpan.FromSeconds(30),
        };
        bearer.Events = new() { OnMessageReceived = TokenValidator.Supply };
    }

    private static bool IsSafe(string authority) =>
        Uri.TryCreate(authority, UriKind.Absolute, out var address)
        && (address.Scheme == Uri.UriSchemeHttps || (address.Scheme == Uri.UriSchemeHttp && address.IsLoopback));
}
