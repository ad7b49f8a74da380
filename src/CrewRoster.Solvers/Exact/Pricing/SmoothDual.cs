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
    // Stands in for the arcs left out, and so keeps a state from moving far enough to make one of them cheap.
    private static readonly float Trickle = MathF.Exp(-(float)ActiveArcs.Horizon);
    private const double Ridge = 0.02;

    private readonly ProofModel _model;
    private readonly WalkGraph _graph;
    private readonly Prices _prices;
    private readonly ActiveArcs _active;
    private readonly int[] _busy;
    private readonly int _firstState;
    private readonly double[] _nodeShift;
    private readonly float[] _nodeScale;
    private readonly double[] _nodeFlow;
    private readonly float[] _tilt;
    private readonly float[] _enter;
    private readonly float[] _arriving;
    private readonly float[] _inflow;
    private readonly float[] _outflow;
    private readonly float[] _drawScale;

    // Four sums for each draw, so that an arc need not wait for the one before it.
    private readonly float[] _drawFlow;

    public SmoothDual(ProofModel model, WalkGraph graph, Prices prices, ActiveArcs active)
    {
        (_model, _graph, _prices, _active, _busy) = (model, graph, prices, active, active.BusyStates());
        _firstState = Lanes.Padded(prices.Budgets.Length + model.DutyCount);
        (_nodeShift, _nodeScale, _nodeFlow) = (new double[model.Nodes.Length], new float[model.Nodes.Length], new double[model.Nodes.Length]);
        (_tilt, _inflow, _outflow) = (new float[Lanes.Padded(_busy.Length)], new float[Lanes.Padded(_busy.Length)], new float[Lanes.Padded(_busy.Length)]);
        (_enter, _arriving) = (new float[graph.StateCount], new float[graph.StateCount]);
        (_drawScale, _drawFlow) = (new float[prices.Draws.Count], new float[4 * prices.Draws.Count]);
    }

    public int Length => _firstState + _tilt.Length;

    public long Work => 300 + (long)(_active.Count * (_active.HasKinds ? 1.3 : 0.9)) + (8L * _busy.Length)
        + ((_nodeShift.Length + _drawScale.Length) * (8 + (2 * _prices.Budgets.Length)));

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
        Flow();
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
        Rescale();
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

            (_nodeShift[node], _nodeScale[node]) = (shift, MathF.Exp((float)shift / 2));
        }

        for (var draw = 0; draw < _drawScale.Length; draw++)
        {
            float shift = 0;
            for (var budget = 0; budget < budgets.Length; budget++)
            {
                shift -= values[budget] * draws[draw][budget];
            }

            _drawScale[draw] = MathF.Exp(shift);
        }

        values.AsSpan(_firstState).CopyTo(_tilt);
        Lanes.Exp(_tilt);

        // Until the arcs are summed, the outflow holds each state's factor on those that leave it.
        var (busy, nodeOf, enter, arriving) = (_busy, _graph.NodeOf, _enter, _arriving);
        for (var i = 0; i < busy.Length; i++)
        {
            var scale = _nodeScale[nodeOf[busy[i]]];
            (enter[busy[i]], arriving[busy[i]], _outflow[i]) = (scale / _tilt[i], 0, scale * _tilt[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rescale()
    {
        var (flows, target, draws) = (_active.Flow, _active.Target, _active.HasKinds ? _active.Kind : null);
        for (int i = 0, arc = 0; i < _busy.Length; i++)
        {
            for (var end = _active.FirstOut[_busy[i] + 1]; arc < end; arc++)
            {
                flows[arc] *= _outflow[i] * _enter[target[arc]] * _drawScale[draws?[arc] ?? 0];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flow()
    {
        var (busy, nodeOf, arriving) = (_busy, _graph.NodeOf, _arriving);
        Array.Clear(_drawFlow);
        if (_active.HasKinds)
        {
            AlongDrawingArcs();
        }
        else
        {
            AlongArcs();
        }

        Array.Clear(_nodeFlow);
        for (int i = 0, node = 0; i < busy.Length; node++)
        {
            float sum = 0;
            for (; i < busy.Length && nodeOf[busy[i]] == node; i++)
            {
                sum += (_inflow[i] = arriving[busy[i]]) + _outflow[i];
            }

            _nodeFlow[node] = sum / 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void AlongArcs()
    {
        fixed (int* target = _active.Target)
        fixed (float* flows = _active.Flow, enter = _enter, arriving = _arriving)
        {
            nint arc = 0;
            for (var i = 0; i < _busy.Length; i++)
            {
                var (leave, sum) = (_outflow[i], 0f);
                for (nint end = _active.FirstOut[_busy[i] + 1]; arc < end; arc++)
                {
                    var to = (uint)target[arc];
                    var flow = flows[arc] * leave * enter[to];
                    arriving[to] += flow;
                    sum += flow;
                }

                _outflow[i] = sum;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void AlongDrawingArcs()
    {
        fixed (int* target = _active.Target, draws = _active.Kind)
        fixed (float* flows = _active.Flow, enter = _enter, arriving = _arriving, drawScale = _drawScale, drawFlow = _drawFlow)
        {
            nint arc = 0;
            for (var i = 0; i < _busy.Length; i++)
            {
                var (leave, sum) = (_outflow[i], 0f);
                for (nint end = _active.FirstOut[_busy[i] + 1]; arc < end; arc++)
                {
                    var (to, draw) = ((uint)target[arc], (nint)(uint)draws[arc]);
                    var flow = flows[arc] * leave * enter[to] * drawScale[draw];
                    arriving[to] += flow;
                    drawFlow[(draw * 4) + (arc & 3)] += flow;
                    sum += flow;
                }

                _outflow[i] = sum;
            }
        }
    }

    // Far from balance a Newton step is too short. This mean of the two flows is near the logarithmic one, whose step is exact.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AtStates(DualPoint point)
    {
        Span<Vector256<float>> tilt = Lanes.Of(_tilt), inflow = Lanes.Of(_inflow), outflow = Lanes.Of(_outflow);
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
                flow += _nodeFlow[node];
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
        for (var node = 0; node < _nodeFlow.Length; node++)
        {
            var use = _nodeFlow[node] * budget.Use[node];
            (flow, used, square) = (flow + _nodeFlow[node], used + use, square + (use * budget.Use[node]));
        }

        for (var draw = 1; draw < _drawScale.Length; draw++)
        {
            var use = (double)Vector128.Sum(Vector128.Create(_drawFlow, 4 * draw)) * draws[draw][index];
            (used, square) = (used + use, square + (use * draws[draw][index]));
        }

        var gradient = (flow * budget.Total / _model.DutyCount) - used;
        (point.Gradient[index], point.Softness[index]) =
            ((float)gradient, (float)(1 / (Math.Max(0, square - (used * used / (flow + Trickle))) + (Math.Abs(gradient) / 2) + Ridge)));
    }
}
