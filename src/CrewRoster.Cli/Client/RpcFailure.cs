using System.Security.Authentication;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;

namespace CrewRoster.Cli.Client;

/// <summary>Says what a failed call means to the user, and what to try.</summary>
internal static class RpcFailure
{
    /// <summary>Whether the call was cut off rather than refused. A connection that times out is "cancelled".</summary>
    public static bool IsOutage(RpcException e) =>
        e.StatusCode is StatusCode.Unavailable or StatusCode.DeadlineExceeded or StatusCode.Cancelled
        || e.Status.DebugException is not null;

    public static CommandException Explain(RpcException e, ServerAddress server, SolveRequest? request)
    {
        var detail = e.Status.Detail;
        var status = e.GetRpcStatus();
        return e.StatusCode switch
        {
            _ when e.Status.DebugException is { } cause => Unavailable(Unreachable(server, cause)),
            StatusCode.InvalidArgument when status?.GetDetail<BadRequest>() is { FieldViolations.Count: > 0 } bad =>
                new(ExitCode.BadInput, [.. Faults(bad, status.GetDetail<ErrorInfo>(), request)]),
            StatusCode.Unauthenticated or StatusCode.PermissionDenied => new(ExitCode.BadInput, server.ApiKey is null
                ? $"{server} needs an API key. Give --api-key KEY or set CREWROSTER_API_KEY."
                : $"{server} refused the credential. {detail} Check --api-key or CREWROSTER_API_KEY."),
            StatusCode.ResourceExhausted when status is null && detail.Contains("message size", StringComparison.Ordinal) =>
                new(ExitCode.BadInput, "The request is over the server's limit of 16 MB. List fewer duties or pairs."),
            StatusCode.ResourceExhausted => Unavailable($"{server} is busy. {detail}{RetryHint(status)}"),
            StatusCode.InvalidArgument or StatusCode.NotFound or StatusCode.AlreadyExists
                or StatusCode.FailedPrecondition or StatusCode.OutOfRange => new(ExitCode.BadInput, detail),
            StatusCode.Unimplemented =>
                Unavailable($"{server} does not offer this call. Check that it is a CrewRoster server, with jobs enabled."),
            StatusCode.DeadlineExceeded => Unavailable($"{server} did not answer in time. Try again."),
            _ => Unavailable($"{server} answered {e.StatusCode}: {detail}"),
        };
    }

    /// <summary>Each fault of a refusal that was made on this machine.</summary>
    public static IEnumerable<string> Faults(RpcException e) =>
        e.GetRpcStatus() is { } status && status.GetDetail<BadRequest>() is { } bad ? Faults(bad, status.GetDetail<ErrorInfo>(), null) : [e.Status.Detail];

    private static IEnumerable<string> Faults(BadRequest bad, ErrorInfo? info, SolveRequest? request)
    {
        var listed = bad.FieldViolations.Select(fault => $"{FieldLabel.Of(fault.Field, request)}: {fault.Description}");
        return int.TryParse(info?.Metadata.GetValueOrDefault("faults"), out var all) && all > bad.FieldViolations.Count
            ? listed.Append($"And {all - bad.FieldViolations.Count} more, which will be listed once these are fixed.")
            : listed;
    }

    private static CommandException Unavailable(string message) => new(ExitCode.Unavailable, message);

    private static string RetryHint(Google.Rpc.Status? status) => status?.GetDetail<RetryInfo>()?.RetryDelay is { } delay
        ? $" It suggests a retry in {delay.ToTimeSpan().TotalSeconds:0.##} s."
        : "";

    private static string Unreachable(ServerAddress server, Exception cause)
    {
        var advice = cause.InnerException is AuthenticationException
            ? "If its certificate is from a private authority, give --ca-cert FILE. If it has no TLS, use http://."
            : "Check the address, http:// or https://, and that the server is running.";
        return $"Cannot reach {server}: {cause.GetBaseException().Message.TrimEnd('.')}. {advice}";
    }
}
