using CrewRoster.Core.Model;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.PaperGa;
using CrewRoster.Solvers.PaperIp;

namespace CrewRoster.Solvers;

/// <summary>The way in to every method.</summary>
internal static class Solver
{
    /// <summary>Why the method cannot take the problem, or null if it can.</summary>
    public static string? Refusal(Problem problem, Method method) => method switch
    {
        Method.Exact => Prover.Refusal(problem),
        Method.PaperGa => PaperGaSolver.Refusal(problem),
        Method.PaperIp => PaperIpSolver.Refusal(problem),
        _ => null,
    };

    /// <summary>Blocks until a stop is reached. Cancelling returns the best roster so far. Progress calls never overlap.</summary>
    /// <exception cref="ArgumentException">The method has a <see cref="Refusal"/> for the problem.</exception>
    public static SolverResult Solve(
        Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation) =>
        options.Method switch
        {
            _ when Refusal(problem, options.Method) is { } refusal => throw new ArgumentException(refusal, nameof(problem)),
            Method.Genetic => GeneticSolver.Solve(problem, options, progress, cancellation),
            Method.PaperGa => PaperGaSolver.Solve(problem, options, progress, cancellation),
            Method.PaperIp => PaperIpSolver.Solve(problem, options, progress, cancellation),
            _ => ProvingSearch.Solve(problem, options, progress, cancellation),
        };
}
