using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Improves prices and potentials by matrix scaling, after Sinkhorn and Osborne. One duty at a time, it scales the flows
/// so that each state passes on what it receives and the duty gets one unit. That is exact coordinate ascent on
/// the Lagrangian dual smoothed by entropy, whose optimum nears the linear programme's as the temperature falls.
/// </summary>
internal sealed class Balancer(ProofModel model, Prices prices, Pace pace)
{
    private const double Overshoot = 0.7;

    // Stands in for the arcs left out, and so keeps a state from moving far enough to make one of them cheap.
    private static readonly double Trickle = Math.Exp(-ActiveArcs.Horizon);

    private readonly double[] _dutyScale = new double[model.DutyCount];
    private readonly BudgetScaling _budgets = new(model, prices, pace);
    private float[] _leave = [];
    private float[] _enter = [];

    public ActiveArcs Active { get; } = new(pace);

    /// <summary>Returns how far the last sweep found the duties' flows from one unit, on average.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(WalkGraph graph, double temperature, int sweeps)
    {
        Active.Select(graph, prices, temperature);
        int[] busy = [.. Enumerable.Range(0, graph.StateCount).Where(IsBusy)];
        var groups = ByDuty(graph, busy);
        (_leave, _enter) = (new float[graph.StateCount], new float[graph.StateCount]);
        Array.Fill(_leave, 1);
        Array.Fill(_enter, 1);
        Array.Fill(_dutyScale, 1);
        _budgets.Begin(temperature);
        var tilt = new double[busy.Length];
        Array.Fill(tilt, 1);
        double error = 0;
        for (var sweep = 0; sweep < sweeps; sweep++)
        {
            error = 0;
            for (var duty = 0; duty < model.DutyCount; duty++)
            {
                var group = groups[duty]..groups[duty + 1];
                error += Balance(duty, busy.AsSpan(group), tilt.AsSpan(group), graph.NodeOf, sweep == 0 ? 0 : Overshoot);
                _budgets.Count(duty);
            }

            // A step after the last sweep would leave prices that the potentials do not match.
            error += _budgets.Adjust(step: sweep < sweeps - 1);
        }

        for (var i = 0; i < busy.Length; i++)
        {
            graph.Potential[busy[i]] += temperature * Math.Log(_leave[busy[i]]);
        }

        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            prices.OfDuty[duty] += 2 * temperature * Math.Log(_dutyScale[duty]);
        }

        pace.Spend((20L * busy.Length) + (5L * graph.StateCount));
        return error / model.DutyCount;
    }

    /// <summary>The flow between each two duties after the last run, both ways together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] PairFlows(WalkGraph graph)
    {
        double[][] flows = [.. Enumerable.Range(0, model.DutyCount).Select(_ => new double[model.DutyCount])];
        var dutyOf = Array.ConvertAll(graph.NodeOf, node => model.DutyOf[node]);
        for (var state = 0; state < dutyOf.Length; state++)
        {
            var (row, leaving) = (flows[dutyOf[state]], Active.FirstOut[state]..Active.FirstOut[state + 1]);
            pace.Spend(5 + (2 * (leaving.End.Value - leaving.Start.Value)));
            for (var arc = leaving.Start.Value; arc < leaving.End.Value; arc++)
            {
                var (link, scale) = (Active.Out[arc], Active.MixOut.Length > 0 ? _budgets.MixScale[Active.MixOut[arc]] : 1);
                row[dutyOf[link.State]] += (double)link.Flow * scale * _leave[state] * _enter[link.State];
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

    // About ratio^overshoot near 1, and bounded far from it.
    private static double Beyond(double wanted, double current, double overshoot)
    {
        var (sum, step) = (wanted + current, overshoot * (wanted - current));
        return wanted * (sum + step) / (sum - step);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<ActiveArcs.Link> links, float[] scale)
    {
        float sum = 0;
        foreach (var link in links)
        {
            sum += link.Flow * scale[link.State];
        }

        return sum + Trickle;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<ActiveArcs.Link> links, float[] scale, ReadOnlySpan<int> mixes, float[] mixScale)
    {
        float sum = 0;
        for (var i = 0; i < links.Length; i++)
        {
            sum += links[i].Flow * scale[links[i].State] * mixScale[mixes[i]];
        }

        return sum + Trickle;
    }

    private bool IsBusy(int state) =>
        Active.FirstOut[state] < Active.FirstOut[state + 1] || Active.FirstIn[state] < Active.FirstIn[state + 1];

    private int[] ByDuty(WalkGraph graph, int[] states)
    {
        var first = new int[model.DutyCount + 1];
        for (int duty = 0, i = 0; duty < model.DutyCount; first[++duty] = i)
        {
            while (i < states.Length && model.DutyOf[graph.NodeOf[states[i]]] == duty)
            {
                i++;
            }
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Balance(int duty, ReadOnlySpan<int> states, Span<double> tilt, int[] nodeOf, double overshoot)
    {
        var (firstIn, firstOut, nodeScale) = (Active.FirstIn, Active.FirstOut, _budgets.NodeScale);
        var (total, arcs, mixed, mixScale) = (Trickle, 0, Active.MixOut.Length > 0, _budgets.MixScale);
        for (var i = 0; i < states.Length; i++)
        {
            var state = states[i];
            var arriving = Active.In.AsSpan(firstIn[state]..firstIn[state + 1]);
            var leaving = Active.Out.AsSpan(firstOut[state]..firstOut[state + 1]);
            var mixes = mixed ? Active.MixIn.AsSpan(firstIn[state]) : [];
            var inflow = mixed ? Sum(arriving, _leave, mixes, mixScale) : Sum(arriving, _leave);
            var outflow = mixed ? Sum(leaving, _enter, Active.MixOut.AsSpan(firstOut[state]), mixScale) : Sum(leaving, _enter);
            var wanted = Math.Sqrt(outflow / inflow);
            var through = inflow * wanted * nodeScale[nodeOf[state]];
            tilt[i] = Beyond(wanted, tilt[i], overshoot);
            var byMix = _budgets.FlowsInto(nodeOf[state]);
            byMix[0] += mixed ? 0 : through;
            for (var (arc, share) = (0, through / inflow); mixed && arc < arriving.Length; arc++)
            {
                byMix[mixes[arc]] += share * (arriving[arc].Flow * _leave[arriving[arc].State] * mixScale[mixes[arc]]);
            }

            total += through;
            arcs += arriving.Length + leaving.Length;
        }

        var error = Math.Abs((total * _dutyScale[duty]) - 1);
        var scale = _dutyScale[duty] = Math.Clamp(Beyond(1 / total, _dutyScale[duty], overshoot), 1e-8, 1e3);
        for (var i = 0; i < states.Length; i++)
        {
            var both = scale * nodeScale[nodeOf[states[i]]];
            tilt[i] = Math.Clamp(tilt[i], 1e-8, 1e8);
            (_enter[states[i]], _leave[states[i]]) = ((float)(both * tilt[i]), (float)(both / tilt[i]));
        }

        pace.Spend(30 + (mixed ? 2 * arcs : arcs) + (20 * states.Length));
        return error;
    }
}
