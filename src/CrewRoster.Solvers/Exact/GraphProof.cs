using CrewRoster.Solvers.Exact.Branching;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Closes the gap in rounds: price the graph, drop what is too dear, try branching, and split the busiest states.</summary>
internal sealed class GraphProof
{
    private const int MostArcs = 3_000_000;
    private const int MostStates = 200_000;
    private const int LeastGrowth = 5000;
    private const double Growth = 1.7;

    // Temperatures, as shares of the gap per duty. Warm flow shows every state that a better roster might use.
    private const double Warm = 0.4;
    private const double Cold = 0.03;
    private const double Cooling = 2.5;

    private const double BranchingShare = 0.25;
    private const int SmallGraph = 100_000;
    private const double StalledGap = 0.85;

    private readonly Proof _proof;
    private readonly ProofModel _model;
    private readonly Pace _pace;
    private readonly Window[] _windows;
    private readonly Prices _prices;
    private readonly Annealer _annealer;
    private readonly int[] _twins;
    private WalkGraph _graph;
    private double _graphBound;
    private long _branchingWork;
    private int _rounds;

    public GraphProof(Proof proof)
    {
        (_proof, _model, _pace) = (proof, proof.Model, proof.Pace);
        var automaton = FirstGraph.Automaton(_model, _pace);
        _windows = [.. _model.Windows.Except(automaton.Windows)];
        _prices = new(_model, Budget.Of(_model, _pace));
        _annealer = new(_model, _prices, _pace);
        _twins = Twins.Earlier(_model, _pace);
        _graph = FirstGraph.Build(_model, automaton, _windows, _pace);
        _annealer.Restart(Math.Max(1, Math.Min(_graph.DearestArc / 4.0, 4 * GapPerDuty)));
    }

    private double GapPerDuty => Math.Max(0.5, _proof.MostWanted + 1 - _graphBound) / _model.DutyCount;

    /// <summary>Runs rounds until the proof is complete or they have taken so much work.</summary>
    public void Run(long work = long.MaxValue)
    {
        for (var begun = _pace.Spent; !_proof.IsComplete && _pace.Spent - begun < work; _rounds++)
        {
            Round();
        }
    }

    /// <summary>Raises the bound as far as the present graph allows.</summary>
    public void Cool()
    {
        while (true)
        {
            _annealer.Settle(_graph);
            var costs = Certify();
            if (_proof.IsComplete || _annealer.Temperature <= 1.3 * Cold * GapPerDuty)
            {
                return;
            }

            _annealer.CoolTo(Math.Max(_annealer.Temperature / Cooling, Cold * GapPerDuty), costs);
        }
    }

    /// <summary>Splits the busiest states. False when there is no room, or nothing left to split.</summary>
    public bool Refine()
    {
        _annealer.Restart(Warm * GapPerDuty);
        _annealer.Settle(_graph);
        var room = Math.Min(MostArcs - _graph.ArcCount, (int)(Growth * _graph.ArcCount) + LeastGrowth);
        var splitter = new Splitter(_model, _windows, _pace);
        var hasRoom = room > _graph.ArcCount / 20 && _graph.StateCount < MostStates;
        var finer = hasRoom ? splitter.Split(_graph, _annealer.Flows(_graph), room) : null;
        _graph = finer ?? _graph;
        return finer is not null;
    }

    private void Round()
    {
        var (started, gap) = (_pace.Spent, GapPerDuty);
        var refined = _rounds == 0 || Refine();
        Cool();
        if (_proof.IsComplete)
        {
            return;
        }

        _graph = Certify().Pruned(_proof.MostWanted, _model.DutyCount, _pace);

        // The less that refining gains, the more of the work goes to branching.
        var small = _graph.ArcCount < SmallGraph;
        var stalled = !refined || (!small && GapPerDuty > StalledGap * gap);
        var share = (long)((small ? 1 : BranchingShare) * (_pace.Spent - started));
        _branchingWork = Math.Max(share, stalled ? 2 * _branchingWork : _branchingWork);
        Branch();
    }

    private ReducedCosts Certify()
    {
        var costs = new ReducedCosts(_model, _graph, _prices, _pace);
        _graphBound = Math.Max(_graphBound, costs.Bound);
        _proof.Raise(costs.Bound);
        return costs;
    }

    // Nearer aims come first, so that running out of work still leaves a higher bound.
    private void Branch()
    {
        const int LeastStep = 100;
        var costs = Certify();
        if (_proof.IsComplete)
        {
            return;
        }

        var search = new BranchAndBound(_proof, costs, _windows, _twins, _branchingWork);
        for (var step = (_proof.MostWanted - _proof.Bound) / 4; !_proof.IsComplete; step += step / 2)
        {
            var aim = step < LeastStep ? _proof.MostWanted : Math.Min(_proof.MostWanted, _proof.Bound + step);
            if (!search.Exhaust(aim))
            {
                return;
            }

            _proof.Raise(aim + 1);
        }
    }
}
