using CrewRoster.Messages.Validation;
using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace CrewRoster.Server.Access;

/// <summary>Has JwtBearer check a token, and names its subject or its fault.</summary>
internal sealed partial class TokenValidator(IOptionsMonitor<JwtBearerOptions> options, ILogger<TokenValidator> logger)
{
    /// <summary>OpenID Connect's limit.</summary>
    private const int LongestSubject = 255;

    private const string Scheme = JwtBearerDefaults.AuthenticationScheme;

    /// <summary>Shows JwtBearer only the credentials that are no API key.</summary>
    public static Task Supply(MessageReceivedContext message)
    {
        if ((message.Token = message.HttpContext.Items[Scheme] as string) is null)
        {
            message.NoResult();
        }

        return Task.CompletedTask;
    }

    /// <exception cref="RpcException">Says why the token is refused, and quotes nothing from it.</exception>
    public async Task<Caller> ValidateAsync(HttpContext context, string token)
    {
        if (options.Get(Scheme).ConfigurationManager is { } authority && token.Count(letter => letter == '.') == 2)
        {
            await RequireKeysAsync(authority, context.RequestAborted);
        }

        context.Items[Scheme] = token;
        var result = await context.AuthenticateAsync(Scheme);
        var subject = (result.Principal ?? throw Caller.Unknown(Explain(result.Failure))).FindFirst("sub")?.Value ?? "";
        return subject.Length is 0 or > LongestSubject || subject.Any(char.IsControl)
            ? throw Caller.Unknown($"The token needs a 'sub' claim of 1 to {LongestSubject} printable characters.")
            : Caller.WithToken(subject);
    }

    /// <summary>Keys that were fetched once outlast an outage. Without them, validation would blame the caller's token.</summary>
    private async Task RequireKeysAsync(IConfigurationManager<OpenIdConnectConfiguration> authority, CancellationToken cancellation)
    {
        try
        {
            await authority.GetConfigurationAsync(cancellation);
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

    private static string Explain(Exception? error) => error switch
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
