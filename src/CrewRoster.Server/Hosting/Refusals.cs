using System.Globalization;
using CrewRoster.Server.Http;
using Google.Rpc;
using Grpc.Core;

namespace CrewRoster.Server.Hosting;

/// <summary>Answers a call that never reaches its service, in the protocol of its port.</summary>
internal static class Refusals
{
    public static Task RefuseAsync(this HttpContext context, RpcException refusal)
    {
        if (HttpPort.Received(context))
        {
            return JsonErrors.WriteAsync(context.Response, refusal);
        }

        // A trailers-only gRPC answer. A plain HTTP status would reach the caller without its reason.
        AddRetryHint(context, refusal);
        var response = context.Response;
        response.ContentType = "application/grpc";
        response.Headers.GrpcStatus = ((int)refusal.StatusCode).ToString(CultureInfo.InvariantCulture);
        response.Headers.GrpcMessage = refusal.Status.Detail;
        foreach (var trailer in refusal.Trailers)
        {
            response.Headers[trailer.Key] = trailer.IsBinary ? Convert.ToBase64String(trailer.ValueBytes) : trailer.Value;
        }

        return Task.CompletedTask;
    }

    /// <summary>The retry policies of gRPC and of HTTP read headers of their own, not RetryInfo.</summary>
    public static void AddRetryHint(HttpContext context, RpcException error)
    {
        var hint = error.GetRpcStatus()?.GetDetail<RetryInfo>();
        if (HttpPort.Received(context))
        {
            JsonErrors.AddRetryAfter(context.Response, hint);
        }
        else if (hint is not null)
        {
            error.Trailers.Add("grpc-retry-pushback-ms", $"{(long)hint.RetryDelay.ToTimeSpan().TotalMilliseconds}");
        }
    }
}
