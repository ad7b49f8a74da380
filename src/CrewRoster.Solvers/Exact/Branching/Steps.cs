using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>An arc as the search reads it. Its promise is its reduced cost plus the slack needed at its target.</summary>
/// <remarks>Its runs are those that it breaks of the rule that the scout limits, if any.</remarks>
internal readonly record struct Step(double Promise, double Reduced, long Cost, int Target, int Node, int Duty, int Draw, int Runs);

/// <summary>Each state's arcs, the most promising first, for paths that may spend an allotment on leaving each node, or save it.</summary>
internal sealed class Steps
{
    private const int Lookahead = 4;

    private readonly ReducedCosts _costs;
    private readonly int[] _dutyOf;
    private readonly Pace _pace;
    private readonly double _room;
    private readonly int _runCounter;
    private readonly Step[]?[] _from;
    private readonly List<Step> _sorted = [];

    public Steps(ReducedCosts costs, int[] dutyOf, double room, double[] allotment, int runCounter, Pace pace)
    {
        (_costs, _dutyOf, _pace, _room, _runCounter, _from) = (costs, dutyOf, pace, room, runCounter, new Step[costs.Graph.StateCount][]);
        Need = new double[costs.Graph.StateCount];
        for (var pass = 0; pass < Lookahead; pass++)
        {
            Need = costs.OneStepBefore(Need, pace);
            for (var state = 0; state < Need.Length; state++)
            {
                Need[state] = Math.Max(0, Need[state] - allotment[costs.Graph.NodeOf[state]]);
            }
        }
    }

    /// <summary>The least slack with which any walk can go on from each state.</summary>
    public double[] Need { get; }

    /// <summary>What sorting has taken so far. It is done once for each state, so it foretells nothing.</summary>
    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Step[] From(int state) => _from[state] ??= Sorted(state);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Step[] Sorted(int state)
    {
        var graph = _costs.Graph;
        _sorted.Clear();
        for (var arc = graph.FirstArc[state]; arc < graph.FirstArc[state + 1]; arc++)
        {
            var (reduced, target, place) = (_costs.Of(state, arc), graph.Target[arc], _sorted.Count);
            if (reduced <= _room)
            {
                while (place > 0 && _sorted[place - 1].Promise > reduced + Need[target])
                {
                    place--;
                }

                var (node, mix) = (graph.NodeOf[target], graph.MixOf(arc));
                var runs = _runCounter == Tariff.None ? 0 : _costs.Mixes[mix][_runCounter];
                _sorted.Insert(place, new(reduced + Need[target], reduced, graph.Cost[arc], target, node, _dutyOf[node], _costs.Draws.OfMix[mix], runs));
            }
        }

        var work = 50 + (5 * (graph.FirstArc[state + 1] - graph.FirstArc[state])) + (_sorted.Count * (20 + (_sorted.Count / 2)));
        Work += work;
        _pace.Spend(work);
        return [.. _sorted];
    }
}
