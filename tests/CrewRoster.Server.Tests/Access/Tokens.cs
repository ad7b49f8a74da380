using System.Text;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Tests.Access;

/// <summary>Made-up JWTs.</summary>
internal static class Tokens
{
    public const string Secret = "a-made-up-secret-of-32-bytes-or-more";
    public const string Issuer = "made-up-issuer";
    public const string AudienceSetting = "--Access:Jwt:Audience=crewroster";
    public const string IssuerSetting = $"--Access:Jwt:Issuer={Issuer}";

    public static string[] SharedSecretSettings => [AudienceSetting, IssuerSetting, $"--Access:Jwt:SigningKey={Secret}"];

    public static SigningCredentials SignedWith(string secret) =>
        new(new SymmetricSecurityKey(Encoding.UTF8.GetBytes(secret)), SecurityAlgorithms.HmacSha256);

    /// <summary>A token for "planning" that <see cref="SharedSecretSettings"/> accepts, but for the given change.</summary>
    public static string Create(Action<SecurityTokenDescriptor>? change = null)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = "crewroster",
            Expires = DateTime.UtcNow.AddHours(1),
            Claims = new Dictionary<string, object> { ["sub"] = "planning" },
            SigningCredentials = SignedWith(Secret),
        };
        change?.Invoke(token);
        return new JsonWebTokenHandler { SetDefaultTimesOnTokenCreation = false }.CreateToken(token);
    }
}
