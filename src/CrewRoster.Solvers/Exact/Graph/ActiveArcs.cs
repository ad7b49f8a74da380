using System.Runtime.CompilerServices;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// The arcs that carry flow worth counting, listed by source and by target. An arc's flow is
/// exp(−priced cost / temperature), so few remain once the temperature is low.
/// </summary>
internal sealed class ActiveArcs(Pace pace)
{
    /// <summary>An arc this many temperatures dear is left out.</summary>
    public const double Horizon = 17;

    private const double LargestExponent = 30;

    public Link[] Out { get; private set; } = [];

    public Link[] In { get; private set; } = [];

    public int[] FirstOut { get; private set; } = [];

    public int[] FirstIn { get; private set; } = [];

    public int Count => FirstOut[^1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Select(WalkGraph graph, Prices prices, double temperature)
    {
        var (tolls, target, cost, nodeOf) = (prices.Tolls(graph), graph.Target, graph.Cost, graph.NodeOf);
        var (firstOut, firstIn) = (new int[graph.StateCount + 1], new int[graph.StateCount + 2]);
        var (links, count, scale) = (Out, 0, -1 / temperature);
        for (var state = 0; state < graph.StateCount; firstOut[++state] = count)
        {
            var (potential, from, to) = (graph.Potential[state], graph.FirstArc[state], graph.FirstArc[state + 1]);
            var rebates = prices.Cuts.RebatesFrom(nodeOf[state]);
            if (count + to - from > links.Length)
            {
                Array.Resize(ref links, Math.Min(graph.ArcCount, 2 * (count + to - from)));
            }

            for (var arc = from; arc < to; arc++)
            {
                var exponent = (cost[arc] - potential - rebates[nodeOf[target[arc]]] + tolls[target[arc]]) * scale;
                if (exponent > -Horizon)
                {
                    links[count++] = new(target[arc], MathF.Exp((float)double.MinNative(exponent, LargestExponent)));
                    firstIn[target[arc] + 2]++;
                }
            }

            pace.Spend(5 + to - from + (10 * (count - firstOut[state])));
        }

        (Out, FirstOut, FirstIn) = (links, firstOut, firstIn);
        ListByTarget();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListByTarget()
    {
        var (firstIn, links) = (FirstIn, In = In.Length < Count ? new Link[Out.Length] : In);
        for (var state = 2; state < firstIn.Length; state++)
        {
            firstIn[state] += firstIn[state - 1];
        }

        for (var state = 0; state < FirstOut.Length - 1; state++)
        {
            var arcs = Out.AsSpan(FirstOut[state]..FirstOut[state + 1]);
            pace.Spend(2 + (4 * arcs.Length));
            foreach (var arc in arcs)
            {
                links[firstIn[arc.State + 1]++] = arc with { State = state };
            }
        }
    }

    /// <summary>The state at an arc's other end, and the arc's flow when it was selected.</summary>
    internal readonly record struct Link(int State, float Flow);
}
