using CrewRoster.Solvers.PaperIp;
using Google.OrTools.Sat;

namespace CrewRoster.Solvers.Flow;

/// <summary>A network's whole flows, in CP-SAT, with a cut added for each part that a solution leaves unconnected.</summary>
internal sealed class WholeFlows
{
    private readonly Network _network;
    private readonly CpModel _model = new();
    private readonly IntVar[] _flows;

    public WholeFlows(Network network)
    {
        _network = network;
        _flows = Array.ConvertAll(network.Arcs, arc => _model.NewIntVar(0, network.Needs[arc.Cell], ""));
        var (leaving, entering, filling) = (FlowsBy(arc => arc.Tail), FlowsBy(arc => arc.Head), FlowsBy(arc => arc.Cell));
        for (var node = 0; node < network.DayOf.Length; node++)
        {
            _model.Add(LinearExpr.Sum(leaving[node]) == LinearExpr.Sum(entering[node]));
        }

        foreach (var (cell, need) in network.Needs.Index())
        {
            _model.Add(LinearExpr.Sum(filling[cell]) == need);
        }

        foreach (var (index, budget) in network.Budgets.Index().Where(budget => budget.Item.Weight is null))
        {
            _model.Add(LinearExpr.WeightedSum(_flows, network.Arcs.Select(arc => arc.Toll.Times[index])) <= budget.Allowed);
        }
    }

    public FlowAnswer Solve(StopRules stop, ulong seed)
    {
        while (stop.Interruption is null)
        {
            using var solver = new CpSolver { StringParameters = "linearization_level:2" };
            var status = CpSatRun.Solve(solver, _model, new() { Seed = seed, TimeLimit = stop.Left }, () => stop.Interruption is not null);
            if (status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
            {
                return status == CpSolverStatus.Infeasible ? FlowAnswer.None : FlowAnswer.Unknown;
            }

            var flow = Array.ConvertAll(_flows, variable => (int)solver.Value(variable));
            var parts = _network.Parts(arc => flow[arc] > 0);
            if (parts.Count == 1)
            {
                return new(_network.Tour(flow));
            }

            parts.ForEach(Join);
        }

        return FlowAnswer.Unknown;
    }

    // A walk that visits both the part and the rest must leave the part.
    private void Join(HashSet<int> part)
    {
        var leaving = FlowsBy(arc => part.Contains(arc.Tail) && !part.Contains(arc.Head))[true];
        _model.Add(LinearExpr.Sum(leaving) >= Visits(part.Contains) + Visits(node => !part.Contains(node)) - 1);
    }

    private BoolVar Visits(Func<int, bool> isInside)
    {
        var visits = _model.NewBoolVar("");
        foreach (var flows in FlowsBy(arc => (Inside: isInside(arc.Tail), arc.Cell)).Where(flows => flows.Key.Inside))
        {
            _model.Add(LinearExpr.Sum(flows) <= _network.Needs[flows.Key.Cell] * visits);
        }

        return visits;
    }

    private ILookup<TKey, IntVar> FlowsBy<TKey>(Func<Arc, TKey> key) => _network.Arcs.Zip(_flows).ToLookup(way => key(way.First), way => way.Second);
}
