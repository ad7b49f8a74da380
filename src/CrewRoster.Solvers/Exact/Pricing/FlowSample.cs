using System.Runtime.CompilerServices;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Random walks along the flow, which show in what way it is unlike any roster.</summary>
internal sealed class FlowSample
{
    private const int Walks = 128;
    private const int Checks = 600;
    private const int LongestCheck = 32;

    private readonly ProofModel _model;
    private readonly WalkGraph _graph;
    private readonly Pace _pace;
    private readonly double[] _upTo;
    private Rng _random = new(1);

    public FlowSample(ProofModel model, WalkGraph graph, ActiveArcs flows, Pace pace)
    {
        (_model, _graph, Flows, _pace, _upTo) = (model, graph, flows, pace, new double[flows.Count + 1]);
        for (var arc = 0; arc < flows.Count; arc++)
        {
            _upTo[arc + 1] = _upTo[arc] + Math.Min(1, flows.Flow[arc]);
        }

        pace.Spend(2L * flows.Count);
    }

    public ActiveArcs Flows { get; }

    /// <summary>How often each rule is broken over a roster's length, where the graph is too forgetful to charge it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Missed(Window[] windows)
    {
        var longest = windows.Length == 0 ? 0 : Math.Min(LongestCheck, windows.Max(window => window.Reach));
        var (states, path, times) = (new int[longest], new int[longest], new double[windows.Length]);
        for (var walk = 0; walk < Checks && longest > 0; walk++)
        {
            var length = 0;
            for (var state = Follow(0, _graph.StateCount); state >= 0 && length < longest; state = Follow(state, state + 1))
            {
                (states[length], path[length++]) = (state, _graph.NodeOf[state]);
            }

            _pace.Spend(length * (50 + (10 * windows.Length)));
            for (var index = 0; index < windows.Length; index++)
            {
                var window = windows[index];
                for (var (known, outlook) = (1, default(Outlook)); known <= length && !outlook.Settled; known++)
                {
                    var before = outlook.Least;
                    outlook = window.Look(path.AsSpan(0, known));
                    var forgotten = known > 1 && known - 1 > _graph.History[states[known - 2]].LengthFor(window.ReadsRestDays);
                    times[index] += forgotten ? (outlook.Least - before) * (double)_model.DutyCount / Checks : 0;
                }
            }
        }

        return times;
    }

    /// <summary>The two duties that the flow keeps furthest apart, and the share of walks on which they meet. In freely mixing flow it is half.</summary>
    public (int One, int Other, double Share) FurthestApart()
    {
        var (met, one, other, fewest) = (Meetings(), 0, 0, 2 * Walks);
        for (var duty = 0; duty < _model.DutyCount; duty++)
        {
            for (var next = 0; next < duty; next++)
            {
                (one, other, fewest) = met[duty, next] + met[next, duty] < fewest ? (duty, next, met[duty, next] + met[next, duty]) : (one, other, fewest);
            }
        }

        return (one, other, fewest / (2.0 * Walks));
    }

    // How many walks, from one duty until it comes again, pass each other duty.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[,] Meetings()
    {
        var (met, passed) = (new int[_model.DutyCount, _model.DutyCount], new bool[_model.DutyCount]);
        for (int duty = 0, first = 0, end = 0; duty < _model.DutyCount; duty++, first = end)
        {
            while (end < _graph.StateCount && _model.DutyOf[_graph.NodeOf[end]] == duty)
            {
                end++;
            }

            for (var walk = 0; walk < Walks; walk++)
            {
                Array.Clear(passed);
                for (int state = Follow(first, end), steps = 0; state >= 0 && !passed[duty] && steps < 3 * _model.DutyCount; steps++)
                {
                    _pace.Spend(40);
                    var here = _model.DutyOf[_graph.NodeOf[state]];
                    met[duty, here] += passed[here] ? 0 : 1;
                    (passed[here], state) = (true, Follow(state, state + 1));
                }
            }
        }

        return met;
    }

    // The target of one of the arcs out of some states, drawn by its flow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Follow(int first, int end)
    {
        var (from, to) = (Flows.FirstOut[first], Flows.FirstOut[end]);
        var drawn = _upTo[from] + (_random.Fraction() * (_upTo[to] - _upTo[from]));
        while (to - from > 1)
        {
            var middle = (from + to) / 2;
            (from, to) = _upTo[middle] <= drawn ? (middle, to) : (from, middle);
        }

        return from == to ? -1 : Flows.Target[from];
    }
}
