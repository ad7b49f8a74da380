using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>A run rule is settled once the smallest and the largest values still to come would give the same verdict.</summary>
internal sealed class RunWindow : Window
{
    private readonly int[] _values;
    private readonly bool[] _endsRun;
    private readonly bool _mayEnd;
    private readonly long _smallest;
    private readonly long _largest;
    private readonly long _min;
    private readonly long _max;

    public RunWindow(RunRule rule, long weight, Link[] nodes)
        : base(rule, weight, nodes)
    {
        _values = Array.ConvertAll(nodes, rule.Value);
        _endsRun = Array.ConvertAll(nodes, node => rule.StopAtRestDay && node.RestDays > 0);
        _mayEnd = _endsRun.Contains(true);
        (_smallest, _largest, _min, _max) = (_values.Min(), _values.Max(), rule.Min, rule.Max);
    }

    public override int? ShapeOf(int node) => (_values[node] * 2) + (_endsRun[node] ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Outlook Look(ReadOnlySpan<int> path)
    {
        var known = Math.Min(path.Length, Reach);
        long total = 0;
        for (var i = 0; i < known; i++)
        {
            if (_mayEnd && i < Reach - 1 && _endsRun[path[i]])
            {
                return new(0, Settled: true);
            }

            total += _values[path[i]];
        }

        var toCome = Reach - known;
        var (low, high) = (total + (toCome * _smallest), total + (toCome * _largest));
        var broken = (high < _min || low > _max) && !(_mayEnd && toCome > 1);
        return broken ? new(1, Settled: true) : new(0, Settled: low >= _min && high <= _max);
    }
}
