using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>
/// A week roster as cells, which knows its violations. A move writes cells, has the runs that it wrote rescored, and
/// is then kept or undone in the ledger. Its cost does not depend on the number of weeks. Some cell must hold a duty.
/// </summary>
internal sealed class Grid
{
    private readonly WeekCosts _costs;
    private readonly Ledger _ledger;
    private readonly WideChecks _wide;

    // After the cells, the ledger holds for each link the automaton's state before it, and the link's two charges.
    private readonly int _states;
    private readonly int _pairCharges;
    private readonly int _spanCharges;

    public Grid(WeekCosts costs, ReadOnlySpan<int> cells)
    {
        (_costs, Length) = (costs, cells.Length);
        (_states, _pairCharges, _spanCharges) = (Length, 2 * Length, 3 * Length);
        _ledger = new(costs, (4 + WideChecks.RowsFor(costs)) * Length);
        _wide = new(costs, _ledger, Length, 4 * Length);
        Load(cells);
    }

    public int Length { get; }

    public Ledger Ledger => _ledger;

    public ReadOnlySpan<int> Cells => _ledger.Slice(0, Length);

    public int this[int cell] => _ledger[cell];

    /// <summary>Whether one of the marked columns' rules is broken at a cell.</summary>
    public bool IsAtFault(int cell, bool[] columns) =>
        _costs.Charges.Names(_ledger[_pairCharges + cell], columns) || _costs.Charges.Names(_ledger[_spanCharges + cell], columns) || _wide.IsAtFault(cell, columns);

    public void Load(ReadOnlySpan<int> cells)
    {
        for (var cell = 0; cell < Length; cell++)
        {
            Write(cell, cells[cell]);
        }

        Rescore(0, Length);
        _ledger.Keep();
    }

    /// <summary>The kind must be one of the cell's day, or a rest day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(int cell, int kind) => _ledger.Set(cell, kind);

    /// <summary>
    /// About what the links into and out of a run cost, as its cells stand. Taken before and after they are written,
    /// it shows most moves to be hopeless at a fraction of the price of rescoring.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SeamCost(int start, int length)
    {
        var cells = Cells;
        var (cost, lastSeen) = (0.0, -1);
        for (var seam = 0; seam < 2; seam++, start += start + length < cells.Length ? length : length - cells.Length)
        {
            var (before, after, restDays) = (start == 0 ? cells.Length - 1 : start - 1, start, 0);
            for (; cells[before] == CellKinds.Rest; restDays++)
            {
                before = before == 0 ? cells.Length - 1 : before - 1;
            }

            for (; cells[after] == CellKinds.Rest; restDays++)
            {
                after = after == cells.Length - 1 ? 0 : after + 1;
            }

            cost += before == lastSeen ? 0 : _ledger.PriceOf(_costs.Pairs.Of(cells[before], restDays, cells[after], nextHasRest: false));
            lastSeen = before;
        }

        return cost;
    }

    public void Rescore(int start, int length)
    {
        RescoreLinks(start, length);
        _wide.Rescore(start, length);
    }

    /// <summary>Rescores two runs, and gives up as soon as the cost is sure to be over the ceiling. Whether it is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Rescore(int first, int second, int length, double ceiling)
    {
        RescoreLinks(first, length);
        RescoreLinks(second, length);
        if (_ledger.Cost > ceiling && _ledger.Cost - _wide.AtStake(first, second, length) > ceiling)
        {
            return false;
        }

        _wide.Rescore(first, length);
        _wide.Rescore(second, length);
        return _ledger.Cost <= ceiling;
    }

    // Reads on from the link before the run until the automaton is past it and back in the state that it had there.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RescoreLinks(int start, int length)
    {
        var (ledger, last) = (_ledger, Length - 1);
        var (cell, left) = (start, length);
        do
        {
            // A pair rule may ask whether the next duty has rest days, so the day just before the run is not far enough.
            (cell, left) = (cell == 0 ? last : cell - 1, left + 1);
        }
        while (ledger[cell] == CellKinds.Rest || left == length + 1);

        for (var state = ledger[_states + cell]; ;)
        {
            var (next, restDays) = (cell == last ? 0 : cell + 1, 0);
            for (; ledger[next] == CellKinds.Rest; restDays++)
            {
                Charge(_pairCharges + next, 0);
                Charge(_spanCharges + next, 0);
                next = next == last ? 0 : next + 1;
            }

            var move = _costs.Automaton.Step(state, ledger[cell], restDays);
            Charge(_spanCharges + cell, move.Charge);
            Charge(_pairCharges + cell, _costs.Pairs.Of(ledger[cell], restDays, ledger[next], ledger[next == last ? 0 : next + 1] == CellKinds.Rest));
            (cell, state, left) = (next, move.State, left - restDays - 1);
            if (ledger[_states + cell] != state)
            {
                ledger.Set(_states + cell, state);
            }
            else if (left <= 0)
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(int index, int charge)
    {
        if (_ledger[index] != charge)
        {
            _ledger.Recharge(index, charge);
        }
    }
}
