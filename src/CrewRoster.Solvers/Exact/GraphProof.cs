using CrewRoster.Solvers.Exact.Branching;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Closes the gap in rounds: price the graph, drop what is too dear, try branching, and split the busiest states.</summary>
internal sealed class GraphProof
{
    private static readonly int MostArcs = (int)T.Get("arcs", 4_000_000);
    private static readonly int Sweeps = (int)T.Get("sweeps", 15);
    private static readonly int Runs = (int)T.Get("runs", 4);
    private static readonly double Tol = T.Get("tol", 0.02);
    private static readonly double Warm = T.Get("warm", 4);
    private static readonly double Cold = T.Get("cold", 30);
    private static readonly double Cooling = T.Get("cool", 2.5);
    private static readonly double Growth = T.Get("grow", 1.5);
    private static readonly double Dfs = T.Get("dfs", 0.5);

    private readonly Proof _proof;
    private readonly ProofModel _model;
    private readonly Pace _pace;
    private readonly Window[] _windows;
    private readonly Prices _prices;
    private readonly Balancer _balancer;
    private readonly int[] _twins;
    private WalkGraph _graph;
    private double _temperature;
    private double _graphBound;

    public GraphProof(Proof proof)
    {
        (_proof, _model, _pace) = (proof, proof.Model, proof.Pace);
        var automaton = FirstGraph.Automaton(_model, _pace);
        _windows = [.. _model.Windows.Except(automaton.Windows)];
        _prices = new(_model, Budget.Of(_model, _pace));
        _balancer = new(_model, _prices, _pace);
        _twins = Twins.Earlier(_model, _pace);
        _graph = FirstGraph.Build(_model, automaton, _windows, _pace);
    }

    private double GapPerDuty => Math.Max(0.5, _proof.MostWanted + 1 - _graphBound) / _model.DutyCount;

    public void Run()
    {
        var splitter = new Splitter(_model, _windows, _pace);
        _temperature = Math.Max(1, _graph.Cost.Take(_graph.ArcCount).DefaultIfEmpty().Max() / 4.0);
        long branchingWork = 0;
        while (!_proof.IsComplete)
        {
            var started = _pace.Spent;
            Cool(Cold);
            var costs = Certify();
            if (_proof.IsComplete)
            {
                return;
            }

            _graph = costs.Pruned(_proof.MostWanted, _pace);
            var mid = _pace.Spent;
            branchingWork = Math.Max(branchingWork, (long)(Dfs * (_pace.Spent - started)));
            Branch(branchingWork);
            if (T.Log) Console.WriteLine($"  work {_pace.Spent / 1e6:F0} (lp {(mid - started) / 1e6:F0} dfs {(_pace.Spent - mid) / 1e6:F0}) cpu {Environment.CpuUsage.TotalTime.TotalSeconds:F2} states {_graph.StateCount} arcs {_graph.ArcCount} active {_balancer.Active.Count} T {_temperature:F2} lp {costs.Bound:F1} bound {_proof.Bound} want {_proof.MostWanted}");
            if (_proof.IsComplete)
            {
                return;
            }

            _temperature = GapPerDuty / Warm;
            Settle();
            _balancer.Active.Select(_graph, _prices, _temperature);
            var room = Math.Min(MostArcs - _graph.ArcCount, (int)(Growth * _graph.ArcCount) + 1000);
            if (room > _graph.ArcCount / 20 && splitter.Split(_graph, _balancer.Active, room) is { } finer)
            {
                _graph = finer;
            }
            else
            {
                branchingWork *= 2;
            }
        }
    }

    private void Cool(double depth)
    {
        (double[] Duals, double Temperature)? warmer = null;
        while (true)
        {
            Settle();
            Certify();
            if (_proof.IsComplete || _temperature <= 1.3 * GapPerDuty / depth)
            {
                return;
            }

            var colder = Math.Max(_temperature / Cooling, GapPerDuty / depth);
            double[] duals = [.. _prices.OfDuty, .. _prices.OfBudget, .. _graph.Potential];
            if (warmer is var (old, oldT))
            {
                var f = T.Get("ex", 1) * (colder - _temperature) / (_temperature - oldT);
                var i = 0;
                foreach (var part in new[] { _prices.OfDuty, _prices.OfBudget, _graph.Potential })
                {
                    for (var k = 0; k < part.Length; k++, i++)
                    {
                        part[k] += f * (duals[i] - old[i]);
                    }
                }
                for (var k = 0; k < _prices.OfBudget.Length; k++) { if (!_prices.Budgets[k].Exactly) _prices.OfBudget[k] = Math.Max(0, _prices.OfBudget[k]); }
            }

            warmer = (duals, _temperature);
            _temperature = colder;
        }
    }

    private void Settle()
    {
        for (var run = 0; run < Runs; run++)
        {
            var error = _balancer.Run(_graph, _temperature, Sweeps);
            if (T.Get("log", 0) > 1) Console.WriteLine($"      T {_temperature:F2} err {error:F4} active {_balancer.Active.Count} lp {new ReducedCosts(_model, _graph, _prices, new Pace(_ => { })).Bound:F0}");
            if (error < Tol)
            {
                return;
            }
        }
    }

    private ReducedCosts Certify()
    {
        var costs = new ReducedCosts(_model, _graph, _prices, _pace);
        _graphBound = Math.Max(_graphBound, costs.Bound);
        _proof.Raise(costs.Bound);
        return costs;
    }

    // Nearer aims come first, so that running out of work still leaves a higher bound.
    private void Branch(long work)
    {
        var costs = Certify();
        if (_proof.IsComplete || !Completions.Fit(_model, _graph))
        {
            return;
        }

        var search = new BranchAndBound(_proof, costs, _windows, _twins);
        for (var (last, step) = (_pace.Spent + work, (_proof.MostWanted - _proof.Bound) / 8); !_proof.IsComplete; step += step / 2)
        {
            var aim = step < 100 ? _proof.MostWanted : Math.Min(_proof.MostWanted, _proof.Bound + step);
            if (!search.Exhaust(aim, last - _pace.Spent))
            {
                return;
            }

            _proof.Raise(aim + 1);
        }
    }
}
