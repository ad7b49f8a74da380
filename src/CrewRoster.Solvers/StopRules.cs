using System.Diagnostics;

namespace CrewRoster.Solvers;

/// <summary>The stops of a generational search. The clock starts when this is made.</summary>
internal sealed class StopRules(SolverOptions options, CancellationToken cancellation)
{
    private readonly long _started = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    /// <summary>Until the time limit.</summary>
    public TimeSpan Left => TimeSpan.FromTicks(Math.Max(0, (options.TimeLimit - Elapsed).Ticks));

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

    /// <summary>The same stops for a part of the search, which may take this share of the time that is left.</summary>
    public StopRules Within(double share) => new(options with { TimeLimit = Left * share }, cancellation);
}
