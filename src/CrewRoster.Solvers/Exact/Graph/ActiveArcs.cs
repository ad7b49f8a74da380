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

    /// <summary>The mixes of the arcs in <see cref="Out"/>. Empty if no arc has one.</summary>
    public int[] MixOut { get; private set; } = [];

    public int[] MixIn { get; private set; } = [];

    public int[] FirstOut { get; private set; } = [];

    public int[] FirstIn { get; private set; } = [];

    public int Count => FirstOut[^1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Select(WalkGraph graph, Prices prices, double temperature)
    {
        var (tolls, target, cost, nodeOf) = (prices.Tolls(graph), graph.Target, graph.Cost, graph.NodeOf);
        var (firstOut, firstIn) = (new int[graph.StateCount + 1], new int[graph.StateCount + 2]);
        var (links, count, scale) = (Out, 0, -1 / temperature);
        var (ofMixes, mixes, mixed) = (prices.OfMixes(), MixOut, prices.Mixes.Count > 1);
        for (var state = 0; state < graph.StateCount; firstOut[++state] = count)
        {
            var (potential, from, to) = (graph.Potential[state], graph.FirstArc[state], graph.FirstArc[state + 1]);
            var rebates = prices.Cuts.RebatesFrom(nodeOf[state]);
            if (count + to - from > links.Length)
            {
                Array.Resize(ref links, Math.Min(graph.ArcCount, 2 * (count + to - from)));
            }

            if (mixed && mixes.Length < links.Length)
            {
                Array.Resize(ref mixes, links.Length);
            }

            for (var arc = from; arc < to; arc++)
            {
                var mix = mixed ? graph.Mix[arc] : 0;
                var exponent = (cost[arc] + ofMixes[mix] - potential - rebates[nodeOf[target[arc]]] + tolls[target[arc]]) * scale;
                if (exponent > -Horizon)
                {
                    if (mixed)
                    {
                        mixes[count] = mix;
                    }

                    links[count++] = new(target[arc], MathF.Exp((float)double.MinNative(exponent, LargestExponent)));
                    firstIn[target[arc] + 2]++;
                }
            }

            pace.Spend(5 + to - from + (10 * (count - firstOut[state])));
        }

        (Out, MixOut, FirstOut, FirstIn) = (links, mixes, firstOut, firstIn);
        ListByTarget();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListByTarget()
    {
        var (firstIn, links) = (FirstIn, In = In.Length < Count ? new Link[Out.Length] : In);
        var mixes = MixIn = MixIn.Length < MixOut.Length ? new int[MixOut.Length] : MixIn;
        for (var state = 2; state < firstIn.Length; state++)
        {
            firstIn[state] += firstIn[state - 1];
        }

        for (var state = 0; state < FirstOut.Length - 1; state++)
        {
            pace.Spend(2 + (4 * (FirstOut[state + 1] - FirstOut[state])));
            for (int arc = FirstOut[state], end = FirstOut[state + 1]; arc < end; arc++)
            {
                var place = firstIn[Out[arc].State + 1]++;
                links[place] = Out[arc] with { State = state };
                if (mixes.Length > 0)
                {
                    mixes[place] = MixOut[arc];
                }
            }
        }
    }

    /// <summary>The state at an arc's other end, and the arc's flow when it was selected.</summary>
    internal readonly record struct Link(int State, float Flow);
}
