using System.Diagnostics;

namespace CrewRoster.Server.Telemetry;

/// <summary>The server's spans. Their tags hold counts and outcomes, never a duty's id or times.</summary>
internal static class Spans
{
    public const string QueueWait = "queue wait";
    public const string Search = "search";

    public static ActivitySource Source { get; } = new("CrewRoster.Server");
}
