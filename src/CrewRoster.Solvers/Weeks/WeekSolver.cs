using CrewRoster.Core.Model;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Solvers.Weeks;

/// <summary>Solves one week roster. Auto and exact search and prove together; genetic only searches.</summary>
internal static class WeekSolver
{
    public static string? Refusal(Problem problem, Method method) => method switch
    {
        Method.PaperGa or Method.PaperIp => "The paper's methods order daily cycles, and cannot keep a duty on its weekday. Use auto.",
        Method.Exact when problem.Links.Count > WeekBound.MostDutiesProven && problem.Rules.Any(rule => !rule.Hard) =>
            $"A proof of a week roster with soft rules takes at most {WeekBound.MostDutiesProven} duties, and this has {problem.Links.Count}. Use auto, which gives a bound.",
        _ => null,
    };

    public static SolverResult Solve(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        var stop = new StopRules(options, cancellation);
        return problem.Plan is WeekPlan { Weeks: null }
            ? new FewestWeeks(problem, options, stop).Solve(progress)
            : new WeekSearch(problem.AsMeant(), options, stop, progress).Run();
    }
}
