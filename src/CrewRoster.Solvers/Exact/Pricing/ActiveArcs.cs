using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>
/// The arcs that carry flow worth counting, listed by source. An arc's flow is exp(−priced cost / temperature),
/// so few remain once the temperature is low.
/// </summary>
internal sealed class ActiveArcs(Pace pace)
{
    /// <summary>An arc this many temperatures dear is left out.</summary>
    public const double Horizon = 17;

    private const double LargestExponent = 30;

    public int[] FirstOut { get; private set; } = [];

    public int[] Target { get; private set; } = [];

    public float[] Flow { get; private set; } = [];

    /// <summary>Each arc's kind, if <see cref="HasKinds"/>.</summary>
    public int[] Kind { get; private set; } = [];

    public bool HasKinds { get; private set; }

    public int Count => FirstOut[^1];

    /// <param name="graph">Whose arcs to select.</param>
    /// <param name="prices">What they cost.</param>
    /// <param name="temperature">How much dearer an arc is with 1/e of the flow.</param>
    /// <param name="kindOfMix">Sorts the arcs into kinds, if they are wanted.</param>
    /// <param name="favour">By state, the logarithm of a factor on the flow of each arc that enters or leaves it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Select(WalkGraph graph, Prices prices, double temperature, int[]? kindOfMix, double[]? favour = null)
    {
        if (Target.Length < graph.ArcCount)
        {
            var room = Lanes.Padded(graph.ArcCount + (graph.ArcCount / 8));
            (Target, Flow, Kind) = (GC.AllocateUninitializedArray<int>(room), new float[room], new int[graph.Mix.Length > 0 ? room : 0]);
        }

        var tolls = prices.Tolls(graph);
        for (var state = 0; state < favour?.Length; state++)
        {
            tolls[state] -= temperature * favour[state];
        }

        (FirstOut, HasKinds) = (new int[graph.StateCount + 1], kindOfMix is not null);
        var (ofMixes, kindOf, count) = (prices.OfMixes(), kindOfMix ?? new int[prices.Mixes.Count], 0);
        for (var state = 0; state < graph.StateCount; FirstOut[++state] = count)
        {
            var potential = graph.Potential[state] + (temperature * (favour?[state] ?? 0));
            count = AddFrom(graph, state, potential, new(tolls), new(ofMixes), new(prices.Cuts.RebatesFrom(graph.NodeOf[state])), new(kindOf), 1 / temperature, count);
            pace.Spend(5 + (2 * (graph.FirstArc[state + 1] - graph.FirstArc[state])));
        }

        Lanes.Exp(Flow.AsSpan(0, Lanes.Padded(count)));
    }

    public double FlowOutOf(int state)
    {
        double sum = 0;
        foreach (var flow in Flow.AsSpan(FirstOut[state]..FirstOut[state + 1]))
        {
            sum += flow;
        }

        return sum;
    }

    /// <summary>The states that an arc enters or leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] BusyStates()
    {
        var (entered, busy) = (new bool[FirstOut.Length - 1], new List<int>());
        foreach (var state in Target.AsSpan(0, Count))
        {
            entered[state] = true;
        }

        for (var state = 0; state < entered.Length; state++)
        {
            if (entered[state] || FirstOut[state] < FirstOut[state + 1])
            {
                busy.Add(state);
            }
        }

        return [.. busy];
    }

    /// <summary>The flow between each two duties, both ways together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] BetweenDuties(ProofModel model, WalkGraph graph)
    {
        double[][] flows = [.. Enumerable.Range(0, model.DutyCount).Select(_ => new double[model.DutyCount])];
        var dutyOf = Array.ConvertAll(graph.NodeOf, node => model.DutyOf[node]);
        for (var state = 0; state < dutyOf.Length; state++)
        {
            var row = flows[dutyOf[state]];
            pace.Spend(5 + FirstOut[state + 1] - FirstOut[state]);
            for (int arc = FirstOut[state], end = FirstOut[state + 1]; arc < end; arc++)
            {
                row[dutyOf[Target[arc]]] += Flow[arc];
            }
        }

        for (var duty = 0; duty < flows.Length; duty++)
        {
            for (var other = 0; other < duty; other++)
            {
                flows[other][duty] = flows[duty][other] += flows[other][duty];
            }
        }

        return flows;
    }

    /// <summary>The same arcs turned round, so that they are listed by target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ActiveArcs Reversed()
    {
        var (first, sources, flows) = (new int[FirstOut.Length + 1], new int[Count], new float[Count]);
        foreach (var state in Target.AsSpan(0, Count))
        {
            first[state + 2]++;
        }

        for (var state = 2; state < first.Length; state++)
        {
            first[state] += first[state - 1];
        }

        for (var state = 0; state < FirstOut.Length - 1; state++)
        {
            pace.Spend(2 + (4 * (FirstOut[state + 1] - FirstOut[state])));
            for (int arc = FirstOut[state], end = FirstOut[state + 1]; arc < end; arc++)
            {
                var place = first[Target[arc] + 1]++;
                (sources[place], flows[place]) = (state, Flow[arc]);
            }
        }

        return new(pace) { FirstOut = first[..^1], Target = sources, Flow = flows };
    }

    // Each arc is written, and kept by moving past it, since no branch on that could be foreseen.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddFrom(WalkGraph graph, int state, double potential, Flat<double> tolls, Flat<double> ofMixes, Flat<double> rebates, Flat<int> kindOf, double coldness, int count)
    {
        var (target, cost, nodeOf, mixes) = (new Flat<int>(graph.Target), new Flat<long>(graph.Cost), new Flat<int>(graph.NodeOf), new Flat<int>(graph.Mix));
        var (targets, flows, kinds, isMixed) = (new Flat<int>(Target), new Flat<float>(Flow), new Flat<int>(Kind), graph.Mix.Length > 0);
        for (int arc = graph.FirstArc[state], end = graph.FirstArc[state + 1]; arc < end; arc++)
        {
            var next = target[arc];
            var exponent = potential + rebates[nodeOf[next]] - tolls[next] - cost[arc];
            if (isMixed)
            {
                exponent -= ofMixes[mixes[arc]];
                kinds[count] = kindOf[mixes[arc]];
            }

            exponent *= coldness;
            (targets[count], flows[count]) = (next, (float)double.MinNative(exponent, LargestExponent));
            count += Unsafe.BitCast<bool, byte>(exponent > -Horizon);
        }

        return count;
    }
}
