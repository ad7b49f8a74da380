using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Flow;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Weeks.Proof;

/// <summary>The cells that a walk has filled, and what its nodes do not remember: the cells still needed, budgets, sums and changes.</summary>
internal sealed class PartialGrid
{
    private readonly Frame _frame;
    private readonly int _firstCell;
    private readonly int[] _needs;
    private readonly long[] _budgets;
    private readonly WindowSum[] _sums;
    private readonly int[][] _totals;
    private readonly int[] _changes;

    public PartialGrid(Network network, WeekCosts costs, Frame frame, int days, int firstCell)
    {
        (_frame, _firstCell, _needs, Cells, _changes) = (frame, firstCell, [.. network.Needs], new int[days], new int[days + 1]);
        _budgets = Array.ConvertAll(network.Budgets, budget => budget.Weight is null ? budget.Allowed : long.MaxValue);
        _sums = [.. costs.Sums.Where(sum => sum.Column.Rule.Allowed == 0 && (sum.Column.IsLimit || !network.Columns.Contains(sum.Column.Index)))];
        _totals = Array.ConvertAll(_sums, _ => new int[days + 1]);
    }

    public int[] Cells { get; }

    public bool Needs(int cell) => _needs[cell] > 0;

    /// <summary>The penalty for the sums that it takes over their most, or null if it breaks a limit and is not filled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long? Fill(int depth, in Arc arc, int kind)
    {
        var cell = CellAt(depth);
        (Cells[cell], _changes[depth + 1]) = (kind, _changes[depth] + _frame.Change(cell, kind));
        if (_changes[depth + 1] > _frame.MostChanges || !_frame.Admits(cell, kind))
        {
            return null;
        }

        long penalty = 0;
        for (var row = 0; row < _sums.Length; row++)
        {
            var (sum, totals, first) = (_sums[row], _totals[row], Math.Max(0, depth + 1 - _sums[row].Days));
            for (totals[depth + 1] = totals[depth] + sum.Values[kind + 1]; totals[depth + 1] - totals[first] > sum.Max && first <= depth; first++)
            {
                if (totals[depth] - totals[first] <= sum.Max && sum.OpensAt(CellAt(first), Cells[CellAt(first)]))
                {
                    if (sum.Column.IsLimit)
                    {
                        return null;
                    }

                    penalty += sum.Column.Weight;
                }
            }
        }

        var (times, overdrawn) = (arc.Toll.Times, false);
        for (var budget = 0; budget < times.Length; budget++)
        {
            overdrawn |= (_budgets[budget] -= times[budget]) < 0;
        }

        _needs[arc.Cell]--;
        if (overdrawn)
        {
            TakeBack(arc);
        }

        return overdrawn ? null : penalty;
    }

    public void TakeBack(in Arc arc)
    {
        var times = arc.Toll.Times;
        for (var budget = 0; budget < times.Length; budget++)
        {
            _budgets[budget] += times[budget];
        }

        _needs[arc.Cell]++;
    }

    private int CellAt(int depth) => _firstCell + depth - (_firstCell + depth >= Cells.Length ? Cells.Length : 0);
}
