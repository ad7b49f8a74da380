using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// The certificate that any prices and potentials give: a roster costs at least <see cref="Bound"/> plus the reduced
/// costs of its arcs, none of which is negative. Nothing here depends on how well the prices were chosen.
/// </summary>
internal sealed class ReducedCosts
{
    // Per duty, relative to the largest number summed: several times what doubles can lose in the few additions per arc.
    private const double RoundingLoss = 1e-14;

    private readonly double[] _tolls;
    private readonly double[][] _rebates;

    public ReducedCosts(ProofModel model, WalkGraph graph, Prices prices, Pace pace)
    {
        Graph = graph;
        _tolls = prices.Tolls(graph);
        _rebates = [.. Enumerable.Range(0, model.Nodes.Length).Select(prices.Cuts.RebatesFrom)];
        var (target, cost, nodeOf) = (graph.Target, graph.Cost, graph.NodeOf);
        var cheapestInto = new double[graph.StateCount];
        Array.Fill(cheapestInto, double.PositiveInfinity);
        for (var state = 0; state < graph.StateCount; state++)
        {
            var (potential, end, rebates) = (graph.Potential[state], graph.FirstArc[state + 1], _rebates[nodeOf[state]]);
            pace.Spend(5 + end - graph.FirstArc[state]);
            for (var arc = graph.FirstArc[state]; arc < end; arc++)
            {
                var next = target[arc];
                cheapestInto[next] = double.MinNative(cheapestInto[next], cost[arc] - potential - rebates[nodeOf[next]]);
            }
        }

        // A roster enters each duty once, so the cheapest way in belongs in the bound.
        var entry = new double[model.DutyCount];
        Array.Fill(entry, double.PositiveInfinity);
        var largest = prices.OfDuty.Max(Math.Abs) + prices.Cuts.Refund;
        for (var state = 0; state < graph.StateCount; state++)
        {
            ref var cheapest = ref entry[model.DutyOf[graph.NodeOf[state]]];
            cheapest = Math.Min(cheapest, cheapestInto[state] + _tolls[state]);
            largest = Math.Max(largest, Math.Abs(_tolls[state]) + Math.Abs(graph.Potential[state]));
        }

        for (var state = 0; state < graph.StateCount; state++)
        {
            _tolls[state] -= entry[model.DutyOf[graph.NodeOf[state]]];
        }

        var (sum, budgets) = (prices.Refund + entry.Sum(), prices.OfBudget.Sum(Math.Abs) * (model.RestTotal + model.DutyCount));
        var magnitude = (model.DutyCount * largest) + budgets + entry.Sum(Math.Abs);
        Bound = double.IsFinite(sum) ? sum - (RoundingLoss * model.DutyCount * magnitude) - 1e-6 : sum;
    }

    public WalkGraph Graph { get; }

    /// <summary>Less a margin for rounding. Infinite when some duty cannot be reached.</summary>
    public double Bound { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int state, int arc)
    {
        var next = Graph.Target[arc];
        return Graph.Cost[arc] - Graph.Potential[state] - _rebates[Graph.NodeOf[state]][Graph.NodeOf[next]] + _tolls[next];
    }

    /// <summary>The least, over a state's arcs, of the reduced cost plus a value at the arc's target.</summary>
    public double Cheapest(int state, double[] after)
    {
        var (target, cost, nodeOf, tolls) = (Graph.Target, Graph.Cost, Graph.NodeOf, _tolls);
        var (rebates, end, least) = (_rebates[nodeOf[state]], Graph.FirstArc[state + 1], double.PositiveInfinity);
        for (var arc = Graph.FirstArc[state]; arc < end; arc++)
        {
            var next = target[arc];
            least = double.MinNative(least, cost[arc] - rebates[nodeOf[next]] + tolls[next] + after[next]);
        }

        return least - Graph.Potential[state];
    }

    /// <summary>The graph without the arcs that no roster within a penalty can use. The old graph is spent.</summary>
    public WalkGraph Pruned(long mostPenalty, Pace pace)
    {
        var room = Room(mostPenalty);
        for (var state = 0; state < Graph.StateCount; state++)
        {
            pace.Spend(2 * (Graph.FirstArc[state + 1] - Graph.FirstArc[state]));
            for (var arc = Graph.FirstArc[state]; arc < Graph.FirstArc[state + 1]; arc++)
            {
                Graph.Cost[arc] = Of(state, arc) > room ? ProofModel.Forbidden : Graph.Cost[arc];
            }
        }

        return Graph.Trimmed(pace);
    }

    /// <summary>The most that the reduced costs of a roster within a penalty add up to.</summary>
    public double Room(long mostPenalty) => (mostPenalty * (1 + 1e-12)) - Bound;
}
