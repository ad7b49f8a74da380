using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>A sum over days is kept once the longest duties on every day still to come could not break it.</summary>
internal sealed class DaySumWindow : Window
{
    private readonly int[] _minutes;
    private readonly int[] _cells;
    private readonly long[] _mostInDays;
    private readonly int _least;
    private readonly int _max;

    public DaySumWindow(DaySumRule rule, Tariff tariff, Link[] nodes)
        : base(rule, tariff, nodes)
    {
        (_minutes, _cells) = (Array.ConvertAll(nodes, node => rule.Measure.Of(node)), Array.ConvertAll(nodes, node => node.Cells));
        (_least, _max, _mostInDays) = (_minutes.Min(), rule.Max, new long[Reach + 1]);
        var longest = Array.ConvertAll([.. nodes.DistinctBy(node => node.Id)], node => rule.Measure.Of(node));
        Array.Sort(longest);
        for (var days = 1; days <= Reach; days++)
        {
            // No duty comes twice before all the others have come.
            _mostInDays[days] = _mostInDays[days - 1] + longest[^(1 + ((days - 1) % longest.Length))];
        }
    }

    public override int? ShapeOf(int node) => null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Outlook Look(ReadOnlySpan<int> path)
    {
        var (minutes, daysLeft) = (0, Reach);
        for (var i = 0; i < path.Length && daysLeft > 0; daysLeft -= _cells[path[i++]])
        {
            minutes += _minutes[path[i]];
        }

        return daysLeft <= 0 ? Outlook.BrokenIf(minutes > _max)
            : minutes + _least > _max ? Outlook.Broken
            : new(0, Settled: minutes + _mostInDays[daysLeft] <= _max);
    }
}
