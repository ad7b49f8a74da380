using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Sums the active arcs' flows under factors by state, node and draw, which spares an exponential for each arc.</summary>
internal sealed class ScaledFlows
{
    // Each draw has several sums, so that an arc need not wait for the one before it.
    private const int SumsPerDraw = 4;

    private readonly int[] _nodeOf;
    private readonly ActiveArcs _active;
    private readonly float[] _leave;
    private readonly float[] _enter;
    private readonly float[] _arriving;
    private readonly float[] _drawSums;

    public ScaledFlows(WalkGraph graph, ActiveArcs active, int nodes, int draws)
    {
        (_nodeOf, _active, Busy) = (graph.NodeOf, active, active.BusyStates());
        var padded = Lanes.Padded(Busy.Length);
        (Tilt, Inflow, Outflow, _leave) = (new float[padded], new float[padded], new float[padded], new float[padded]);
        (NodeScale, NodeFlow, DrawScale, _drawSums) = (new float[nodes], new double[nodes], new float[draws], new float[SumsPerDraw * draws]);
        (_enter, _arriving) = (new float[graph.StateCount], new float[graph.StateCount]);
    }

    /// <summary>The states that an active arc enters or leaves. <see cref="Tilt"/> and the two flows are in their order.</summary>
    public int[] Busy { get; }

    /// <summary>Multiplies the flow out of a state, and divides that into it.</summary>
    public float[] Tilt { get; }

    /// <summary>Multiplies both.</summary>
    public float[] NodeScale { get; }

    public float[] DrawScale { get; }

    public float[] Inflow { get; }

    public float[] Outflow { get; }

    /// <summary>The mean of what enters and leaves a node's states.</summary>
    public double[] NodeFlow { get; }

    public double FlowOfDraw(int draw)
    {
        double flow = 0;
        foreach (var sum in _drawSums.AsSpan(draw * SumsPerDraw, SumsPerDraw))
        {
            flow += sum;
        }

        return flow;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum()
    {
        Begin();
        if (_active.HasKinds)
        {
            AlongDrawingArcs();
        }
        else
        {
            AlongArcs();
        }

        var (busy, nodeOf, inflow, outflow) = (Busy, _nodeOf, Inflow, Outflow);
        for (int i = 0, node = 0; node < NodeFlow.Length; node++)
        {
            float sum = 0;
            for (; i < busy.Length && nodeOf[busy[i]] == node; i++)
            {
                sum += (inflow[i] = _arriving[busy[i]]) + outflow[i];
            }

            NodeFlow[node] = sum / 2;
        }
    }

    /// <summary>Leaves the scaled flows in the active arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply()
    {
        Begin();
        var (flows, target, draws) = (_active.Flow, _active.Target, _active.HasKinds ? _active.Kind : null);
        for (int i = 0, arc = 0; i < Busy.Length; i++)
        {
            for (var end = _active.FirstOut[Busy[i] + 1]; arc < end; arc++)
            {
                flows[arc] *= _leave[i] * _enter[target[arc]] * DrawScale[draws?[arc] ?? 0];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Begin()
    {
        var (busy, nodeOf, nodeScale, tilt, enter, leave, arriving) = (Busy, _nodeOf, NodeScale, Tilt, _enter, _leave, _arriving);
        for (var i = 0; i < busy.Length; i++)
        {
            var scale = nodeScale[nodeOf[busy[i]]];
            (enter[busy[i]], leave[i], arriving[busy[i]]) = (scale / tilt[i], scale * tilt[i], 0);
        }

        Array.Clear(_drawSums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AlongArcs()
    {
        var (target, flows, enter, arriving) = (new Flat<int>(_active.Target), new Flat<float>(_active.Flow), new Flat<float>(_enter), new Flat<float>(_arriving));
        for (int i = 0, arc = 0; i < Busy.Length; i++)
        {
            var (leave, sum) = (_leave[i], 0f);
            for (var end = _active.FirstOut[Busy[i] + 1]; arc < end; arc++)
            {
                var to = target[arc];
                var flow = flows[arc] * leave * enter[to];
                arriving[to] += flow;
                sum += flow;
            }

            Outflow[i] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AlongDrawingArcs()
    {
        var (target, flows, enter, arriving) = (new Flat<int>(_active.Target), new Flat<float>(_active.Flow), new Flat<float>(_enter), new Flat<float>(_arriving));
        var (draws, drawScale, drawSums) = (new Flat<int>(_active.Kind), new Flat<float>(DrawScale), new Flat<float>(_drawSums));
        for (int i = 0, arc = 0; i < Busy.Length; i++)
        {
            var (leave, sum) = (_leave[i], 0f);
            for (var end = _active.FirstOut[Busy[i] + 1]; arc < end; arc++)
            {
                var (to, draw) = (target[arc], draws[arc]);
                var flow = flows[arc] * leave * enter[to] * drawScale[draw];
                arriving[to] += flow;
                drawSums[(draw * SumsPerDraw) + (arc & (SumsPerDraw - 1))] += flow;
                sum += flow;
            }

            Outflow[i] = sum;
        }
    }
}
