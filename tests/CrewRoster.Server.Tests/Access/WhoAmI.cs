using CrewRoster.Server.Access;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.AspNetCore.Server;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Access;

/// <summary>Makes a test's server say who it takes a caller for.</summary>
internal sealed class WhoAmI : Interceptor
{
    public static Task<TestServer> StartAsync(params string[] args) => TestServer.StartAsync(Install, args);

    public static void Install(WebApplicationBuilder builder) =>
        builder.Services.Configure<GrpcServiceOptions>(grpc => grpc.Interceptors.Add<WhoAmI>());

    public static Metadata Bearer(string credential) => new() { { "authorization", $"Bearer {credential}" } };

    public static async Task<string?> AskAsync(GrpcChannel channel, Metadata? headers = null)
    {
        using var call = new RosterService.RosterServiceClient(channel).GetProfileAsync(new(), headers, Patience.Deadline);
        await call.ResponseAsync;
        return call.GetTrailers().GetValue("caller");
    }

    /// <returns>The reason that the caller was given.</returns>
    public static async Task<string> AssertRefusedAsync(GrpcChannel channel, Metadata? headers = null)
    {
        var refusal = await Assert.ThrowsAsync<RpcException>(() => AskAsync(channel, headers));
        Assert.Equal(StatusCode.Unauthenticated, refusal.StatusCode);
        return refusal.Status.Detail;
    }

    public override Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        if (request is GetProfileRequest)
        {
            context.ResponseTrailers.Add("caller", Caller.Of(context));
        }

        return continuation(request, context);
    }
}
