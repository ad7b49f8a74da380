using Grpc.AspNetCore.Server;
using Grpc.Core;

namespace CrewRoster.Server.Hosting;

/// <summary>
/// gRPC answers UNKNOWN, with no hint, when it cannot read a request. That happens before any interceptor runs, and
/// <see cref="CallInterceptor"/> lets no other UNKNOWN out, so the status can be put right here.
/// </summary>
internal static class UnreadableRequests
{
    public static void ExplainUnreadableRequests(this WebApplication app) => app.Use(async (context, next) =>
    {
        await next(context);
        var headers = context.Response.Headers;
        if (context.Response.HasStarted || headers.GrpcStatus != StatusCode.Unknown.ToString("D"))
        {
            return;
        }

        if (context.Features.Get<IServerCallContextFeature>()?.ServerCallContext.Status.DebugException is OutOfMemoryException)
        {
            await context.RefuseAsync(ServerErrors.Overloaded());
        }
        else
        {
            headers.GrpcStatus = StatusCode.InvalidArgument.ToString("D");
            headers.GrpcMessage = "The request is not a valid message for this method. Generate the client from the crewroster.v1 protos.";
        }
    });
}
