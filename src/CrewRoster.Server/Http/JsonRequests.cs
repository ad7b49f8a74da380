using System.Text;
using CrewRoster.Messages.Validation;
using CrewRoster.Server.Hosting;
using Grpc.Core;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.Net.Http.Headers;

namespace CrewRoster.Server.Http;

/// <summary>Checks a JSON call's query and body. Transcoding would skip a misspelt field, and name none that it cannot read.</summary>
internal static class JsonRequests
{
    /// <summary>Room for the largest message with its bytes in base64.</summary>
    public const int MaxBodyBytes = Transport.MaxRequestBytes / 2 * 3;

    public static void UseJsonChecks(this WebApplication app) => app.Use(async (context, next) =>
    {
        if (HttpPort.Received(context) && await CheckAsync(context) is var (refusal, status))
        {
            await JsonErrors.WriteAsync(context.Response, refusal, status);
            return;
        }

        await next(context);
    });

    private static async Task<(RpcException, int?)?> CheckAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() is not { } route)
        {
            return null;
        }

        var request = context.Request;
        var shape = new JsonShape();
        var hasBody = route.HttpRule.Body.Length > 0;
        shape.CheckQuery(request.Query, hasBody ? null : route.MethodDescriptor.InputType);
        if (hasBody)
        {
            if (!IsUtf8Json(request))
            {
                return (RpcErrors.Invalid("content-type", "Send application/json, in UTF-8."), StatusCodes.Status415UnsupportedMediaType);
            }

            if (await BufferAsync(context) is not { } body)
            {
                return (ServerErrors.TooLarge(), null);
            }

            shape.CheckBody(body, route.MethodDescriptor.InputType);
            request.Body = new MemoryStream(body.Array!, body.Offset, body.Count);
        }

        return shape.Faults.Count > 0 ? (RpcErrors.Invalid(shape.Faults), null) : null;
    }

    private static bool IsUtf8Json(HttpRequest request) =>
        request.HasJsonContentType()
        && MediaTypeHeaderValue.Parse(request.ContentType).Charset is var charset
        && (!charset.HasValue || charset.Equals("utf-8", StringComparison.OrdinalIgnoreCase));

    /// <summary>Null when the body is too large.</summary>
    private static async Task<ArraySegment<byte>?> BufferAsync(HttpContext context)
    {
        try
        {
            using var buffer = new MemoryStream(context.Request.ContentLength is { } length and <= MaxBodyBytes ? (int)length : 0);
            await context.Request.Body.CopyToAsync(buffer, context.RequestAborted);
            var body = new ArraySegment<byte>(buffer.GetBuffer(), 0, (int)buffer.Length);
            return body.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? body[Encoding.UTF8.Preamble.Length..] : body;
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return null;
        }
    }
}
