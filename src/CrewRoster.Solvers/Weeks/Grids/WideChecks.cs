using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>
/// A grid's checks that read times over many days: sums of hours, and rules that must be asked. From the offset, the
/// ledger has a row of the violations at each cell in all, and then one for each rule.
/// </summary>
internal sealed class WideChecks(WeekCosts costs, Ledger ledger, int size, int offset)
{
    private readonly Column[] _columns = [.. costs.Sums.Select(sum => sum.Column), .. costs.Asked];
    private readonly int _askedReach = costs.Asked.Select(column => column.Rule.Reach).DefaultIfEmpty().Max();
    private readonly int _longestSum = costs.Sums.Select(sum => sum.Days).DefaultIfEmpty(1).Max();
    private readonly List<Link> _links = [];
    private readonly List<int> _cells = [];

    public static int RowsFor(WeekCosts costs) => 1 + costs.Sums.Length + costs.Asked.Length;

    /// <summary>Whether a cell lies in the middle of a week from whose start one of the marked columns' rules is broken.</summary>
    public bool IsAtFault(int cell, bool[] columns)
    {
        var first = offset + Back(cell, Slot.Week / 2);
        for (var row = 0; row < _columns.Length && ledger[first] != 0; row++)
        {
            if (columns[_columns[row].Index] && ledger[first + ((1 + row) * size)] != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The most that rescoring two runs could save.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double AtStake(int first, int second, int length)
    {
        var (all, dearest) = (0.0, 0.0);
        foreach (var column in _columns)
        {
            var over = ledger.Over(column.Index);
            (all, dearest) = (all + (over * ledger.Prices[column.Index]), over > 0 ? Math.Max(dearest, ledger.Prices[column.Index]) : dearest);
        }

        return all == 0 || _askedReach > 0 ? all : Math.Min(all, dearest * (ViolationsReading(first, length) + ViolationsReading(second, length)));
    }

    public void Rescore(int start, int length)
    {
        for (var row = 0; row < costs.Sums.Length; row++)
        {
            Slide(row, start, length);
        }

        if (_askedReach > 0)
        {
            Ask(start, length);
        }
    }

    private int Next(int cell) => cell == size - 1 ? 0 : cell + 1;

    private int Back(int cell, int days) => cell >= days ? cell - days : size - 1 - ((days - cell - 1) % size);

    private int ViolationsReading(int start, int length)
    {
        var violations = 0;
        for (int cell = Back(start, _longestSum - 1), left = Math.Min(size, _longestSum - 1 + length); left > 0; cell = Next(cell), left--)
        {
            violations += ledger[offset + cell];
        }

        return violations;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Slide(int row, int start, int length)
    {
        var sum = costs.Sums[row];
        var (values, max, first) = (sum.Values, sum.Max, Back(start, sum.Days - 1));
        var cells = ledger.Slice(0, size);
        var broken = ledger.Slice(offset + ((1 + row) * size), size);
        var (total, end) = (0, first);
        for (var day = sum.Days; day > 0; day--, end = Next(end))
        {
            total += values[cells[end] + 1];
        }

        for (var left = Math.Min(cells.Length, sum.Days - 1 + length); left > 0; left--, first = Next(first), end = Next(end))
        {
            if (total > max || broken[first] != 0)
            {
                Record(row, first, total > max && sum.OpensAt(first, cells[first]) ? 1 : 0);
            }

            total += values[cells[end] + 1] - values[cells[first] + 1];
        }
    }

    private void Ask(int start, int length)
    {
        var (cell, left) = (start, length);
        for (var duties = 0; duties < _askedReach; left++)
        {
            cell = Back(cell, 1);
            duties += ledger[cell] == CellKinds.Rest ? 0 : 1;
        }

        _links.Clear();
        _cells.Clear();
        while (_links.Count < _cells.Count + _askedReach || left > 0)
        {
            var (duty, restDays) = (cell, 0);
            for (cell = Next(cell); ledger[cell] == CellKinds.Rest; cell = Next(cell), restDays++)
            {
                RecordAsked(cell, []);
            }

            _links.Add(costs.Kinds.LinkOf(ledger[duty], restDays));
            _cells.AddRange(left > 0 ? [duty] : (ReadOnlySpan<int>)[]);
            left -= restDays + 1;
        }

        for (var link = 0; link < _cells.Count; link++)
        {
            RecordAsked(_cells[link], CollectionsMarshal.AsSpan(_links)[link..]);
        }
    }

    private void RecordAsked(int cell, ReadOnlySpan<Link> ahead)
    {
        for (var row = costs.Sums.Length; row < _columns.Length; row++)
        {
            Record(row, cell, ahead.IsEmpty ? 0 : _columns[row].Rule.Times(ahead));
        }
    }

    private void Record(int row, int cell, int times)
    {
        var index = offset + ((1 + row) * size) + cell;
        if (times - ledger[index] is var more and not 0)
        {
            ledger.Count(_columns[row].Index, more);
            ledger.Set(index, times);
            ledger.Set(offset + cell, ledger[offset + cell] + more);
        }
    }
}
