using System.Diagnostics;
using Google.OrTools.LinearSolver;
using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace CrewRoster.Solvers.Flow;

/// <summary>The linear relaxation of a network, in GLOP: flows balance at each node, meet each need and keep each budget.</summary>
internal sealed class Relaxation : IDisposable
{
    /// <summary>How far from a whole number a flow may lie and still count as one.</summary>
    public const double Tolerance = 1e-6;

    // GLOP cannot be told of a cancellation from the thread that waits for it, so it runs in slices and resumes.
    private const int SliceMilliseconds = 250;

    private readonly Network _network;
    private readonly StopRules _stop;
    private readonly LinearSolver _solver = LinearSolver.CreateSolver("GLOP");
    private readonly MPSolverParameters _parameters = new();
    private readonly Constraint[] _balances;
    private readonly Constraint[] _needs;
    private readonly Constraint[] _budgets;

    // Costs are scaled to about 1 at most, where GLOP's tolerances are meant to work.
    private readonly double _unit;

    public Relaxation(Network network, StopRules stop)
    {
        (_network, _stop) = (network, stop);
        _unit = Math.Max(1, network.Arcs.Select(arc => arc.Toll.Cost).Concat(network.Budgets.Select(budget => budget.Weight ?? 0)).DefaultIfEmpty().Max() / 100.0);

        // Without presolve, each solve starts from the last one's basis.
        _parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        _solver.SetSolverSpecificParametersAsString("use_dual_simplex:true use_preprocessing:false use_scaling:false");
        _balances = Array.ConvertAll(network.DayOf, _ => _solver.MakeConstraint(0, 0));
        _needs = Array.ConvertAll(network.Needs, need => _solver.MakeConstraint(need, need));
        _budgets = Array.ConvertAll(network.Budgets, AddBudget);
        Stretches = _solver.MakeNumVar(0, double.PositiveInfinity, "");
        var stretches = _solver.MakeConstraint(0, 0);
        stretches.SetCoefficient(Stretches, -1);
        Flows = Array.ConvertAll(network.Arcs, arc => AddFlow(arc, stretches));
    }

    public Variable[] Flows { get; }

    /// <summary>The number of stretches. It is whole in any roster, and often not here.</summary>
    public Variable Stretches { get; }

    /// <summary>Lifts every bound that was set, and costs each arc at its toll and a little more.</summary>
    public void Reset(Func<double> noise)
    {
        Stretches.SetBounds(0, double.PositiveInfinity);
        var objective = _solver.Objective();
        foreach (var (arc, flow) in _network.Arcs.Zip(Flows))
        {
            flow.SetBounds(0, double.PositiveInfinity);
            objective.SetCoefficient(flow, (arc.Toll.Cost + noise()) / _unit);
        }
    }

    /// <summary>Whether there are such flows, or null if a stop came first or GLOP could not tell.</summary>
    public bool? Solve()
    {
        for (var slice = SliceMilliseconds; _stop.Interruption is null; slice += SliceMilliseconds)
        {
            var began = Stopwatch.GetTimestamp();
            _solver.SetTimeLimit((long)Math.Clamp(_stop.Left.TotalMilliseconds, 1, slice));
            var status = _solver.Solve(_parameters);
            if (status is LinearSolver.ResultStatus.OPTIMAL or LinearSolver.ResultStatus.INFEASIBLE)
            {
                return status == LinearSolver.ResultStatus.OPTIMAL;
            }

            if (Stopwatch.GetElapsedTime(began).TotalMilliseconds < slice / 2)
            {
                break;
            }
        }

        return null;
    }

    public double[] Values() => Array.ConvertAll(Flows, flow => flow.SolutionValue());

    /// <summary>The last solve's dual values as a bound. It is worked out afresh here, so it holds however inexact they are.</summary>
    public Prices Prices()
    {
        double Dual(Constraint row) => row.DualValue() * _unit;
        var (nodes, cells) = (Array.ConvertAll(_balances, Dual), Array.ConvertAll(_needs, Dual));
        double[] budgets = [.. _budgets.Zip(_network.Budgets, (row, budget) => Math.Clamp(-Dual(row), 0, budget.Weight ?? long.MaxValue))];
        double Reduced(Arc arc) =>
            arc.Toll.Cost + arc.Toll.Times.Zip(budgets, (times, price) => times * price).Sum() - nodes[arc.Tail] + nodes[arc.Head];

        // A cell is worth what its cheapest arc costs, which leaves no reduced cost below 0.
        var reduced = Array.ConvertAll(_network.Arcs, Reduced);
        foreach (var arcs in Enumerable.Range(0, reduced.Length).GroupBy(arc => _network.Arcs[arc].Cell))
        {
            cells[arcs.Key] = arcs.Min(arc => reduced[arc]);
        }

        var bound = cells.Zip(_network.Needs, (price, need) => price * need).Sum() - budgets.Zip(_network.Budgets, (price, budget) => price * budget.Allowed).Sum();
        return new(bound, [.. reduced.Zip(_network.Arcs, (cost, arc) => cost - cells[arc.Cell])]);
    }

    public void Dispose()
    {
        _parameters.Dispose();
        _solver.Dispose();
    }

    private Constraint AddBudget(Budget budget)
    {
        var row = _solver.MakeConstraint(double.NegativeInfinity, budget.Allowed);
        if (budget.Weight is { } weight)
        {
            var over = _solver.MakeNumVar(0, double.PositiveInfinity, "");
            row.SetCoefficient(over, -1);
            _solver.Objective().SetCoefficient(over, weight / _unit);
        }

        return row;
    }

    private Variable AddFlow(Arc arc, Constraint stretches)
    {
        var flow = _solver.MakeNumVar(0, double.PositiveInfinity, "");
        _balances[arc.Tail].SetCoefficient(flow, 1);
        _balances[arc.Head].SetCoefficient(flow, -1);
        _needs[arc.Cell].SetCoefficient(flow, 1);
        stretches.SetCoefficient(flow, arc.EndsStretch ? 1 : 0);
        for (var budget = 0; budget < _budgets.Length; budget++)
        {
            _budgets[budget].SetCoefficient(flow, arc.Toll.Times[budget]);
        }

        return flow;
    }
}

/// <summary>A closed walk that meets the needs costs at least the bound plus the reduced costs of its arcs, which are never negative.</summary>
internal sealed record Prices(double Bound, double[] Reduced);
