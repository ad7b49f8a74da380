using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Branching;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Closes the gap in rounds: price the graph, drop what is too dear, try branching, and refine where the flow is.</summary>
internal sealed class GraphProof
{
    private const int MostArcs = 3_000_000;
    private const int MostStates = 200_000;
    private const int LeastGrowth = 5000;
    private const double Growth = 1.7;

    private const int MostDutiesForAutomata = 100;
    private const int RangeArcs = 400_000;
    private const int MostArcsToDouble = 800_000;

    // How seldom two duties must meet to be made to take turns. Where a run rule has to be broken, nearly any two
    // are worth it until that stops narrowing the gap.
    private const double Seldom = 0.46;
    private const double VerySeldom = 0.25;
    private const double UsefulGap = 0.98;

    // Temperatures, as shares of the gap per duty. Warm flow shows every state that a better roster might use.
    private const double Hot = 2;
    private const double Warm = 0.4;
    private const double Cold = 0.03;
    private const double Cooling = 2.5;

    private const int SmallGraph = 100_000;
    private const double StalledGap = 0.85;

    private readonly Proof _proof;
    private readonly ProofModel _model;
    private readonly Pace _pace;
    private readonly Window[] _windows;
    private readonly Prices _prices;
    private readonly Annealer _annealer;
    private WalkGraph _graph;
    private Brancher? _brancher;
    private double _graphBound;
    private double _seldom = VerySeldom;
    private double _gapBeforeAlternation = double.PositiveInfinity;
    private int _rounds;

    /// <summary>Builds the first graph.</summary>
    /// <param name="proof">What to prove.</param>
    /// <param name="ranged">A run rule to charge from the outset, by ranges of its values.</param>
    /// <param name="rangeArcs">How large that may make the graph.</param>
    public GraphProof(Proof proof, Rule? ranged = null, int rangeArcs = RangeArcs)
    {
        (_proof, _model, _pace) = (proof, proof.Model, proof.Pace);
        _prices = new(_model, Budget.Of(_model, _pace));
        _annealer = new(_model, _prices, _pace);
        var first = new FirstGraph(_model, _prices, _pace);
        (_graph, _windows) = first.Build();
        if (Array.Find(_windows, window => ReferenceEquals(window.Rule, ranged) && window.Tariff.Weight == ranged.Weight) is RunWindow run)
        {
            // Pruning leaves room for more ranges. The rule is not yet charged, so all that it must cost can be set aside.
            Reheat();
            Cool();
            _graph = Certify().Pruned(proof.MostWanted - _model.ForcedPenaltyOf(run.Rule), _model.DutyCount, _pace);
            (_graph, var remainder) = first.WithRanges(_graph, run, rangeArcs);
            _windows = [.. _windows.Select(window => window == run ? remainder : window).OfType<Window>()];
            _seldom = proof.BestBreaks(run.Rule) ? Seldom : VerySeldom;
        }

        _graph = first.Charged(_graph, _windows);
        Reheat();
    }

    private double GapPerDuty => Math.Max(0.5, _proof.MostWanted + 1 - _graphBound) / _model.DutyCount;

    /// <summary>
    /// A proof that charges the dearest long run rule from the outset, or null. Flow shuns every state that remembers
    /// enough to be charged for one, so splitting the busy states gains nothing until nearly all are split.
    /// </summary>
    public static GraphProof? WithRanges(Proof proof) =>
        proof.Model.DutyCount <= MostDutiesForAutomata
        && proof.Model.Problem.Rules.Where(rule => rule is RunRule { Length: > 3, Allowed: 0, Weight: > 0 }).MaxBy(rule => rule.Weight) is { } run
            ? new(proof, run)
            : null;

    /// <summary>Runs rounds until the proof is complete or they have taken so much work.</summary>
    public void Run(long work = long.MaxValue)
    {
        for (var begun = _pace.Spent; !_proof.IsComplete && _pace.Spent - begun < work; _rounds++)
        {
            Round();
        }
    }

    /// <summary>Raises the bound as far as the present graph allows.</summary>
    /// <param name="coldest">The last temperature, as a share of the gap per duty.</param>
    public void Cool(double coldest = Cold)
    {
        while (true)
        {
            _annealer.Settle(_graph);
            var costs = Certify();
            if (_proof.IsComplete || _annealer.Temperature <= 1.3 * coldest * GapPerDuty)
            {
                return;
            }

            _annealer.CoolTo(Math.Max(_annealer.Temperature / Cooling, coldest * GapPerDuty), costs);
        }
    }

    /// <summary>Joins up flow that circles apart, or else splits the busiest states. False when there is no room, or nothing left to split.</summary>
    public bool Refine()
    {
        _annealer.Restart(Warm * GapPerDuty);
        _annealer.Settle(_graph);
        var flows = _annealer.Flows(_graph);
        (_seldom, _gapBeforeAlternation) = (GapPerDuty < UsefulGap * _gapBeforeAlternation ? _seldom : VerySeldom, double.PositiveInfinity);
        if (_model.DutyCount <= MostDutiesForAutomata && _graph.ArcCount <= MostArcsToDouble && _graph.StateCount < MostStates / 2
            && Alternation.For(_model, _graph, flows, _seldom, _pace)?.Over(_graph, _prices.Mixes, MostArcs, _pace) is { } doubled)
        {
            (_graph, _gapBeforeAlternation) = (doubled, GapPerDuty);
            _annealer.Restart(Hot * GapPerDuty);
            return true;
        }

        var room = Math.Min(MostArcs - _graph.ArcCount, (int)(Growth * _graph.ArcCount) + LeastGrowth);
        var hasRoom = room > _graph.ArcCount / 20 && _graph.StateCount < MostStates;
        var finer = hasRoom ? new Splitter(_model, _windows, _prices.Mixes, _pace).Split(_graph, flows, room) : null;
        _graph = finer ?? _graph;
        return finer is not null;
    }

    private void Reheat() => _annealer.Restart(Math.Max(1, Math.Min(_graph.DearestArc / 4.0, 4 * GapPerDuty)));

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
        var (costs, stalled) = (Certify(), !refined || (_graph.ArcCount >= SmallGraph && GapPerDuty > StalledGap * gap));
        if (!_proof.IsComplete)
        {
            (_brancher ??= new(_proof, _windows, _prices)).Run(costs, _pace.Spent - started, stalled);
        }
    }

    private ReducedCosts Certify()
    {
        var costs = new ReducedCosts(_model, _graph, _prices, _pace);
        _graphBound = Math.Max(_graphBound, costs.Bound);
        _proof.Raise(costs.Bound);
        return costs;
    }
}
