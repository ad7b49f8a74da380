using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Depth-first search along a graph's arcs, for every roster that its reduced costs cannot rule out. Any cycle has a place
/// from which its costs never run ahead of their average (the cycle lemma). So a path gets an allotment of the room
/// at each step, and is dropped once it has spent more. That far outweighs having to start from every state.
/// An anchor duty, if there is one, is allotted the whole room.
/// </summary>
internal sealed class BranchAndBound
{
    private const int WorkPerSlot = 500;

    // Equal costs may be summed a little apart. The room grows by this much for each step, to make up for calling them equal.
    private const double Tolerance = 1e-5;

    private readonly Proof _proof;
    private readonly ReducedCosts _costs;
    private readonly History[] _history;
    private readonly PartialRoster _roster;
    private readonly PathChecks _checks;
    private readonly DeadEnds _deadEnds;
    private readonly int _owner;
    private readonly Steps _steps;
    private readonly Scout? _scout;
    private readonly int[] _starts;
    private readonly double[] _allotment;
    private double _allotted;
    private int _done;
    private long _lastWork;
    private double _room;

    public BranchAndBound(Proof proof, ReducedCosts costs, Attempt attempt, PartialRoster roster, DeadEnds deadEnds, long mostPenalty)
    {
        (_proof, _costs, _history, _roster, _checks, _deadEnds) = (proof, costs, costs.Graph.History, roster, new(proof.Model, attempt.Windows, costs), deadEnds);
        (_owner, _allotment) = (deadEnds.NewOwner(), new double[proof.Model.Nodes.Length]);
        Aim(mostPenalty);
        var scouts = attempt.Scouts && proof.Model.DutyCount <= Scout.MostDuties;
        var totals = scouts ? RunTotals.Of(proof.Model, costs.Graph, attempt.Runs?.Within(mostPenalty), proof.Pace) : null;
        _steps = new(costs, proof.Model.DutyOf, _room, _allotment, totals?.Limit.Counter ?? Tariff.None, proof.Pace);
        _scout = scouts ? new(proof.Model, costs.Graph, _steps, roster.Twins, _allotment, totals, proof.Pace) : null;
        _starts = [.. Enumerable.Range(0, _history.Length).Where(state => MayStart(costs.Graph.NodeOf[state]) && _steps.Need[state] <= 0)];
        new Rng(1).Shuffle(_starts);
    }

    /// <summary>A guess at the work that is left. The first states come in a random order, so those done are a fair sample.</summary>
    public double WorkLeft => (double)(Work - _steps.Work) * (_starts.Length - _done) / Math.Max(0.5, _done);

    /// <summary>It seeks the rosters that cost at most this, which falls when it finds one.</summary>
    public long MostPenalty { get; private set; }

    /// <summary>What it has taken so far.</summary>
    public long Work { get; private set; }

    /// <summary>False once the graph has been pruned again.</summary>
    public bool CanGoOn => !_costs.Graph.IsSpent;

    private bool IsSpent => _proof.Pace.Spent > _lastWork;

    /// <summary>True when no roster is left that costs at most the penalty and beats the best. If the work runs out, it can go on later.</summary>
    public bool Exhaust(long work)
    {
        var begun = _proof.Pace.Spent;
        _lastWork = begun + work;
        _deadEnds.Reserve(work / WorkPerSlot);
        Aim(Math.Min(MostPenalty, _proof.MostWanted));
        for (; _done < _starts.Length && !IsSpent; _done += IsSpent ? 0 : 1)
        {
            _proof.Pace.Spend(100 + _proof.Model.DutyCount);
            if (_roster.Begin(_history[_starts[_done]]))
            {
                _scout?.Begin(_starts[_done], _lastWork);
                _checks.Begin(_history[_starts[_done]]);
                Visit(_starts[_done], 0, 0);
            }
        }

        Work += _proof.Pace.Spent - begun;
        return _done == _starts.Length;
    }

    private void Aim(long mostPenalty)
    {
        (MostPenalty, _room) = (mostPenalty, _costs.Room(mostPenalty) + (2 * Tolerance * _proof.Model.DutyCount));

        // The certificate took each duty's cheapest way in off its arcs. Giving that back leaves the prices as they were chosen.
        var (entry, mean) = (_costs.CheapestEntry, _costs.CheapestEntry.Sum() / _proof.Model.DutyCount);
        for (var node = 0; node < _allotment.Length; node++)
        {
            _allotment[node] = _roster.Anchor is null ? (_room / entry.Length) + mean - entry[_proof.Model.DutyOf[node]] : MayStart(node) ? _room : 0;
        }
    }

    private bool MayStart(int node) => _roster.Anchor is not { } anchor || _proof.Model.DutyOf[node] == anchor;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Prospect Visit(int state, double spent, int runs)
    {
        if (_roster.IsClosing)
        {
            return new(_steps.Need[state], _roster.StepsLeft == 0 ? Finish(state) : Branch(state, spent, runs).Penalty);
        }

        // The scout may end a path for its broken runs, which says nothing of one that has fewer.
        var situation = _roster.Key + _checks.KeyAt(_roster.Depth) + DeadEnds.Mark(DeadEnds.Fact.State, state, _roster.Depth) + DeadEnds.Mark(DeadEnds.Fact.Runs, runs);
        var (known, penalty) = (_deadEnds.Find(_owner, situation), _checks.PenaltyAt(_roster.Depth));
        if (spent + known.Need > _allotted)
        {
            return new(known.Need, double.PositiveInfinity);
        }

        if (_scout?.MayClose(state, _roster.Placed, _allotted - spent, runs) == false)
        {
            return new(Math.Max(known.Need, _steps.Need[state]), double.PositiveInfinity);
        }

        // A path that has spent no less can close in no way that the earlier one could not.
        if (known.Start == _done && spent >= known.Spent - Tolerance && penalty + known.PenaltyToCome > MostPenalty)
        {
            return new(known.Need, penalty + known.PenaltyToCome);
        }

        var prospect = Branch(state, spent, runs);
        prospect = prospect with { Need = Math.Max(prospect.Need, known.Need) };
        _deadEnds.Record(_owner, situation, new(prospect.Need, _done, spent, prospect.Penalty - penalty));
        return prospect;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Prospect Branch(int state, double spent, int runs)
    {
        var (depth, need, penalty, work) = (_roster.Depth, double.PositiveInfinity, double.PositiveInfinity, 150);
        var (before, share) = (_allotted, _allotment[_costs.Graph.NodeOf[state]]);
        _allotted += share;
        foreach (ref readonly var step in _steps.From(state).AsSpan())
        {
            work += 5;
            if (!_roster.MayAdd(step.Node))
            {
                continue;
            }

            if (spent + step.Promise > _allotted || IsSpent)
            {
                (need, penalty) = (Math.Min(need, step.Promise), IsSpent ? 0 : penalty);
                break;
            }

            work += 150 + (20 * _checks.CountAt(depth));
            var extra = _checks.Extend(depth, _roster.PathWith(step.Node), _history[state], step);
            var (promise, cost) = (step.Promise + extra, step.Reduced + extra);
            if (spent + promise <= _allotted && spent + cost + _checks.SurchargeAt(depth + 1) <= _room)
            {
                _roster.Add(step.Node);
                var prospect = Visit(step.Target, spent + cost, runs + step.Runs);
                (promise, penalty) = (Math.Max(promise, cost + prospect.Need), Math.Min(penalty, prospect.Penalty));
                _roster.RemoveLast();
            }

            need = Math.Min(need, promise);
        }

        _proof.Pace.Spend(work);
        _allotted = before;
        return new(Math.Max(0, need - share), penalty);
    }

    private double Finish(int state)
    {
        if (state != _starts[_done] || !_roster.HasAllRestDays)
        {
            return double.PositiveInfinity;
        }

        if (_checks.PenaltyAt(_roster.Depth) <= MostPenalty)
        {
            _proof.Offer(_roster.ToRoster());
            Aim(Math.Min(MostPenalty, _proof.MostWanted));
        }

        return _checks.PenaltyAt(_roster.Depth);
    }

    /// <summary>What lies beyond a path. Neither part counts what only a whole roster shows, so both hold for other paths too.</summary>
    /// <param name="Need">The least slack with which it can go on, however the cycle is to close.</param>
    /// <param name="Penalty">The least that the rosters within its allotments cost.</param>
    private readonly record struct Prospect(double Need, double Penalty);
}
