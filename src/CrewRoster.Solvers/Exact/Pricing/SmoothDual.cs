using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>
/// The Lagrangian dual, smoothed by entropy and turned upside down. Where it is lowest, each state passes on the flow that it
/// receives, each duty gets one unit, and the budgets are kept. Its values are the prices of the budgets, those of the duties,
/// and then the potentials of the states with active arcs.
/// </summary>
internal sealed class SmoothDual
{
    private const double Ridge = 0.02;

    // Stands in for the arcs left out, and so keeps a state from moving far enough to make one of them cheap.
    private static readonly float Trickle = MathF.Exp(-(float)ActiveArcs.Horizon);

    private readonly ProofModel _model;
    private readonly WalkGraph _graph;
    private readonly Prices _prices;
    private readonly ActiveArcs _active;
    private readonly int[] _busy;
    private readonly int _firstState;
    private readonly double[] _nodeShift;
    private readonly ScaledFlows _flows;

    public SmoothDual(ProofModel model, WalkGraph graph, Prices prices, ActiveArcs active)
    {
        (_model, _graph, _prices, _active) = (model, graph, prices, active);
        (_flows, _nodeShift) = (new(graph, active, model.Nodes.Length, prices.Draws.Count), new double[model.Nodes.Length]);
        (_busy, _firstState) = (_flows.Busy, Lanes.Padded(prices.Budgets.Length + model.DutyCount));
    }

    public int Length => _firstState + _flows.Tilt.Length;

    public long Work => 300 + (long)(_active.Count * (_active.HasKinds ? 1.3 : 0.9)) + (8L * _busy.Length)
        + ((_nodeShift.Length + _flows.DrawScale.Length) * (8 + (2 * _prices.Budgets.Length)));

    /// <summary>Where each value stands in another dual of the same graph, or −1.</summary>
    public int[] PlacesIn(SmoothDual other)
    {
        var places = new int[Length];
        for (int place = 0, there = 0; place < places.Length; place++)
        {
            var state = place >= _firstState && place - _firstState < _busy.Length ? _busy[place - _firstState] : -1;
            while (there < other._busy.Length && other._busy[there] < state)
            {
                there++;
            }

            places[place] = place < _firstState ? place : there < other._busy.Length && other._busy[there] == state ? _firstState + there : -1;
        }

        return places;
    }

    /// <summary>Fills in all that follows from a point's values.</summary>
    public void Evaluate(DualPoint point)
    {
        Scale(point.Values);
        _flows.Sum();
        point.Height = AtStates(point) + AtDuties(point);
        for (var budget = 0; budget < _prices.Budgets.Length; budget++)
        {
            AtBudget(point, budget);
        }
    }

    /// <summary>Moves the prices and potentials to a point, and the active arcs' flows with them.</summary>
    public void Commit(float[] values, double temperature)
    {
        Scale(values);
        _flows.Apply();
        for (var budget = 0; budget < _prices.Budgets.Length; budget++)
        {
            _prices.OfBudget[budget] += temperature * values[budget];
        }

        for (var duty = 0; duty < _model.DutyCount; duty++)
        {
            _prices.OfDuty[duty] += temperature * (Share(values) + values[_prices.Budgets.Length + duty]);
        }

        for (var state = 0; state < _graph.StateCount; state++)
        {
            _graph.Potential[state] += temperature * _nodeShift[_graph.NodeOf[state]] / 2;
        }

        for (var i = 0; i < _busy.Length; i++)
        {
            _graph.Potential[_busy[i]] += temperature * values[_firstState + i];
        }
    }

    // Each duty is given its share of every budget, so that a budget's price leaves the total flow alone.
    private double Share(float[] values)
    {
        double shift = 0;
        for (var budget = 0; budget < _prices.Budgets.Length; budget++)
        {
            shift += (double)values[budget] * _prices.Budgets[budget].Total;
        }

        return shift / _model.DutyCount;
    }

    // A node's prices fall half on the arcs in and half on those out, so that they leave its balance alone.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scale(float[] values)
    {
        var (budgets, draws) = (_prices.Budgets, _prices.Draws);
        var share = Share(values);
        for (var node = 0; node < _nodeShift.Length; node++)
        {
            var shift = share + values[budgets.Length + _model.DutyOf[node]];
            for (var budget = 0; budget < budgets.Length; budget++)
            {
                shift -= (double)values[budget] * budgets[budget].Use[node];
            }

            (_nodeShift[node], _flows.NodeScale[node]) = (shift, MathF.Exp((float)shift / 2));
        }

        for (var draw = 0; draw < _flows.DrawScale.Length; draw++)
        {
            float shift = 0;
            for (var budget = 0; budget < budgets.Length; budget++)
            {
                shift -= values[budget] * draws[draw][budget];
            }

            _flows.DrawScale[draw] = MathF.Exp(shift);
        }

        values.AsSpan(_firstState).CopyTo(_flows.Tilt);
        Lanes.Exp(_flows.Tilt);
    }

    // Far from balance a Newton step is too short. This mean of the two flows is near the logarithmic one, whose step is exact.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AtStates(DualPoint point)
    {
        Span<Vector256<float>> tilt = Lanes.Of(_flows.Tilt), inflow = Lanes.Of(_flows.Inflow), outflow = Lanes.Of(_flows.Outflow);
        Span<Vector256<float>> gradient = Lanes.Of(point.Gradient.AsSpan(_firstState)), softness = Lanes.Of(point.Softness.AsSpan(_firstState));
        var trickles = Vector256<float>.Zero;
        for (var i = 0; i < tilt.Length; i++)
        {
            var (trickleIn, trickleOut) = (Vector256.Create(Trickle) / tilt[i], Trickle * tilt[i]);
            var (arriving, leaving) = (inflow[i] + trickleIn, outflow[i] + trickleOut);
            trickles += trickleIn + trickleOut;
            gradient[i] = leaving - arriving;
            softness[i] = Vector256.Create(3f) / (arriving + leaving + (4 * Vector256.Sqrt(arriving) * Vector256.Sqrt(leaving)));
        }

        return Vector256.Sum(trickles);
    }

    private double AtDuties(DualPoint point)
    {
        double height = 0;
        for (var duty = 0; duty < _model.DutyCount; duty++)
        {
            var (index, flow) = (_prices.Budgets.Length + duty, 0.0);
            for (var node = _model.FirstNode[duty]; node < _model.FirstNode[duty + 1]; node++)
            {
                flow += _flows.NodeFlow[node];
            }

            (point.Gradient[index], point.Softness[index]) = ((float)(flow - 1), (float)(6 / (flow + 1 + (4 * Math.Sqrt(flow)))));
            height += flow - point.Values[index];
        }

        return height;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AtBudget(DualPoint point, int index)
    {
        var (budget, draws) = (_prices.Budgets[index], _prices.Draws);
        double flow = 0, used = 0, square = 0;
        for (var node = 0; node < _flows.NodeFlow.Length; node++)
        {
            var use = _flows.NodeFlow[node] * budget.Use[node];
            (flow, used, square) = (flow + _flows.NodeFlow[node], used + use, square + (use * budget.Use[node]));
        }

        for (var draw = 1; draw < _flows.DrawScale.Length; draw++)
        {
            var use = _flows.FlowOfDraw(draw) * draws[draw][index];
            (used, square) = (used + use, square + (use * draws[draw][index]));
        }

        var gradient = (flow * budget.Total / _model.DutyCount) - used;
        (point.Gradient[index], point.Softness[index]) =
            ((float)gradient, (float)(1 / (Math.Max(0, square - (used * used / (flow + Trickle))) + (Math.Abs(gradient) / 2) + Ridge)));
    }
}
