using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>Depth-first search along a graph's arcs, for every roster that its reduced costs cannot rule out.</summary>
internal sealed class BranchAndBound
{
    private const int MostSlots = 1 << 20;
    private const int WorkPerSlot = 500;
    private const int StartMark = 2;
    private const int StateMark = 3;
    private const int CountMarks = 1 << 16;
    private const int HeadMarks = 2 << 16;
    private const int TailMarks = 3 << 16;

    private readonly Proof _proof;
    private readonly ReducedCosts _costs;
    private readonly WalkGraph _graph;
    private readonly Completions _completions;
    private readonly PathChecks _checks;
    private readonly DominanceTable _seen;
    private readonly int[] _twins;
    private readonly int[] _starts;
    private readonly List<Branch>[] _branches;
    private readonly long[][] _counts;
    private readonly long _lastWork;
    private (int State, int Head) _start;
    private double _room;
    private long _mostPenalty;

    public BranchAndBound(Proof proof, ReducedCosts costs, Window[] windows, int[] twins, long work)
    {
        var model = proof.Model;
        (_proof, _costs, _graph, _twins) = (proof, costs, costs.Graph, twins);
        var anchor = _graph.NodeOf.CountBy(node => model.DutyOf[node])
            .Where(duty => twins[duty.Key] < 0).MinBy(duty => duty.Value).Key;
        _completions = new(model, costs, anchor, proof.Pace);
        _starts = [.. Enumerable.Range(0, _graph.StateCount)
            .Where(state => model.DutyOf[_graph.NodeOf[state]] == anchor).OrderBy(Lap)];
        (_seen, _lastWork) = (new((int)Math.Clamp(work / WorkPerSlot, 1, MostSlots)), proof.Pace.Spent + work);
        _checks = new(model, windows);
        _branches = [.. Enumerable.Range(0, model.DutyCount).Select(_ => new List<Branch>())];
        _counts = [.. Enumerable.Range(0, model.DutyCount + 1).Select(_ => new long[model.Allowances.Length])];
    }

    /// <summary>True when no roster is left that costs at most a penalty and beats the best. False if the work ran out.</summary>
    public bool Exhaust(long mostPenalty)
    {
        var model = _proof.Model;
        (_mostPenalty, _room) = (mostPenalty, _costs.Room(mostPenalty));
        _seen.Clear();
        foreach (var state in _starts.TakeWhile(state => Lap(state) <= _room))
        {
            _proof.Pace.Spend(200 + (5 * model.DutyCount));
            var roster = new PartialRoster(model, _twins, _graph.History[state]);
            _start = (state, _checks.Head(roster.First));
            if (!Visit(roster, state, 0, 0))
            {
                return false;
            }
        }

        return true;
    }

    private static void InsertInOrder(List<Branch> branches, Branch branch)
    {
        var place = branches.Count;
        while (place > 0 && branches[place - 1].Promise > branch.Promise)
        {
            place--;
        }

        branches.Insert(place, branch);
    }

    private double Lap(int start) => _completions.For(_proof.Model.DutyCount, start).From(start);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Visit(PartialRoster roster, int state, double reduced, long cost)
    {
        FindOpenChecks(roster, state);

        // Likeness depends on the whole path, so under it no two paths have the same future.
        if (_proof.Model.Problem.Likeness is null && _seen.IsDominated(Situation(roster, state), cost))
        {
            return true;
        }

        var (depth, branches) = (roster.Depth, ListBranches(roster, state, reduced));
        foreach (var branch in branches)
        {
            if (branch.Promise > _room)
            {
                break;
            }

            var next = _graph.Target[branch.Arc];
            if (depth == _proof.Model.DutyCount - 1)
            {
                Finish(roster);
                break;
            }

            if (_counts[depth].Length > 0)
            {
                FindOpenChecks(roster, state);
                Reveal(roster, _graph.NodeOf[next]);
            }

            roster.Add(_graph.NodeOf[next]);
            if (_proof.Pace.Spent > _lastWork || !Visit(roster, next, branch.Reduced, cost + branch.Cost))
            {
                return false;
            }

            roster.RemoveLast();
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Branch> ListBranches(PartialRoster roster, int state, double reduced)
    {
        var (branches, stepsLeft) = (_branches[roster.Depth], _proof.Model.DutyCount - 1 - roster.Depth);
        var (completions, tried) = (_completions.For(stepsLeft, _start.State), 0);
        branches.Clear();
        for (var arc = _graph.FirstArc[state]; arc < _graph.FirstArc[state + 1]; arc++)
        {
            var next = _graph.Target[arc];
            var sum = reduced + _costs.Of(state, arc);
            if (sum > _room || !roster.MayAdd(_graph.NodeOf[next]) || sum + completions.From(next) > _room
                || (stepsLeft == 0 && next != _start.State))
            {
                continue;
            }

            tried++;
            if (Reveal(roster, _graph.NodeOf[next]) is var extra and not ProofModel.Forbidden)
            {
                InsertInOrder(branches, new(arc, sum + extra + completions.From(next), sum + extra, _graph.Cost[arc] + extra));
            }
        }

        _proof.Pace.Spend((3 * (_graph.FirstArc[state + 1] - _graph.FirstArc[state])) + (tried * (30 + (20 * _checks.Count))));
        return branches;
    }

    private void FindOpenChecks(PartialRoster roster, int state) =>
        _proof.Pace.Spend(150 + (30 * _checks.Begin(roster.Path, roster.First, _graph.History[state])));

    private long Reveal(PartialRoster roster, int node)
    {
        _counts[roster.Depth].CopyTo(_counts[roster.Depth + 1].AsSpan());
        return _checks.Extend(roster.PathWith(node), _counts[roster.Depth + 1]);
    }

    // All that the rest of a roster's cost and its limits can depend on.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private UInt128 Situation(PartialRoster roster, int state)
    {
        var path = roster.Path;
        var key = roster.Key + DominanceTable.Mark(StartMark, _start.State) + DominanceTable.Mark(StateMark, state);
        for (var allowance = 0; allowance < _counts[roster.Depth].Length; allowance++)
        {
            key += DominanceTable.Mark(CountMarks + allowance, _counts[roster.Depth][allowance]);
        }

        for (var place = 1; place <= Math.Min(_start.Head, roster.Depth); place++)
        {
            key += DominanceTable.Mark(HeadMarks + place, path[roster.AnchorPlace + place]);
        }

        for (var place = _checks.Oldest; place < path.Length - _graph.History[state].Exact; place++)
        {
            key += DominanceTable.Mark(TailMarks + place, path[place]);
        }

        return key;
    }

    private void Finish(PartialRoster partial)
    {
        if (partial.ToRoster() is { } roster)
        {
            _proof.Offer(roster);
            _room = _costs.Room(Math.Min(_mostPenalty, _proof.MostWanted));
        }
    }

    private readonly record struct Branch(int Arc, double Promise, double Reduced, long Cost);
}
