using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>
/// The certificate that any prices and potentials give: a roster costs at least <see cref="Bound"/> plus the reduced
/// costs of its arcs, none of which is negative. Nothing here depends on how well the prices were chosen.
/// </summary>
internal sealed class ReducedCosts
{
    // Per duty, relative to the largest number summed: several times what doubles can lose in the few additions per arc.
    private const double RoundingLoss = 1e-14;

    private readonly double[] _tolls;
    private readonly double[] _potential;
    private readonly double[] _ofMixes;
    private readonly double[][] _rebates;

    public ReducedCosts(ProofModel model, WalkGraph graph, Prices prices, Pace pace)
    {
        (Graph, Budgets, Draws, OfBudget, _potential) = (graph, prices.Budgets, prices.Draws, [.. prices.OfBudget], [.. graph.Potential]);
        Mixes = prices.Mixes;
        (_tolls, _ofMixes) = (prices.Tolls(graph), prices.OfMixes());
        _rebates = [.. Enumerable.Range(0, model.Nodes.Length).Select(prices.Cuts.RebatesFrom)];
        var cheapestInto = OneStepAfter(new double[graph.StateCount], pace);

        // A roster enters each duty once, so the cheapest way in belongs in the bound.
        var entry = CheapestEntry = new double[model.DutyCount];
        Array.Fill(entry, double.PositiveInfinity);
        var largest = prices.OfDuty.Max(Math.Abs) + prices.Cuts.Refund;
        for (var state = 0; state < graph.StateCount; state++)
        {
            ref var cheapest = ref entry[model.DutyOf[graph.NodeOf[state]]];
            cheapest = Math.Min(cheapest, cheapestInto[state]);
            largest = Math.Max(largest, Math.Abs(_tolls[state]) + Math.Abs(graph.Potential[state]));
        }

        for (var state = 0; state < graph.StateCount; state++)
        {
            _tolls[state] -= entry[model.DutyOf[graph.NodeOf[state]]];
        }

        var (sum, budgets) = (prices.Refund + entry.Sum(), 0.0);
        for (var budget = 0; budget < prices.Budgets.Length; budget++)
        {
            budgets += Math.Abs(prices.OfBudget[budget]) * (Math.Abs(prices.Budgets[budget].Total) + model.RestTotal + model.DutyCount);
        }

        var magnitude = (model.DutyCount * (largest + _ofMixes.Max(Math.Abs))) + budgets + entry.Sum(Math.Abs);
        Bound = double.IsFinite(sum) ? sum - (RoundingLoss * model.DutyCount * magnitude) - 1e-6 : sum;
    }

    public WalkGraph Graph { get; }

    public Budget[] Budgets { get; }

    public Draws Draws { get; }

    public Mixes Mixes { get; }

    /// <summary>The budgets' prices.</summary>
    public double[] OfBudget { get; }

    /// <summary>For each duty, the least priced cost of an arc into it.</summary>
    public double[] CheapestEntry { get; }

    /// <summary>Less a margin for rounding. Infinite when some duty cannot be reached.</summary>
    public double Bound { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int state, int arc)
    {
        var next = Graph.Target[arc];
        return Graph.Cost[arc] + _ofMixes[Graph.MixOf(arc)] - _potential[state] - _rebates[Graph.NodeOf[state]][Graph.NodeOf[next]] + _tolls[next];
    }

    /// <summary>For each state, the least that an arc out of it and a value at the arc's target add up to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] OneStepBefore(double[] after, Pace pace)
    {
        var least = new double[after.Length];
        for (var state = 0; state < least.Length; state++)
        {
            var (best, end) = (double.PositiveInfinity, Graph.FirstArc[state + 1]);
            pace.Spend(5 + (2 * (end - Graph.FirstArc[state])));
            for (var arc = Graph.FirstArc[state]; arc < end; arc++)
            {
                best = double.MinNative(best, Of(state, arc) + after[Graph.Target[arc]]);
            }

            least[state] = best;
        }

        return least;
    }

    /// <summary>For each state, the least that an arc into it and a value at the arc's source add up to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] OneStepAfter(double[] before, Pace pace)
    {
        var least = new double[before.Length];
        Array.Fill(least, double.PositiveInfinity);
        for (var state = 0; state < least.Length; state++)
        {
            var end = Graph.FirstArc[state + 1];
            pace.Spend(5 + (2 * (end - Graph.FirstArc[state])));
            for (var arc = Graph.FirstArc[state]; arc < end; arc++)
            {
                ref var best = ref least[Graph.Target[arc]];
                best = double.MinNative(best, before[state] + Of(state, arc));
            }
        }

        return least;
    }

    /// <summary>The graph without the arcs that no roster within a penalty can use. The old graph is spent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WalkGraph Pruned(long mostPenalty, Pace pace)
    {
        // An arc is judged with the cheapest few steps on either side, which must not meet round the cycle.
        const int MostSteps = 3;
        var (room, before, after) = (Room(mostPenalty), new double[Graph.StateCount], new double[Graph.StateCount]);
        for (var steps = 0; steps < Math.Min(MostSteps, (CheapestEntry.Length - 1) / 2); steps++)
        {
            (before, after) = (OneStepAfter(before, pace), OneStepBefore(after, pace));
        }

        for (var state = 0; state < Graph.StateCount; state++)
        {
            pace.Spend(2 * (Graph.FirstArc[state + 1] - Graph.FirstArc[state]));
            for (var arc = Graph.FirstArc[state]; arc < Graph.FirstArc[state + 1]; arc++)
            {
                Graph.Cost[arc] = before[state] + Of(state, arc) + after[Graph.Target[arc]] > room
                    ? ProofModel.Forbidden : Graph.Cost[arc];
            }
        }

        return Graph.Trimmed(pace);
    }

    /// <summary>The most that the reduced costs of a roster within a penalty add up to.</summary>
    public double Room(long mostPenalty) => (mostPenalty * (1 + 1e-12)) - Bound;
}
