using System.Diagnostics;
using CrewRoster.Core.Model;

namespace CrewRoster.Solvers;

/// <summary>Looks for a roster that keeps all the limits, and settles for the fallback's if half the time finds none.</summary>
internal static class FallingBack
{
    public static SolverResult Solve(
        Problem problem, SolverOptions options, Action<SolverProgress>? progress,
        Func<Problem, SolverOptions, Action<SolverProgress>?, CancellationToken, SolverResult> run, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(options.TimeLimit / 2);
        void Report(SolverProgress now)
        {
            // Progress comes only once there is a roster.
            patience.CancelAfter(Timeout.Infinite);
            progress?.Invoke(now);
        }

        var strict = run(problem, options, Report, patience.Token);
        if (strict.Roster is not null && (strict.StopReason != StopReason.Cancelled || cancellation.IsCancellationRequested))
        {
            return strict;
        }

        // A roster found just as patience ran out still wins, and the search goes on from it.
        var (spent, next) = (clock.Elapsed, strict.Roster is null ? problem.Fallback! : problem with { Start = strict.Roster });
        return run(next, options with { TimeLimit = options.TimeLimit - spent }, now => progress?.Invoke(now with { Elapsed = spent + now.Elapsed }), cancellation);
    }
}
