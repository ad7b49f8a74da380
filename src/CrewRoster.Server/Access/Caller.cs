using CrewRoster.Messages.Validation;
using Grpc.AspNetCore.Server;
using Grpc.Core;

namespace CrewRoster.Server.Access;

/// <summary>Who made a call. Names are stored with jobs, so their forms never change.</summary>
/// <remarks>The prefixes keep a token whose subject is "alice" away from the jobs of the key named "alice".</remarks>
internal sealed record Caller
{
    private Caller(string name) => Name = name;

    public static Caller Anonymous { get; } = new("anonymous");

    public string Name { get; }

    /// <summary>Configuration keys ignore case, so respelling one must not hide the caller's jobs.</summary>
    public static Caller WithKey(string name) => new($"key:{name.ToLowerInvariant()}");

    public static Caller WithToken(string subject) => new($"jwt:{subject}");

    public static RpcException Unknown(string why) => RpcErrors.Create(StatusCode.Unauthenticated, "UNAUTHENTICATED", why);

    /// <summary>A call that came by no port is from the program that hosts the service.</summary>
    public static string Of(ServerCallContext context) =>
        context is not IServerCallContextFeature ? Anonymous.Name
        : context.GetHttpContext().Features.Get<Caller>()?.Name
        ?? throw new InvalidOperationException($"{context.Method} was reached without passing UseAccess.");
}
