using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Microsoft.AspNetCore.Authorization;

namespace CrewRoster.Server.Access;

/// <summary>Names the caller of every request, or refuses it before its body is read.</summary>
internal sealed partial class AccessMiddleware(RequestDelegate next, AccessSettings access, ILogger<AccessMiddleware> logger)
{
    private const string BearerPrefix = "Bearer ";
    private static readonly PathString Health = "/grpc.health.v1.Health";

    public async Task InvokeAsync(HttpContext context)
    {
        if (context.Request.Path.StartsWithSegments(Health) || context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null)
        {
            await next(context);
            return;
        }

        var (caller, refusal) = await IdentifyAsync(context.Request.Headers);
        if (caller is null)
        {
            LogRefusal(context.Connection.RemoteIpAddress?.ToString(), refusal);
            Refuse(context.Response, refusal);
            return;
        }

        context.Features.Set(caller);
        await next(context);
    }

    private async ValueTask<(Caller? Caller, string Refusal)> IdentifyAsync(IHeaderDictionary headers)
    {
        const string UnknownKey = "The API key is not one that this service knows.";
        if (!access.ChecksCredentials)
        {
            return (Caller.Anonymous, "");
        }

        if (headers.TryGetValue("x-api-key", out var key))
        {
            return (access.Keys.Find(key.ToString()), UnknownKey);
        }

        var authorization = headers.Authorization.ToString();
        if (!authorization.StartsWith(BearerPrefix, StringComparison.OrdinalIgnoreCase))
        {
            // A credential in the wrong form is refused, or its sender's jobs would become everyone's.
            var anonymous = access.AllowAnonymous && authorization.Length == 0;
            return (anonymous ? Caller.Anonymous : null, "Send an API key or token as 'authorization: Bearer <value>'.");
        }

        var credential = authorization[BearerPrefix.Length..].Trim();
        var caller = access.Keys.Find(credential);
        return caller is null && access.Tokens is { } tokens ? await tokens.ValidateAsync(credential) : (caller, UnknownKey);
    }

    /// <summary>A trailers-only gRPC answer. A plain 401 would reach the caller without its reason.</summary>
    private static void Refuse(Microsoft.AspNetCore.Http.HttpResponse response, string message)
    {
        var status = new Status { Code = (int)Code.Unauthenticated, Message = message };
        status.Details.Add(Any.Pack(new ErrorInfo { Reason = "UNAUTHENTICATED", Domain = "crewroster" }));
        response.ContentType = "application/grpc";
        response.Headers["grpc-status"] = $"{status.Code}";
        response.Headers["grpc-message"] = message;
        response.Headers["grpc-status-details-bin"] = Convert.ToBase64String(status.ToByteArray());
    }

    [LoggerMessage(LogLevel.Information, "Refused a call from {Peer}: {Refusal}")]
    private partial void LogRefusal(string? peer, string refusal);
}
