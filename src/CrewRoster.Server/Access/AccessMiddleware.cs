using System.Globalization;
using System.Net;
using Grpc.Core;

namespace CrewRoster.Server.Access;

/// <summary>Names the caller of every request but health's, or refuses it before its body is read.</summary>
internal sealed partial class AccessMiddleware(RequestDelegate next, AccessSettings access, ILogger<AccessMiddleware> logger)
{
    private const string BearerPrefix = "Bearer ";
    private const string UnknownKey = "The API key is not one that this service knows.";
    private static readonly PathString Health = "/grpc.health.v1.Health";

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            if (!context.Request.Path.StartsWithSegments(Health))
            {
                context.Features.Set(await IdentifyAsync(context.Request.Headers, context.RequestAborted));
            }
        }
        catch (RpcException refusal)
        {
            LogRefusal(context.Connection.RemoteIpAddress, refusal.Status.Detail);
            Refuse(context.Response, refusal);
            return;
        }

        await next(context);
    }

    private async ValueTask<Caller> IdentifyAsync(IHeaderDictionary headers, CancellationToken cancellation)
    {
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
            ?? await (access.Tokens ?? throw Caller.Unknown(UnknownKey)).ValidateAsync(credential, logger, cancellation);
    }

    /// <summary>A trailers-only gRPC answer. A plain 401 would reach the caller without its reason.</summary>
    private static void Refuse(HttpResponse response, RpcException refusal)
    {
        response.ContentType = "application/grpc";
        response.Headers.GrpcStatus = ((int)refusal.StatusCode).ToString(CultureInfo.InvariantCulture);
        response.Headers.GrpcMessage = refusal.Status.Detail;
        foreach (var trailer in refusal.Trailers)
        {
            response.Headers[trailer.Key] = trailer.IsBinary ? Convert.ToBase64String(trailer.ValueBytes) : trailer.Value;
        }
    }

    [LoggerMessage(LogLevel.Information, "Refused a call from {Peer}: {Refusal}")]
    private partial void LogRefusal(IPAddress? peer, string refusal);
}
