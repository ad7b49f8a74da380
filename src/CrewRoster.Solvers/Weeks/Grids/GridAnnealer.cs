using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>
/// Simulated annealing by swapping a run of days between two weeks, so that no duty ever changes its weekday.
/// A long roster in use is annealed one section at a time, since it would never keep every guard everywhere at once.
/// </summary>
internal sealed class GridAnnealer
{
    // Temperatures, in usual weights.
    private const double Hot = 0.4;
    private const double Cold = 0.08;
    private const double ShareAimed = 0.3;
    private const double ShareOfSingleDays = 0.25;
    private const int LongestRun = 10;
    private const int MostCrewsInASection = 96;
    private const int MovesPerCellAtOnePrice = 4;

    // The rise in cost that a move may bring, in temperatures: the quantiles of an exponential distribution.
    private static readonly double[] Slacks = [.. Enumerable.Range(0, 1024).Select(rank => -Math.Log((rank + 0.5) / 1024))];

    private readonly Grid _grid;
    private readonly Frame _frame;
    private readonly LimitPrices _prices;
    private readonly int _period;
    private readonly int _sections;
    private Section _section;
    private double _progress = double.MaxValue;
    private Rng _rng;
    private int _changes;
    private double _priceOfAChange;
    private int _movesAtThesePrices;

    public GridAnnealer(WeekCosts costs, Frame frame, ReadOnlySpan<int> cells, ulong seed)
    {
        (_grid, _frame, _period, _rng, _changes) = (new(costs, cells), frame, costs.Kinds.Period, new(seed), frame.Changes(cells));
        _prices = new(_grid, costs.Columns);
        _priceOfAChange = _prices.UsualWeight;
        _sections = frame.HasRosterInUse ? 1 + (((cells.Length / _period) - 1) / MostCrewsInASection) : 1;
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
        var progress = Math.Min(done, 1 - 1e-9) * _sections;
        if (progress < _progress || (int)progress > (int)_progress)
        {
            BeginSection(isFirst: progress < _progress);
        }

        _progress = progress;
        var (hot, cold) = (Hot * _prices.UsualWeight, Math.Min(Cold * _prices.UsualWeight, _prices.LightestWeight / 4));
        var temperature = hot * Math.Pow(cold / hot, progress % 1);
        for (var move = 0; move < moves && _grid.Length > _period; move++, MovesScored++)
        {
            if (--_movesAtThesePrices < 0)
            {
                _prices.Adjust(_section);
                _priceOfAChange = _prices.Next(_priceOfAChange, isBroken: _changes > _frame.MostChanges);
                _movesAtThesePrices = MovesPerCellAtOnePrice * _section.Length;
            }

            TryMove(temperature * Slacks[_rng.Below(Slacks.Length)]);
        }
    }

    private void BeginSection(bool isFirst)
    {
        var crews = _grid.Length / _period;
        var start = isFirst ? _rng.Below(crews) * _period : _section.Cell(_section.Length);
        (_section, _movesAtThesePrices) = (new(start, (crews + _sections - 1) / _sections * _period, _grid.Length), 0);

        // A short grid is free to wander from round to round. A long one must not lose what its other sections have gained.
        if (Best is not null && _grid.Ledger.Score() is var (penalty, excess) && (excess > 0 || _changes > _frame.MostChanges || (_sections > 1 && penalty > BestPenalty)))
        {
            _grid.Load(Best);
            _changes = _frame.Changes(Best);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryMove(double slack)
    {
        var (size, ledger, faults) = (_section.Length, _grid.Ledger, _prices.Faults);
        var apart = _period * (1 + _rng.Below((size / _period) - 1));
        var length = Math.Min(_rng.Fraction() < ShareOfSingleDays ? 1 : 1 + _rng.Below(LongestRun), Math.Min(apart, size - apart));
        var isAimed = faults.Count > 0 && _rng.Fraction() < ShareAimed;
        var place = isAimed ? (faults[_rng.Below(faults.Count)] + size + 3 - _rng.Below(6 + length)) % size : _rng.Below(size);
        var (first, second) = (_section.Cell(place), _section.Cell(place + apart - (place + apart >= size ? size : 0)));

        if (_changes > _frame.MostChanges && _rng.Below(2) == 0)
        {
            (first, second) = TakingBack(first, second);
            length = Math.Min(length, _period);
        }

        // An aimed move may save on rules that the seams do not show.
        var seams = _grid.SeamCost(first, length) + _grid.SeamCost(second, length) + (isAimed ? _prices.WorthOfAFault : 0);
        var before = ledger.Cost;
        var changes = Swap(first, second, length);
        slack -= _priceOfAChange * (Math.Max(changes ?? 0, _frame.MostChanges) - Math.Max(_changes, _frame.MostChanges));
        if (changes is null
            || _grid.SeamCost(first, length) + _grid.SeamCost(second, length) > seams + slack || !_grid.Rescore(first, second, length, before + slack))
        {
            ledger.Undo();
            return;
        }

        ledger.Keep();
        _changes = changes.Value;
        KeepIfBest();
    }

    // The next changed cell, and one that holds what it held. Chance alone would almost never find them in a long grid.
    private (int First, int Second) TakingBack(int first, int second)
    {
        while (_frame.Change(first, _grid[first]) == 0)
        {
            first = first == _grid.Length - 1 ? 0 : first + 1;
        }

        second += (first % _period) - (second % _period);
        while (_grid[second] != _frame.InUse(first) || _frame.Change(second, _grid[second]) == 0)
        {
            second = (second + _period) % _grid.Length;
        }

        return (first, second);
    }

    // Returns how many cells then differ from the roster in use, or null if nothing moved.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? Swap(int first, int second, int length)
    {
        var (last, changes, moved) = (_grid.Length - 1, _changes, false);
        for (; length > 0; length--, first = first == last ? 0 : first + 1, second = second == last ? 0 : second + 1)
        {
            var (one, other) = (_grid[first], _grid[second]);
            if (one != other && _frame.Admits(first, other) && _frame.Admits(second, one))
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
