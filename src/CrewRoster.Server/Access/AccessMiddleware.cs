using System.Net;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Http;
using Grpc.Core;
using Microsoft.AspNetCore.Authorization;

namespace CrewRoster.Server.Access;

/// <summary>Names the caller of every call but health's, or refuses it before its body is read.</summary>
internal sealed partial class AccessMiddleware(
    RequestDelegate next, AccessSettings access, IServiceProvider services, ILogger<AccessMiddleware> logger)
{
    private const string BearerPrefix = "Bearer ";
    private const string UnknownKey = "The API key is not one that this service knows.";
    private static readonly PathString Health = "/grpc.health.v1.Health";

    private readonly TokenValidator? tokens = services.GetService<TokenValidator>();
    private readonly ForeignPages? foreignPages = services.GetService<ForeignPages>();

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            var isCall = !context.Request.Path.StartsWithSegments(Health) && context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null;
            var caller = isCall ? await IdentifyAsync(context) : Caller.Anonymous;
            if (caller == Caller.Anonymous && access.ServesAnonymous && HttpPort.Received(context))
            {
                foreignPages!.Refuse(context.Request, isCall);
            }

            context.Features.Set(caller);
        }
        catch (RpcException refusal)
        {
            LogRefusal(context.Connection.RemoteIpAddress, refusal.Status.Detail);
            await context.RefuseAsync(refusal);
            return;
        }

        await next(context);
    }

    private async ValueTask<Caller> IdentifyAsync(HttpContext context)
    {
        var headers = context.Request.Headers;
        if (!access.ChecksCredentials)
        {
            return Caller.Anonymous;
        }

        if (headers.TryGetValue("x-api-key", out var key))
        {
            return access.Keys.Find(key.ToString()) ?? throw Caller.Unknown(UnknownKey);
        }

        var authorization = headers.Authorization.ToString();
        if (!authorization.StartsWith(BearerPrefix, StringComparison.OrdinalIgnoreCase))
        {
            // A credential in the wrong form is refused, or its sender's jobs would become everyone's.
            return access.AllowAnonymous && authorization.Length == 0
                ? Caller.Anonymous
                : throw Caller.Unknown("Send an API key or token as 'authorization: Bearer <value>'.");
        }

        var credential = authorization[BearerPrefix.Length..].Trim();
        return access.Keys.Find(credential)
            ?? await (tokens ?? throw Caller.Unknown(UnknownKey)).ValidateAsync(context, credential);
    }

    [LoggerMessage(LogLevel.Information, "Refused a call from {Peer}: {Refusal}")]
    private partial void LogRefusal(IPAddress? peer, string refusal);
}
