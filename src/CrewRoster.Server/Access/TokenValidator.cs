using CrewRoster.Messages.Validation;
using Grpc.Core;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access;

/// <summary>Checks a JWT's signature, issuer, audience and lifetime, and names its subject.</summary>
internal sealed partial class TokenValidator(TokenValidationParameters parameters)
{
    /// <summary>OpenID Connect's limit.</summary>
    private const int LongestSubject = 255;

    private readonly JsonWebTokenHandler handler = new();

    /// <exception cref="RpcException">Says why the token is refused, and quotes nothing from it.</exception>
    public async Task<Caller> ValidateAsync(string token, ILogger logger, CancellationToken cancellation)
    {
        if (parameters.ConfigurationManager is { } authority && handler.CanReadToken(token))
        {
            await RequireKeysAsync(authority, logger, cancellation);
        }

        var result = await handler.ValidateTokenAsync(token, parameters);
        if (!result.IsValid)
        {
            throw Caller.Unknown(Explain(result.Exception));
        }

        var subject = ((JsonWebToken)result.SecurityToken).Subject;
        return subject.Length is 0 or > LongestSubject || subject.Any(char.IsControl)
            ? throw Caller.Unknown($"The token needs a 'sub' claim of 1 to {LongestSubject} printable characters.")
            : Caller.WithToken(subject);
    }

    /// <summary>Keys that were fetched once outlast an outage. Without them, validation would blame the caller's token.</summary>
    private static async Task RequireKeysAsync(BaseConfigurationManager authority, ILogger logger, CancellationToken cancellation)
    {
        try
        {
            await authority.GetBaseConfigurationAsync(cancellation);
        }
        catch (InvalidOperationException error)
        {
            LogOutage(logger, error.GetBaseException().Message);
            throw RpcErrors.Create(
                StatusCode.Unavailable,
                "AUTHORITY_UNREACHABLE",
                "The service cannot fetch its token authority's keys. Try again shortly.",
                TimeSpan.FromSeconds(5));
        }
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

    [LoggerMessage(LogLevel.Warning, "Cannot fetch the signing keys of Access:Jwt:Authority: {Cause}")]
    private static partial void LogOutage(ILogger logger, string cause);
}
