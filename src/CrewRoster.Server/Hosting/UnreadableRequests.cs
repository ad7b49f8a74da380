using Grpc.Core;

namespace CrewRoster.Server.Hosting;

/// <summary>
/// gRPC answers UNKNOWN, with no hint, to bytes that do not parse. That happens before any interceptor runs, and
/// <see cref="CallInterceptor"/> lets no other UNKNOWN out, so the status can be put right here.
/// </summary>
internal static class UnreadableRequests
{
    private const string StatusHeader = "grpc-status";

    public static void ExplainUnreadableRequests(this WebApplication app) => app.Use(async (context, next) =>
    {
        await next(context);
        var headers = context.Response.Headers;
        if (!context.Response.HasStarted && headers[StatusHeader] == StatusCode.Unknown.ToString("D"))
        {
            headers[StatusHeader] = StatusCode.InvalidArgument.ToString("D");
            headers["grpc-message"] =
                "The request is not a valid message for this method. Generate the client from the crewroster.v1 protos.";
        }
    });
}
