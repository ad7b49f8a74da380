using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>Simulated annealing by swapping a run of days between two weeks, so that no duty ever changes its weekday.</summary>
internal sealed class GridAnnealer
{
    // Temperatures, in usual weights.
    private const double Hot = 0.4;
    private const double Cold = 0.08;
    private const double ShareAimed = 0.3;
    private const double ShareOfSingleDays = 0.25;
    private const int LongestRun = 10;
    private const int MovesPerCellAtOnePrice = 4;

    // The rise in cost that a move may bring, in temperatures: the quantiles of an exponential distribution.
    private static readonly double[] Slacks = [.. Enumerable.Range(0, 1024).Select(rank => -Math.Log((rank + 0.5) / 1024))];

    private readonly Grid _grid;
    private readonly Frame _frame;
    private readonly LimitPrices _prices;
    private readonly int _period;
    private Rng _rng;
    private int _changes;
    private int _movesAtThesePrices;

    public GridAnnealer(WeekCosts costs, Frame frame, ReadOnlySpan<int> cells, ulong seed)
    {
        (_grid, _frame, _period, _rng, _changes) = (new(costs, cells), frame, costs.Kinds.Period, new(seed), frame.Changes(cells));
        _prices = new(_grid, costs.Columns);
        KeepIfBest();
    }

    /// <summary>The best grid so far that keeps the limits. The array is written over by a better one.</summary>
    public int[]? Best { get; private set; }

    public long BestPenalty { get; private set; } = long.MaxValue;

    public long Penalty => _grid.Ledger.Score().Penalty;

    public long MovesScored { get; private set; }

    /// <summary>Tries so many moves, at the temperature that a round has when this share of it is done.</summary>
    public void Run(int moves, double done)
    {
        var (hot, cold) = (Hot * _prices.UsualWeight, Math.Min(Cold * _prices.UsualWeight, _prices.LightestWeight / 4));
        var temperature = hot * Math.Pow(cold / hot, done);
        for (var move = 0; move < moves && _grid.Length > _period; move++, MovesScored++)
        {
            if (--_movesAtThesePrices < 0)
            {
                _prices.Adjust();
                _movesAtThesePrices = MovesPerCellAtOnePrice * _grid.Length;
            }

            TryMove(temperature * Slacks[_rng.Below(Slacks.Length)]);
        }
    }

    private void TryMove(double slack)
    {
        var (size, ledger, faults) = (_grid.Length, _grid.Ledger, _prices.Faults);
        var apart = _period * (1 + _rng.Below((size / _period) - 1));
        var length = Math.Min(_rng.Fraction() < ShareOfSingleDays ? 1 : 1 + _rng.Below(LongestRun), Math.Min(apart, size - apart));
        var isAimed = faults.Count > 0 && _rng.Fraction() < ShareAimed;
        var first = isAimed ? (faults[_rng.Below(faults.Count)] + size + 3 - _rng.Below(6 + length)) % size : _rng.Below(size);
        var second = first + apart - (first + apart >= size ? size : 0);

        // An aimed move may save on rules that the seams do not show.
        var mostAtSeams = _grid.SeamCost(first, length) + _grid.SeamCost(second, length) + slack + (isAimed ? _prices.WorthOfAFault : 0);
        var before = ledger.Cost;
        if (Swap(first, second, length) is not { } changes || changes > _frame.MostChanges
            || _grid.SeamCost(first, length) + _grid.SeamCost(second, length) > mostAtSeams || !_grid.Rescore(first, second, length, before + slack))
        {
            ledger.Undo();
            return;
        }

        ledger.Keep();
        _changes = changes;
        if (ledger.Cost != before)
        {
            KeepIfBest();
        }
    }

    // Returns how many cells then differ from the roster in use, or null if nothing moved.
    private int? Swap(int first, int second, int length)
    {
        var (last, changes, moved) = (_grid.Length - 1, _changes, false);
        for (; length > 0; length--, first = first == last ? 0 : first + 1, second = second == last ? 0 : second + 1)
        {
            var (one, other) = (_grid[first], _grid[second]);
            if (one != other && _frame.MaySwap(one, other))
            {
                changes += _frame.Change(first, other) + _frame.Change(second, one) - _frame.Change(first, one) - _frame.Change(second, other);
                _grid.Write(first, other);
                _grid.Write(second, one);
                moved = true;
            }
        }

        return moved ? changes : null;
    }

    private void KeepIfBest()
    {
        if (_grid.Ledger.Cost < BestPenalty && _grid.Ledger.Score() is (var penalty, 0) && penalty < BestPenalty && _changes <= _frame.MostChanges)
        {
            Best ??= new int[_grid.Length];
            _grid.Cells.CopyTo(Best);
            BestPenalty = penalty;
        }
    }
}
