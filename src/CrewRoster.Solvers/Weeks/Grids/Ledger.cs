using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>A grid's numbers and its count of each rule's violations, with a journal so that a move can be taken back.</summary>
internal sealed class Ledger
{
    private readonly Column[] _columns;
    private readonly Charges _charges;
    private readonly int[] _values;
    private readonly int _counts;
    private (int Index, int Value)[] _journal = new (int, int)[256];
    private double[] _chargePrices = [];
    private int _written;
    private double _keptCost;

    public Ledger(WeekCosts costs, int size)
    {
        var columns = costs.Columns;
        _charges = costs.Charges;
        (_columns, _counts, _values) = (columns, size, new int[size + columns.Length]);
        Prices = Array.ConvertAll(columns, column => (double)column.Weight);

        // A count starts as far below 0 as its rule allows, so that what lies above 0 is charged.
        Array.ForEach(columns, column => _values[size + column.Index] = -(int)Math.Min(column.Rule.Allowed, int.MaxValue / 2));
    }

    /// <summary>What the search pays for each violation past those allowed. Call <see cref="Reprice"/> after changing any.</summary>
    public double[] Prices { get; }

    public double Cost { get; private set; }

    public int this[int index] => _values[index];

    public ReadOnlySpan<int> Slice(int start, int length) => _values.AsSpan(start, length);

    public int Over(int column) => Math.Max(0, _values[_counts + column]);

    /// <summary>In hundredths, and the violations past the limits.</summary>
    public (long Penalty, long Excess) Score()
    {
        long penalty = 0, excess = 0;
        foreach (var column in _columns)
        {
            penalty += column.Weight * Over(column.Index);
            excess += column.IsLimit ? Over(column.Index) : 0;
        }

        return (penalty, excess);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int index, int value)
    {
        if (_written == _journal.Length)
        {
            Array.Resize(ref _journal, 2 * _written);
        }

        _journal[_written++] = (index, _values[index]);
        _values[index] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(int column, int more)
    {
        var count = _values[_counts + column];
        Set(_counts + column, count + more);
        Cost += Prices[column] * (Math.Max(0, count + more) - Math.Max(0, count));
    }

    /// <summary>Replaces the charge that is held at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Recharge(int index, int charge)
    {
        foreach (var (column, times) in _charges[_values[index]])
        {
            Count(column, -times);
        }

        foreach (var (column, times) in _charges[charge])
        {
            Count(column, times);
        }

        Set(index, charge);
    }

    /// <summary>What one more such charge would have cost when prices were last set. 0 for a charge first met since.</summary>
    public double PriceOf(int charge) => (uint)charge < (uint)_chargePrices.Length ? _chargePrices[charge] : 0;

    public void Keep() => (_written, _keptCost) = (0, Cost);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        var (values, journal) = (_values, _journal);
        for (var entry = _written - 1; entry >= 0; entry--)
        {
            values[journal[entry].Index] = journal[entry].Value;
        }

        (_written, Cost) = (0, _keptCost);
    }

    public void Reprice()
    {
        Cost = 0;
        for (var column = 0; column < Prices.Length; column++)
        {
            Cost += Prices[column] * Over(column);
        }

        Array.Resize(ref _chargePrices, _charges.Count);
        for (var charge = 0; charge < _chargePrices.Length; charge++)
        {
            _chargePrices[charge] = 0;
            foreach (var (column, times) in _charges[charge])
            {
                _chargePrices[charge] += _values[_counts + column] >= 0 ? times * Prices[column] : 0;
            }
        }

        Keep();
    }
}
