using System.Runtime.CompilerServices;

namespace CrewRoster.Solvers.Exact.Assignment;

/// <summary>Gives each row its own column at the least total cost, by shortest augmenting paths.</summary>
internal sealed class Hungarian(int size, Pace pace)
{
    /// <summary>The cost of a cell that may not be chosen.</summary>
    public const long Barred = long.MaxValue;

    private readonly long[] _columnPrice = new long[size];
    private readonly long[] _distance = new long[size];
    private readonly int[] _cameFrom = new int[size];
    private readonly int[] _rowOf = new int[size];
    private readonly int[] _columns = new int[size];

    public long[][] Costs { get; } = new long[size][];

    public int[] ColumnOf { get; } = new int[size];

    /// <summary>After a failure: rows that can use one column fewer than there are of them, and those columns.</summary>
    public (int[] Rows, int[] Columns) Crowded { get; private set; } = ([], []);

    /// <summary>Forgets the assignment. The prices stay, as a head start for costs that are much the same.</summary>
    public void Clear() => Array.Fill(_rowOf, -1);

    /// <summary>What the first rows cost. It is their least when they are all the rows, or in the first assignment.</summary>
    public long Total(int rows) => Enumerable.Range(0, rows).Sum(row => Costs[row][ColumnOf[row]]);

    /// <summary>Adds a row whose costs are filled in. False when the barred cells leave no assignment.</summary>
    public bool Place(int newRow)
    {
        for (var column = 0; column < size; column++)
        {
            (_columns[column], _distance[column]) = (column, Barred);
        }

        var (row, open, offset) = (newRow, size, 0L);
        while (true)
        {
            pace.Spend(2 * open);
            var nearest = Relax(row, offset, open);
            var column = _columns[nearest];
            if (_distance[column] == Barred)
            {
                Crowded = ([newRow, .. _columns[open..].Select(taken => _rowOf[taken])], _columns[open..]);
                return false;
            }

            (_columns[nearest], _columns[open - 1]) = (_columns[open - 1], column);
            open--;
            if (_rowOf[column] < 0)
            {
                Augment(newRow, column, open);
                return true;
            }

            row = _rowOf[column];
            offset = _distance[column] - (Costs[row][column] - _columnPrice[column]);
        }
    }

    // Ties are the rule with so few distinct costs, and a free column among them ends the path at once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Relax(int row, long offset, int open)
    {
        var (costs, prices, distances, columns) = (Costs[row], _columnPrice, _distance, _columns);
        var (nearest, least) = (0, Barred);
        for (var i = 0; i < open; i++)
        {
            var column = columns[i];
            var distance = distances[column];
            if (costs[column] != Barred && offset + costs[column] - prices[column] < distance)
            {
                distances[column] = distance = offset + costs[column] - prices[column];
                _cameFrom[column] = row;
            }

            if (distance <= least && (distance < least || _rowOf[column] < 0))
            {
                (nearest, least) = (i, distance);
            }
        }

        return nearest;
    }

    private void Augment(int newRow, int column, int open)
    {
        foreach (var reached in _columns.AsSpan(open))
        {
            _columnPrice[reached] += _distance[reached] - _distance[column];
        }

        for (var row = -1; row != newRow;)
        {
            row = _rowOf[column] = _cameFrom[column];
            (ColumnOf[row], column) = (column, ColumnOf[row]);
        }
    }
}
