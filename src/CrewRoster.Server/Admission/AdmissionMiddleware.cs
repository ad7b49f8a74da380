using System.Buffers;
using System.Buffers.Binary;
using CrewRoster.Server.Access;
using CrewRoster.Server.Hosting;
using CrewRoster.Server.Http;
using CrewRoster.Server.Telemetry;
using Grpc.AspNetCore.Server;
using Grpc.Core;

namespace CrewRoster.Server.Admission;

/// <summary>
/// Refuses a call for which there is no room, before its body is buffered. It does not let one wait: on HTTP/2, an unread
/// body would use up the connection's window and stall the calls that were admitted.
/// </summary>
internal sealed class AdmissionMiddleware(RequestDelegate next, CallsInFlight inFlight, ServerMetrics metrics)
{
    private const int GrpcPrefixBytes = 5;
    private const int MostDeflateRatio = 1032;

    public async Task InvokeAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<GrpcMethodMetadata>()?.Method is not { } method || !Contract.Has(method.FullName))
        {
            await next(context);
            return;
        }

        var isUnary = method.Type == MethodType.Unary;
        var bytes = await (HttpPort.Received(context) ? JsonBytesAsync(context.Request) : GrpcBytesAsync(context.Request));
        if (inFlight.TryEnter(context.Features.Get<Caller>()!.Name, isUnary ? 1 : 0, bytes) is not { } leave)
        {
            metrics.RecordCallRefusal();
            await context.RefuseAsync(ServerErrors.Overloaded());
            return;
        }

        try
        {
            if (!isUnary)
            {
                // By its first message a stream has a place in the pool's queue, which bounds it from there on.
                context.Response.OnStarting(() => Task.Run(leave));
            }

            await next(context);
        }
        catch (OutOfMemoryException) when (!context.Response.HasStarted)
        {
            await context.RefuseAsync(ServerErrors.Overloaded());
        }
        finally
        {
            leave();
        }
    }

    /// <summary>A message that is over the limit counts as nothing, since it is refused unread.</summary>
    private static async Task<long> GrpcBytesAsync(HttpRequest request)
    {
        if (await PeekAsync(request, GrpcPrefixBytes) is not [var compressed, _, _, _, _] prefix)
        {
            return 0;
        }

        long length = BinaryPrimitives.ReadUInt32BigEndian(prefix.AsSpan(1));
        return length > Transport.MaxRequestBytes ? 0
            : compressed == 0 ? length
            : Math.Min(length * MostDeflateRatio, Transport.MaxRequestBytes);
    }

    private static async Task<long> JsonBytesAsync(HttpRequest request) =>
        request.ContentLength is { } length ? (length > JsonRequests.MaxBodyBytes ? 0 : length)
        : (await PeekAsync(request, CallsInFlight.SmallBytes)).Length < CallsInFlight.SmallBytes ? 0
        : JsonRequests.MaxBodyBytes;

    /// <summary>The first bytes of the body, which stay to be read. Fewer if it ends or breaks off before them.</summary>
    private static async Task<byte[]> PeekAsync(HttpRequest request, int count)
    {
        try
        {
            var buffer = (await request.BodyReader.ReadAtLeastAsync(count)).Buffer;
            var start = buffer.Slice(0, Math.Min(count, buffer.Length)).ToArray();
            request.BodyReader.AdvanceTo(buffer.Start, buffer.End);
            return start;
        }
        catch (Exception error) when (error is IOException or OperationCanceledException)
        {
            return [];
        }
    }
}
