using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.Groups;
using CrewRoster.Solvers.Groups.Splitting;
using CrewRoster.Solvers.PaperGa;
using CrewRoster.Solvers.PaperIp;
using CrewRoster.Solvers.Weeks;

namespace CrewRoster.Solvers;

/// <summary>The way in to every method.</summary>
internal static class Solver
{
    /// <summary>Why the method cannot take the problem, or null if it can.</summary>
    public static string? Refusal(RosterProblem problem, Method method) => problem.Split is not null ? SplitSearch.Refusal(method) : problem.Groups
        .Select(group => Refusal(group.Problem, method) is not { } reason ? null : problem.Groups.Count == 1 ? reason : $"Group {Words.Quote(group.Name)}: {reason}")
        .FirstOrDefault(reason => reason is not null);

    /// <summary>Blocks until a stop is reached. Cancelling returns the best roster so far. Progress calls never overlap.</summary>
    public static RosterResult Solve(RosterProblem problem, SolverOptions options, Action<RosterProgress>? progress, CancellationToken cancellation) =>
        problem.Split is null ? SharedTime.Solve(problem, options, progress, cancellation) : new SplitSearch(problem, options, progress, cancellation).Run();

    /// <summary>Why the method cannot take one cycle's problem, or null if it can.</summary>
    public static string? Refusal(Problem problem, Method method) => method switch
    {
        _ when problem.Form == RosterForm.Weeks => WeekSolver.Refusal(problem, method),
        Method.PaperGa or Method.PaperIp when problem.Likeness is not null =>
            "The paper's methods cannot keep the pattern in use, or limit the changes. Use auto or genetic.",
        Method.Exact => Prover.Refusal(problem),
        Method.PaperGa => PaperGaSolver.Refusal(problem),
        Method.PaperIp => PaperIpSolver.Refusal(problem),
        _ => null,
    };

    /// <summary>Finds one cycle, and ends as the search for a whole roster does.</summary>
    public static SolverResult Solve(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        if (Refusal(problem, options.Method) is { } refusal)
        {
            throw new ArgumentException(refusal, nameof(problem));
        }

        if (problem.Form == RosterForm.Weeks)
        {
            return WeekSolver.Solve(problem, options, progress, cancellation);
        }

        var result = problem.FallbackLimits is null || problem.Excess(problem.Start ?? problem.Links) == 0
            ? Run(problem, options, progress, cancellation)
            : FallingBack.Solve(problem, options, progress, Run, cancellation);
        return result.Roster is { } roster && !problem.IsLegal(roster)
            ? result with { NoneLegalBecause = Counted((problem.Fallback ?? problem).DemandingLegality(), cancellation) }
            : result;
    }

    private static SolverResult Run(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation) =>
        options.Method switch
        {
            Method.Auto or Method.Exact => ProvingSearch.Solve(problem, options, progress, cancellation),
            _ when Counted(problem, cancellation) is { } obstacle => new(null, 0, StopReason.Proven) { ImpossibleBecause = obstacle },
            Method.PaperGa => PaperGaSolver.Solve(problem, options, progress, cancellation),
            Method.PaperIp => PaperIpSolver.Solve(problem, options, progress, cancellation),
            _ => GeneticSolver.Solve(problem, options, progress, cancellation),
        };

    private static Message? Counted(Problem problem, CancellationToken cancellation) =>
        problem.Limits.Count == 0 ? null : Obstacles.CountedQuickly(problem, cancellation);
}
