using System.Globalization;
using Google.OrTools.Sat;

namespace CrewRoster.Solvers.PaperIp;

/// <summary>Runs CP-SAT within a thread limit, and stops it when asked.</summary>
internal static class CpSatRun
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);

    /// <summary>Blocks. The solver holds the result, and the caller disposes it.</summary>
    public static CpSolverStatus Solve(
        CpSolver solver, CpModel model, SolverOptions options, Func<bool> shouldStop, SolutionCallback? callback = null)
    {
        solver.StringParameters += string.Create(CultureInfo.InvariantCulture,
            $" num_workers:{options.Threads} random_seed:{options.Seed % int.MaxValue} catch_sigint_signal:false" +
            $" max_time_in_seconds:{options.TimeLimit.TotalSeconds:F3} absolute_gap_limit:0");
        using var done = new ManualResetEventSlim();

        // A stop sent before the search has begun is lost, so it is repeated. The pool's timers can starve, so this has a thread.
        var watcher = new Thread(() =>
        {
            while (!done.Wait(PollInterval))
            {
                if (shouldStop())
                {
                    solver.StopSearch();
                }
            }
        })
        { IsBackground = true, Name = "CP-SAT stopper" };
        watcher.Start();
        try
        {
            return solver.Solve(model, callback);
        }
        finally
        {
            done.Set();
            watcher.Join();
        }
    }
}
