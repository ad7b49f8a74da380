using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>
/// A run rule is settled once the smallest and the largest values still to come would give the same verdict. A coarse one knows
/// all but the last two values of a run only as ranges, and gives it the benefit of the doubt.
/// </summary>
internal sealed class RunWindow : Window
{
    private readonly RunRule _rule;
    private readonly Link[] _nodes;
    private readonly int[] _values;
    private readonly ValueRange[] _ranges;
    private readonly bool[] _endsRun;
    private readonly bool _mayEnd;
    private readonly long _smallest;
    private readonly long _largest;
    private readonly long _min;
    private readonly long _max;

    public RunWindow(RunRule rule, Tariff tariff, Link[] nodes, List<ValueRange>? cover = null)
        : base(rule, tariff, nodes)
    {
        (_rule, _nodes, _min, _max) = (rule, nodes, rule.Min, rule.Max);
        _values = Array.ConvertAll(nodes, rule.Value);
        _ranges = Array.ConvertAll(_values, value => cover?.Find(range => value <= range.High) ?? new(value, value));
        _endsRun = Array.ConvertAll(nodes, node => rule.StopAtRestDay && node.RestDays > 0);
        _mayEnd = _endsRun.Contains(true);
        (_smallest, _largest) = (_values.Min(), _values.Max());
    }

    /// <summary>How many different values the duties have.</summary>
    public int ValueCount => new HashSet<int>(_values).Count;

    /// <summary>Two windows that together charge what this one does. The first has only so many ranges, and may leave nothing.</summary>
    public (Window Coarse, Window? Remainder) Parted(int ranges)
    {
        var values = Array.ConvertAll([.. _nodes.DistinctBy(node => node.Id)], _rule.Value);
        var coarse = new RunWindow(_rule, Tariff, _nodes, ValueRange.Cover(values, ranges));
        return (coarse, ranges >= ValueCount ? null : new Remainder(this, coarse));
    }

    public override int? ShapeOf(int node) => (_values[node] * 2) + (_endsRun[node] ? 1 : 0);

    public override int? OldShapeOf(int node) => (_ranges[node].Low * 2) + (_endsRun[node] ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Outlook Look(ReadOnlySpan<int> path)
    {
        var known = Math.Min(path.Length, Reach);
        long low = 0, high = 0, toCome = Reach - known;
        for (var i = 0; i < known; i++)
        {
            if (_mayEnd && i < Reach - 1 && _endsRun[path[i]])
            {
                return Outlook.Kept;
            }

            var value = i < Reach - 2 ? _ranges[path[i]] : new(_values[path[i]], _values[path[i]]);
            (low, high) = (low + value.Low, high + value.High);
        }

        var broken = (high + (toCome * _largest) < _min || low + (toCome * _smallest) > _max) && !(_mayEnd && toCome > 1);
        return broken ? Outlook.Broken : new(0, Settled: high + (toCome * _smallest) >= _min && low + (toCome * _largest) <= _max);
    }

    /// <summary>Charges the broken runs that the coarse window lets pass.</summary>
    private sealed class Remainder(RunWindow exact, RunWindow coarse) : Window(exact.Rule, exact.Tariff, exact._nodes)
    {
        public override int? ShapeOf(int node) => exact.ShapeOf(node);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override Outlook Look(ReadOnlySpan<int> path)
        {
            var (rough, fine) = (coarse.Look(path), exact.Look(path));
            return rough.Least > 0 ? Outlook.Kept : rough.Settled || fine.Least == 0 ? fine : Outlook.Open;
        }
    }
}
