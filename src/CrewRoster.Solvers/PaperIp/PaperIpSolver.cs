using System.Runtime.ExceptionServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Genetic;
using Google.OrTools.Sat;

namespace CrewRoster.Solvers.PaperIp;

/// <summary>Solves the paper's integer programme with CP-SAT. It is a reference, and slow.</summary>
internal sealed class PaperIpSolver : CpSolverSolutionCallback
{
    private const int FewestDuties = 5;
    private const int MostDuties = 100;
    private const int MostSets = 400_000;

    // CP-SAT ignores its memory limit, and on a larger model it is slow to notice a stop.
    private const int MostRunTerms = 300_000;

    private readonly PaperModel _model;
    private readonly Incumbent _incumbent;
    private readonly Action<SolverProgress>? _progress;
    private readonly StopRules _stops;
    private ExceptionDispatchInfo? _failure;
    private long _solutions;

    private PaperIpSolver(PaperModel model, Incumbent incumbent, Action<SolverProgress>? progress, StopRules stops) =>
        (_model, _incumbent, _progress, _stops) = (model, incumbent, progress, stops);

    public static string? Refusal(Problem problem) =>
        Obstacle(problem) is { } obstacle ? $"paper-ip {obstacle}. Use exact or auto." : null;

    public static SolverResult Solve(
        Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation)
    {
        var (stops, incumbent) = (new StopRules(options, cancellation), new Incumbent(problem));
        StopReason? Stop() => incumbent.Best?.Penalty <= options.TargetPenalty ? StopReason.TargetReached : stops.Interruption;
        PaperModel model;
        using (SolverActivities.Source.StartActivity("compile"))
        {
            model = new(problem, () => Stop() is not null);
        }

        using var solver = new CpSolver();
        using var listener = new PaperIpSolver(model, incumbent, progress, stops);
        var status = Stop() is not null ? (CpSolverStatus?)null
            : CpSatRun.Solve(solver, model.Model, options, () => Stop() is not null || listener._failure is not null, listener);
        listener._failure?.Throw();
        if (status == CpSolverStatus.ModelInvalid)
        {
            throw new InvalidOperationException($"CP-SAT rejected the paper's model: {model.Model.Validate()}");
        }

        var (best, impossible) = (incumbent.Best, status == CpSolverStatus.Infeasible);
        var bound = status == CpSolverStatus.Optimal ? best!.Value.Penalty
            : status == CpSolverStatus.Feasible ? BoundOf(solver.BestObjectiveBound) : 0;
        var reason = impossible || bound == best?.Penalty ? StopReason.Proven : Stop() ?? StopReason.TimeLimit;
        return new(best?.Roster, best?.Penalty ?? 0, reason)
        {
            LowerBound = impossible ? null : bound,
            ImpossibleBecause = impossible ? Obstacles.Exhausted(problem) : null,
            ModelSize = status is null ? null : model.Size,
        };
    }

    public override void OnSolutionCallback()
    {
        try
        {
            _incumbent.Offer(_model.Roster(BooleanValue));
            var (roster, penalty) = _incumbent.Best!.Value;
            _progress?.Invoke(
                new(++_solutions, roster, penalty, penalty, 0, _stops.Elapsed) { LowerBound = BoundOf(BestObjectiveBound()) });
        }
        catch (Exception failure)
        {
            // Thrown through native code, it would end the whole process.
            _failure = ExceptionDispatchInfo.Capture(failure);
        }
    }

    private static long BoundOf(double bound) => (long)Math.Max(0, Math.Floor(bound));

    private static string? Obstacle(Problem problem)
    {
        var n = problem.Links.Count;
        if (ProofModel.RestChoices(problem).Any(range => range.Min < range.Max))
        {
            return "only orders duties, and cannot move rest days";
        }

        if (problem.Limits.Concat(problem.Rules).FirstOrDefault(rule => rule.Allowed > 0) is { } allowance)
        {
            return $"cannot keep a count of the violations of {allowance.Id}";
        }

        var rules = problem.Rules.Where(rule => rule.Weight > 0).Concat(problem.Limits).ToList();
        var runs = rules.OfType<RunRule>().ToList();
        var strangers = rules.Where(rule => rule is not (PairRule or RunRule { StopAtRestDay: false }));
        if (strangers.Select(rule => rule.Id).Distinct().ToList() is [_, ..] ids)
        {
            return $"cannot honour {string.Join(", ", ids)}: it models only pairs of duties, and runs whose order does not matter";
        }

        if (n is < FewestDuties or > MostDuties)
        {
            return $"takes {FewestDuties} to {MostDuties} duties, and this problem has {n}";
        }

        return runs.Find(rule => rule.Length >= n) is { } tooLong
            ? $"cannot honour {tooLong.Id}: its run of {tooLong.Length} needs more than the {n} duties of this problem"
            : TooLarge(problem.Links, runs);
    }

    private static string? TooLarge(IReadOnlyList<Link> duties, List<RunRule> runs)
    {
        double sets = 0, terms = 0;
        foreach (var rule in runs)
        {
            sets += Enumerable.Range(0, rule.Length).Aggregate(1.0, (ways, i) => ways * (duties.Count - i) / (i + 1));
            terms += sets > MostSets ? 0
                : PaperModel.BreakingSets(duties, rule).Take(MostRunTerms).Count() * (double)rule.Length * rule.Length;
            if (sets > MostSets || terms > MostRunTerms)
            {
                return $"needs a variable for each set of {rule.Length} duties that breaks {rule.Id}, " +
                    $"and with {duties.Count} duties that model is too large";
            }
        }

        return null;
    }
}
