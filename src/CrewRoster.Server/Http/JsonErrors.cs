using System.Globalization;
using CrewRoster.Messages.Validation;
using CrewRoster.Server.Jobs;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;
using Grpc.Core;
using HttpResponse = Microsoft.AspNetCore.Http.HttpResponse;

namespace CrewRoster.Server.Http;

/// <summary>Refusals made before a call reaches transcoding, in the form that transcoding gives the others.</summary>
internal static class JsonErrors
{
    public static TypeRegistry Details { get; } = TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor);

    public static Task WriteAsync(HttpResponse response, RpcException error, int? httpStatus = null)
    {
        var status = error.GetRpcStatus()!;
        response.StatusCode = httpStatus ?? error.StatusCode switch
        {
            StatusCode.InvalidArgument => StatusCodes.Status400BadRequest,
            StatusCode.Unauthenticated => StatusCodes.Status401Unauthorized,
            StatusCode.PermissionDenied => StatusCodes.Status403Forbidden,
            StatusCode.NotFound => StatusCodes.Status404NotFound,
            StatusCode.ResourceExhausted when status.GetDetail<RetryInfo>() is null => StatusCodes.Status413PayloadTooLarge,
            StatusCode.ResourceExhausted => StatusCodes.Status429TooManyRequests,
            StatusCode.Unimplemented => StatusCodes.Status501NotImplemented,
            StatusCode.Unavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status500InternalServerError,
        };
        if (error.StatusCode == StatusCode.Unauthenticated)
        {
            response.Headers.WWWAuthenticate = "Bearer";
        }

        AddRetryAfter(response, status.GetDetail<RetryInfo>());
        response.ContentType = "application/json; charset=utf-8";
        return response.WriteAsync(new JsonFormatter(JsonFormatter.Settings.Default.WithTypeRegistry(Details)).Format(status));
    }

    public static void AddRetryAfter(HttpResponse response, RetryInfo? hint)
    {
        if (hint is not null && !response.HasStarted)
        {
            response.Headers.RetryAfter = Math.Ceiling(hint.RetryDelay.ToTimeSpan().TotalSeconds).ToString(CultureInfo.InvariantCulture);
        }
    }

    public static async Task WriteNoRouteAsync(HttpContext context)
    {
        var response = context.Response;
        if (context.Request.Path.StartsWithSegments("/v1/jobs") && !context.RequestServices.GetRequiredService<JobOptions>().Enabled)
        {
            await WriteAsync(response, RpcErrors.Create(StatusCode.Unimplemented, "JOBS_DISABLED", "This server keeps no jobs."));
        }
        else if (Routes.VerbsAt(context.Request.Path) is [_, ..] verbs)
        {
            response.Headers.Allow = string.Join(", ", verbs);
            var refusal = RpcErrors.Create(StatusCode.Unimplemented, "WRONG_METHOD", $"This path takes {response.Headers.Allow}.");
            await WriteAsync(response, refusal, StatusCodes.Status405MethodNotAllowed);
        }
        else
        {
            await WriteAsync(response, RpcErrors.Create(
                StatusCode.NotFound, "NO_SUCH_ROUTE", "Nothing is served at this path. /openapi.json lists the routes; gRPC has another port."));
        }
    }
}
