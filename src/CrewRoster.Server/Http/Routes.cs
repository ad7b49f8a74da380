using System.Text.RegularExpressions;
using Google.Api;
using Google.Protobuf.Reflection;

namespace CrewRoster.Server.Http;

/// <summary>The route of every RPC. They are not in the .proto files, whose users would then need Google's annotations too.</summary>
internal static partial class Routes
{
    private static readonly Dictionary<string, HttpRule> ByMethod = new()
    {
        ["Solve"] = Post("/v1/rosters:solve"),
        ["Improve"] = Post("/v1/rosters:improve"),
        ["Curve"] = Post("/v1/rosters:curve"),
        ["Evaluate"] = Post("/v1/rosters:evaluate"),
        ["DeriveWeights"] = Post("/v1/weights:derive"),
        ["GetProfile"] = new() { Get = "/v1/profiles/{name}" },
        ["ImportSheet"] = Post("/v1/sheets:import"),
        ["ExportRoster"] = Post("/v1/rosters:export"),
        ["SubmitJob"] = Post("/v1/jobs"),
        ["ListJobs"] = new() { Get = "/v1/jobs" },
        ["GetJob"] = new() { Get = "/v1/jobs/{id}" },
        ["WatchJob"] = new() { Get = "/v1/jobs/{id}:watch" },
        ["CancelJob"] = new() { Post = "/v1/jobs/{id}:cancel" },
        ["DeleteJob"] = new() { Delete = "/v1/jobs/{id}" },
    };

    public static HttpRule Of(MethodDescriptor method) => ByMethod.GetValueOrDefault(method.Name)
        ?? throw new InvalidOperationException($"{method.FullName} has no route. Add one to {nameof(Routes)}.");

    public static string Path(this HttpRule rule) => rule.Get + rule.Post + rule.Delete;

    public static string Verb(this HttpRule rule) => rule.PatternCase.ToString().ToUpperInvariant();

    public static string[] VerbsAt(string path) =>
        [.. ByMethod.Values.Where(rule => Regex.IsMatch(path, $"^{Variable().Replace(rule.Path(), "[^/:]+")}$")).Select(Verb)];

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Variable();

    private static HttpRule Post(string path) => new() { Post = path, Body = "*" };
}
