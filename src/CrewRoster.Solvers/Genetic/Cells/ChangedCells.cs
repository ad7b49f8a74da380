using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Counting;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Cells;

/// <summary>
/// Keeps each duty's day, and charges for each changed cell over the limit. A move is scored from the pieces that it
/// shifts to other days, and dropped as soon as these have changed too many.
/// </summary>
internal sealed class ChangedCells(Cycle cycle, CompiledCosts costs, CellsInUse inUse) : Counter
{
    private readonly DutyVariants _variants = costs.Variants;
    private readonly Flat<int> _day = new(cycle.Count);
    private readonly Flat<int> _changedBy = new(cycle.Count);
    private readonly Flat<int> _dutyOn = new(inUse.Days);
    private readonly IndexSet _away = new(cycle.Count);
    private readonly int[] _roster = new int[cycle.Count];
    private readonly int[] _shifts = new int[Move.MostPieces];
    private readonly Toll _toll = new(inUse.MostChanged, costs.LimitWeight, costs.LimitPrice, pace: (1.15, 1.1));
    private int _changed;

    /// <summary>A random duty that is not on its own day, the link that covers that day, and how far into it the day is. Null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Duty, int Holder, int Offset)? DrawStray(ref Rng random)
    {
        if (_away.Count == 0)
        {
            return null;
        }

        var duty = _away[random.Below(_away.Count)];
        var holder = _dutyOn[inUse.Home[duty]];
        return (duty, holder, inUse.Wrap(inUse.Home[duty] - _day[holder]));
    }

    /// <summary>As the price sinks some new change comes in, and as it rises the one that gains least is the first to be undone.</summary>
    public override void Reprice()
    {
        _toll.Follow(_changed);
        Cost = _toll.Cost(_changed);
    }

    public override int FindViolation(int from) => _away.Count == 0 ? from : _away[from % _away.Count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load()
    {
        cycle.Save(_roster);
        inUse.Align(_roster, _day.Span);
        _changedBy.Span.Clear();
        _changed = 0;
        for (var duty = 0; duty < cycle.Count; duty++)
        {
            Settle(duty, 0);
        }

        (Cost, TrueCost) = (_toll.Cost(_changed), _toll.TrueCost(_changed));
    }

    public override long CostAfter(int duty) => _changedBy[duty] + _changedBy[cycle.Next[duty]] > 0 ? Cost : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long Evaluate(in Move move, long most)
    {
        FindShifts(move);
        var mostChanged = Math.Min(inUse.Days, inUse.MostChanged + ((most + Cost) / _toll.Price));
        var (made, undone) = (0, 0);
        for (var i = 0; i < move.Count; i++)
        {
            var (shift, last) = (_shifts[i], move.Pieces[i].Last);
            for (var duty = move.Pieces[i].First; shift != 0 && duty != last && made <= mostChanged; duty = cycle.Next[duty])
            {
                made += inUse.Changed(cycle.Variant[duty], inUse.Wrap(_day[duty] + shift));
                undone += _changedBy[duty];
            }

            made += inUse.Changed(move.Pieces[i].LastVariant, inUse.Wrap(_day[last] + shift));
            undone += _changedBy[last];
            if (made > mostChanged)
            {
                return most + 1;
            }
        }

        return _toll.Cost(_changed + made - undone) - Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Apply(in Move move)
    {
        for (var i = 0; i < move.Count; i++)
        {
            for (var duty = move.Pieces[i].First; _shifts[i] != 0 && duty != move.Pieces[i].Last; duty = cycle.Next[duty])
            {
                Settle(duty, _shifts[i]);
            }

            Settle(move.Pieces[i].Last, _shifts[i]);
        }

        (Cost, TrueCost) = (_toll.Cost(_changed), _toll.TrueCost(_changed));
    }

    /// <summary>The days by which each piece moves, when as many duties as possible stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindShifts(in Move move)
    {
        var shifts = _shifts.AsSpan(0, move.Count);
        for (int i = 0, day = 0; i < shifts.Length; i++)
        {
            ref readonly var piece = ref move.Pieces[i];
            shifts[i] = inUse.Wrap(day - _day[piece.First]);
            day += inUse.Wrap(_day[piece.Last] - _day[piece.First]) + _variants.CellsOf(piece.LastVariant);
        }

        var (anchor, mostStaying) = (0, 0);
        foreach (var shift in shifts)
        {
            var staying = 0;
            for (var i = 0; i < shifts.Length; i++)
            {
                staying += shifts[i] == shift ? move.Pieces[i].Length : 0;
            }

            (anchor, mostStaying) = staying >= mostStaying ? (shift, staying) : (anchor, mostStaying);
        }

        foreach (ref var shift in shifts)
        {
            shift -= anchor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(int duty, int shift)
    {
        var (variant, day) = (cycle.Variant[duty], _day[duty] = inUse.Wrap(_day[duty] + shift));
        _changed -= _changedBy[duty];
        _changed += _changedBy[duty] = inUse.Changed(variant, day);
        _away.Set(duty, day != inUse.Home[duty]);
        for (var cell = 0; cell < _variants.CellsOf(variant); cell++)
        {
            _dutyOn[inUse.Wrap(day + cell)] = duty;
        }
    }
}
