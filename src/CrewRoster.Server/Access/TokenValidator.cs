using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access;

/// <summary>Checks a JWT's signature, issuer, audience and lifetime, and names its subject.</summary>
internal sealed class TokenValidator(TokenValidationParameters parameters)
{
    /// <summary>OpenID Connect's limit.</summary>
    private const int LongestSubject = 255;

    private readonly JsonWebTokenHandler handler = new();

    /// <returns>The caller, or else why not, in words that quote nothing from the token.</returns>
    public async Task<(Caller? Caller, string Refusal)> ValidateAsync(string token)
    {
        var result = await handler.ValidateTokenAsync(token, parameters);
        if (!result.IsValid)
        {
            return (null, Explain(result.Exception));
        }

        var subject = ((JsonWebToken)result.SecurityToken).Subject;
        return subject.Length is 0 or > LongestSubject || subject.Any(char.IsControl)
            ? (null, $"The token needs a 'sub' claim of 1 to {LongestSubject} printable characters.")
            : (Caller.WithToken(subject), "");
    }

    private static string Explain(Exception error) => error switch
    {
        SecurityTokenExpiredException => "The token has expired. Get a new one.",
        SecurityTokenNotYetValidException => "The token is not valid yet. Check the clocks.",
        SecurityTokenNoExpirationException => "The token needs an 'exp' claim.",
        SecurityTokenInvalidAudienceException => "The token's 'aud' claim does not name this service.",
        SecurityTokenInvalidIssuerException => "The token's 'iss' claim is not an issuer that this service trusts.",
        SecurityTokenInvalidSignatureException => "The token's signature fits none of the keys that this service has.",
        _ => "The credential is neither a known API key nor a valid token.",
    };
}
