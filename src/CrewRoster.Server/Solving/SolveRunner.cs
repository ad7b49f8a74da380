using System.Diagnostics;
using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using CrewRoster.Server.Telemetry;
using CrewRoster.Solvers;
using CrewRoster.V1;
using StopReason = CrewRoster.V1.StopReason;

namespace CrewRoster.Server.Solving;

/// <summary>Runs one solve, for a stream or a job, on a thread of its own, and accounts for it.</summary>
internal sealed partial class SolveRunner(ServerMetrics metrics, IHostApplicationLifetime lifetime, ILogger<SolveRunner> logger)
{
    /// <param name="solve">What to solve.</param>
    /// <param name="lease">The threads to use. They are given back here.</param>
    /// <param name="progress">Called often, on the solver's thread, and last with the result's roster. It must not block.</param>
    /// <param name="stop">Ends the search. The result is then the best so far.</param>
    /// <param name="deadline">When the result must have reached the caller.</param>
    public async Task<SolveResult> RunAsync(
        CheckedSolve solve, PoolLease lease, Action<RosterProgress> progress, CancellationToken stop, DateTime? deadline = null)
    {
        using var held = lease;
        using var span = Spans.Source.StartActivity(Spans.Search);
        span?.SetTag("crewroster.duties", solve.Problem.Duties)
            .SetTag("crewroster.rules", solve.Problem.Rules.Count)
            .SetTag("crewroster.threads", lease.Threads);
        try
        {
            var result = await DedicatedThread.RunAsync("solver", () => Run(solve, lease, progress, deadline, stop));
            Account(solve, result, span);
            return result;
        }
        catch (Exception failure)
        {
            span?.SetStatus(ActivityStatusCode.Error).SetTag("error.type", failure.GetType().FullName);
            metrics.RecordFailure(solve.Options.Method);
            throw;
        }
    }

    private SolveResult Run(
        CheckedSolve solve, PoolLease lease, Action<RosterProgress> progress, DateTime? deadline, CancellationToken stop)
    {
        var options = solve.Options with { Threads = lease.Threads };
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var allowed = Deadlines.TimeToSearch((deadline ?? DateTime.MaxValue) - DateTime.UtcNow, solve.Problem.Duties);
        var hurried = allowed < options.TimeLimit;
        if (hurried)
        {
            // The limit lets the solver plan its time, and the token holds it to that.
            options = options with { TimeLimit = allowed };
            ending.CancelAfter(allowed);
        }

        var reports = new ProgressRelay(progress);
        var clock = Stopwatch.StartNew();
        var found = Solver.Solve(solve.Problem, options, reports.Add, ending.Token);
        var elapsed = clock.Elapsed;
        reports.End(found, elapsed);
        if (stop.IsCancellationRequested)
        {
            // Explaining a large roster must not keep a cancelled solve's worker.
            lease.Dispose();
        }

        var result = ResultMapper.ToResult(solve, found, elapsed);
        result.Threads = lease.Threads;
        result.Convergence.AddRange(reports.Convergence.Points());
        result.StopReason = result.StopReason switch
        {
            StopReason.Cancelled when lifetime.ApplicationStopping.IsCancellationRequested => StopReason.Shutdown,
            StopReason.Cancelled when !stop.IsCancellationRequested => StopReason.Deadline,
            StopReason.TimeLimit when hurried => StopReason.Deadline,
            var reason => reason,
        };
        return result;
    }

    private void Account(CheckedSolve solve, SolveResult result, Activity? span)
    {
        metrics.RecordSolve(result);
        span?.SetTag("crewroster.method", ServerMetrics.Label(result.Method))
            .SetTag("crewroster.generations", result.Generations)
            .SetTag("crewroster.outcome", ServerMetrics.Label(result.Outcome))
            .SetTag("crewroster.stop_reason", ServerMetrics.Label(result.StopReason))
            .SetTag("crewroster.gap", result.HasGap ? result.Gap : null);
        var seconds = result.SolveTime.ToTimeSpan().TotalSeconds;
        LogEnded(result.Method, solve.Problem.Duties, result.Seed, seconds, result.Outcome, result.StopReason);
    }

    [LoggerMessage(LogLevel.Information, "{Method} on {Duties} duties, seed {Seed}, {Seconds:0.000} s: {Outcome}, {StopReason}")]
    private partial void LogEnded(V1.Method method, int duties, ulong seed, double seconds, Outcome outcome, StopReason stopReason);
}
