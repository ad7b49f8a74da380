using System.Diagnostics;

namespace CrewRoster.Solvers;

/// <summary>The stops of a generational search. The clock starts when this is made.</summary>
internal sealed class StopRules(SolverOptions options, CancellationToken cancellation)
{
    private readonly long _started = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>The stops that may cut a generation short. Cheap, and safe on any thread.</summary>
    public StopReason? Interruption =>
        cancellation.IsCancellationRequested ? StopReason.Cancelled
        : Elapsed >= options.TimeLimit ? StopReason.TimeLimit
        : null;

    /// <summary>The stops that end a search between generations, where they are repeatable.</summary>
    public StopReason? After(long generations, long lastImproved, long? bestPenalty) =>
        bestPenalty <= options.TargetPenalty ? StopReason.TargetReached
        : Interruption ?? (generations >= options.MaxGenerations ? StopReason.GenerationLimit
            : generations - lastImproved >= options.StallGenerations ? StopReason.Stalled
            : null);
}
