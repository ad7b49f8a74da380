using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Genetic;

/// <summary>Runs the genetic search to its first stop.</summary>
internal static class GeneticSolver
{
    public static SolverResult Solve(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        using var search = new GeneticSearch(problem, options, progress, cancellation);
        while (search.Step())
        {
        }

        return search.Result;
    }
}
