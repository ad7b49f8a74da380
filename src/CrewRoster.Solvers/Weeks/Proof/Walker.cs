using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Flow;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Weeks.Proof;

/// <summary>
/// Walks a network depth first, one cell a step, and can pause at any step. A path's bound is the relaxation's, plus
/// its reduced costs and its sums of hours, plus the least reduced cost of a way back to where it began.
/// </summary>
internal sealed class Walker
{
    private readonly Frame _frame;
    private readonly PartialGrid _partial;
    private readonly double _bound;
    private readonly Way[][] _ways;
    private readonly int[][] _nodesOn;
    private readonly int[] _starts;
    private readonly int _firstCell;
    private readonly int _anchor;
    private readonly Level[] _path;
    private readonly double[][] _wayBack;
    private int _start;
    private int _depth;
    private long _passBegan;

    public Walker(Network network, Prices prices, WeekCosts costs, Frame frame, int days)
    {
        var kinds = costs.Kinds;
        var leaving = network.Arcs.Zip(prices.Reduced, (arc, reduced) => new Way(arc, arc.Cell < kinds.Count ? arc.Cell : CellKinds.Rest, reduced))
            .OrderBy(way => way.Reduced).ToLookup(way => way.Arc.Tail);
        _ways = [.. network.DayOf.Select((_, node) => leaving[node].ToArray())];
        _nodesOn = [.. Enumerable.Range(0, kinds.Period).Select(day => Enumerable.Range(0, _ways.Length).Where(node => network.DayOf[node] == day).ToArray())];

        // A grid that may be turned is tried only with one chosen duty in its first week.
        _anchor = frame.MayTurn ? Enumerable.Range(0, kinds.Count).MinBy(kind => (kinds.Members(kind).Count, network.Arcs.Count(arc => arc.Cell == kind))) : -1;
        _firstCell = _anchor < 0 ? 0 : kinds.DayOf(_anchor);
        _starts = [.. _nodesOn[_firstCell].Where(node => _anchor < 0 || Array.Exists(_ways[node], way => way.Kind == _anchor))];
        (_frame, _bound, _partial, _path) = (frame, prices.Bound, new(network, costs, frame, days, _firstCell), new Level[days + 1]);
        _wayBack = [.. _path.Select(_ => new double[_ways.Length])];
        BeginPass();
    }

    public enum Stop
    {
        OutOfSteps,
        AtFullGrid,
        AtEndOfPass,
    }

    public long Steps { get; private set; }

    public long StepsOfPass => Steps - _passBegan;

    /// <summary>The least bound of any path that this pass gave up for being over the ceiling.</summary>
    public double LeastCutOff { get; private set; }

    public ReadOnlySpan<int> Cells => _partial.Cells;

    public void BeginPass() => (_start, _depth, _passBegan, LeastCutOff) = (-1, -1, Steps, double.PositiveInfinity);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Stop Walk(long untilStep, double ceiling)
    {
        for (; Steps < untilStep; Steps++)
        {
            if (_depth < 0 && !NextStart())
            {
                return Stop.AtEndOfPass;
            }

            if (_depth == _path.Length - 1 || !Advance(ceiling))
            {
                if (--_depth >= 0)
                {
                    _partial.TakeBack(_ways[_path[_depth].Node][_path[_depth].Tried - 1].Arc);
                }
            }
            else if (_depth == _path.Length - 1)
            {
                Steps += _path.Length;
                return Stop.AtFullGrid;
            }
        }

        return Stop.OutOfSteps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Advance(double ceiling)
    {
        ref var level = ref _path[_depth];
        var (ways, wayBack) = (_ways[level.Node], _wayBack[_depth + 1]);
        while (level.Tried < ways.Length)
        {
            ref readonly var way = ref ways[level.Tried++];
            if (!_partial.Needs(way.Arc.Cell) || (_depth == 0 && _anchor >= 0 && way.Kind != _anchor))
            {
                continue;
            }

            var bound = level.Bound + way.Reduced;
            if (IsWithin(bound + wayBack[way.Arc.Head], ceiling) && _partial.Fill(_depth, way.Arc, way.Kind) is { } hours)
            {
                if (IsWithin(bound + hours + wayBack[way.Arc.Head], ceiling))
                {
                    _path[++_depth] = new() { Node = way.Arc.Head, Bound = bound + hours };
                    return true;
                }

                _partial.TakeBack(way.Arc);
            }
        }

        return false;
    }

    private bool IsWithin(double bound, double ceiling)
    {
        if (bound > ceiling && bound < LeastCutOff)
        {
            LeastCutOff = bound;
        }

        return bound <= ceiling;
    }

    private bool NextStart()
    {
        if (++_start >= _starts.Length)
        {
            return false;
        }

        Array.Fill(_wayBack[^1], double.PositiveInfinity);
        _wayBack[^1][_starts[_start]] = 0;
        for (var depth = _path.Length - 2; depth > 0; depth--)
        {
            var cell = (_firstCell + depth) % (_path.Length - 1);
            foreach (var node in _nodesOn[cell % _nodesOn.Length])
            {
                var least = double.PositiveInfinity;
                foreach (var way in _ways[node])
                {
                    least = _frame.Admits(cell, way.Kind) ? Math.Min(least, way.Reduced + _wayBack[depth + 1][way.Arc.Head]) : least;
                }

                (_wayBack[depth][node], Steps) = (least, Steps + 1);
            }
        }

        (_depth, _path[0]) = (0, new() { Node = _starts[_start], Bound = _bound });
        return true;
    }

    private readonly record struct Way(Arc Arc, int Kind, double Reduced);

    private struct Level
    {
        public int Node;
        public int Tried;
        public double Bound;
    }
}
