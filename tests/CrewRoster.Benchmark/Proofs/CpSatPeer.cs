using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Solving;
using CrewRoster.Solvers.PaperIp;
using Google.OrTools.Sat;

namespace CrewRoster.Benchmark.Proofs;

/// <summary>
/// The peer for proofs: a CP-SAT circuit whose arcs carry the two-duty rules. For each run rule, the value of each duty's
/// predecessor and successor is a variable, so a run of three is checked at its middle duty and one of four at its middle arc.
/// </summary>
internal sealed class CpSatPeer
{
    private readonly CpModel _model = new();
    private readonly LinearExprBuilder _penalty = LinearExpr.NewBuilder();
    private readonly IReadOnlyList<Link> _duties;
    private readonly List<(int From, int To, BoolVar Chosen)> _arcs = [];

    private CpSatPeer(Problem problem)
    {
        _duties = problem.Links;
        var circuit = _model.AddCircuit();
        foreach (var (from, a) in _duties.Index())
        {
            foreach (var (to, b) in _duties.Index().Where(next => next.Index != from))
            {
                var chosen = _model.NewBoolVar("");
                _arcs.Add((from, to, chosen));
                circuit.AddArc(from, to, chosen);
                _penalty.AddTerm(chosen, problem.Rules.OfType<PairRule>().Sum(rule => rule.Weight * rule.Times(a, b)));
            }
        }

        foreach (var rule in problem.Rules.OfType<RunRule>())
        {
            AddRuns(rule);
        }

        _model.Minimize(_penalty);
    }

    public static SolverResult Solve(Problem problem, TimeSpan limit, int threads)
    {
        if (problem is not { Limits: [], RestRanges: null, Links.Count: > 1 }
            || !problem.Rules.All(rule => rule is PairRule or RunRule { Length: 3 or 4, StopAtRestDay: false }))
        {
            throw new ArgumentException(
                "The peer models only two-duty rules and runs of three or four, on fixed rest days.", nameof(problem));
        }

        var peer = new CpSatPeer(problem);
        using var solver = new CpSolver();
        var status = CpSatRun.Solve(solver, peer._model, new() { TimeLimit = limit, Threads = threads, Seed = 1 }, () => false);
        if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return new(null, 0, StopReason.TimeLimit);
        }

        var next = peer._arcs.Where(arc => solver.BooleanValue(arc.Chosen)).ToDictionary(arc => arc.From, arc => arc.To);
        var roster = new List<Link>();
        for (var duty = 0; roster.Count < next.Count; duty = next[duty])
        {
            roster.Add(problem.Links[duty]);
        }

        var reason = status == CpSolverStatus.Optimal ? StopReason.Proven : StopReason.TimeLimit;
        return new(roster, problem.Penalty(roster), reason) { LowerBound = (long)Math.Round(solver.BestObjectiveBound) };
    }

    private void AddRuns(RunRule rule)
    {
        long[] values = [.. _duties.Select(duty => (long)rule.Value(duty))];
        var before = Array.ConvertAll(values, _ => _model.NewIntVar(values.Min(), values.Max(), ""));
        var after = Array.ConvertAll(values, _ => _model.NewIntVar(values.Min(), values.Max(), ""));
        for (var duty = 0; duty < values.Length; duty++)
        {
            var (arriving, leaving) = (_arcs.FindAll(arc => arc.To == duty), _arcs.FindAll(arc => arc.From == duty));
            _model.Add(before[duty] == LinearExpr.Sum(arriving.Select(arc => values[arc.From] * arc.Chosen)));
            _model.Add(after[duty] == LinearExpr.Sum(leaving.Select(arc => values[arc.To] * arc.Chosen)));
            var broken = _model.NewBoolVar("");
            _penalty.AddTerm(broken, rule.Weight);
            if (rule.Length == 3)
            {
                _model.AddLinearConstraint(before[duty] + values[duty] + after[duty], rule.Min, rule.Max).OnlyEnforceIf(broken.Not());
                continue;
            }

            foreach (var (from, to, chosen) in leaving)
            {
                _model.AddLinearConstraint(before[from] + values[from] + values[to] + after[to], rule.Min, rule.Max)
                    .OnlyEnforceIf([chosen, broken.Not()]);
            }
        }
    }
}
