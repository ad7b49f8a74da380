using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.PaperGa;

namespace CrewRoster.Solvers;

/// <summary>The way in to every method.</summary>
internal static class Solver
{
    /// <summary>Why the method cannot take the problem, or null if it can.</summary>
    public static string? Refusal(Problem problem, Method method) => method == Method.PaperGa ? PaperGaSolver.Refusal(problem) : null;

    /// <summary>Blocks until a stop is reached. Cancelling returns the best roster so far.</summary>
    public static SolverResult Solve(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation) =>
        options.Method == Method.PaperGa
            ? PaperGaSolver.Solve(problem, options, progress, cancellation)
            : GeneticSolver.Solve(problem, options, progress, cancellation);
}
