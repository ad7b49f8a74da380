using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Cells;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Counting;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>A roster under local search. Evaluating a move takes the same time however many duties there are.</summary>
internal sealed class Tour
{
    private const int MostStepsToFocus = 3;

    public readonly Cycle Cycle;
    public readonly RunSums Runs;
    public readonly CounterChain Counters;

    /// <summary>Null unless the changed cells are limited.</summary>
    public readonly ChangedCells? Changes;

    /// <summary>What the succession after each duty costs, with the runs across it and its successor's price.</summary>
    public readonly Flat<long> LinkCost;

    private readonly PairTable _pairs;
    private readonly Candidates _candidates;
    private readonly Flat<long> _pairCost;
    private readonly int _runDepth;
    private long _summed;

    public Tour(CompiledCosts costs, Candidates candidates)
    {
        Cycle = new Cycle(costs.Variants);
        Runs = new RunSums(Cycle, costs.Lanes);
        Changes = costs.CountsChanges ? new ChangedCells(Cycle, costs, costs.InUse!) : null;
        var counters = costs.Counters.Create(Cycle, costs.Counted);
        Counters = new CounterChain(Changes is null ? counters : [Changes, .. counters], costs.Counters.Slow);
        LinkCost = new Flat<long>(costs.DutyCount);
        _pairs = costs.Pairs;
        _candidates = candidates;
        _pairCost = new Flat<long>(costs.DutyCount);
        _runDepth = costs.Lanes.Depth;
    }

    /// <summary>With every counted rule at its true weight, though moves are scored at its price.</summary>
    public long Cost => _summed + Counters.TrueCost;

    /// <summary>The duty last drawn by <see cref="FocusOnViolation"/>.</summary>
    public int Focus { get; private set; } = -1;

    /// <summary>Draws a duty shortly before a violation of a counted rule, which there must be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FocusOnViolation(ref Rng random)
    {
        Focus = Counters.DrawViolation(Cycle.Count, ref random);
        for (var back = random.Below(MostStepsToFocus + 1); back > 0; back--)
        {
            Focus = Cycle.Previous[Focus];
        }

        return Focus;
    }

    public void Load(ReadOnlySpan<int> roster)
    {
        Cycle.Load(roster);
        Counters.Load();
        _summed = Runs.Load();
        for (var duty = 0; duty < Cycle.Count; duty++)
        {
            RefreshPair(duty);
            RefreshLink(duty);
            _summed += _pairCost[duty];
        }
    }

    /// <summary>The change in cost, or any figure above <paramref name="most"/> once it is sure to be higher.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Evaluate(in Move move, long most)
    {
        var variant = Cycle.Variant;
        var change = _runDepth > 0 ? Runs.Evaluate(move) : 0;
        var from = move.Pieces[move.Count - 1].LastVariant;
        for (var i = 0; i < move.Count; i++)
        {
            ref readonly var piece = ref move.Pieces[i];
            change += _pairs.Cost(from, piece.Length == 1 ? piece.LastVariant : variant[piece.First]) - _pairCost[piece.Last];
            from = piece.LastVariant;
            if (from != variant[piece.Last] && piece.Length > 1)
            {
                var before = Cycle.Previous[piece.Last];
                change += _pairs.Cost(variant[before], from) - _pairCost[before];
            }
        }

        return change + Counters.Evaluate(move, most - change);
    }

    /// <summary>Makes the move that was last evaluated, whose change must not have been above the most allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(in Move move, long change)
    {
        Cycle.Apply(move);
        _summed += change - Counters.Apply(move);
        for (var i = 0; i < move.Count; i++)
        {
            var last = move.Pieces[i].Last;
            RefreshPair(last);
            RefreshPair(Cycle.Previous[last]);
            if (_runDepth > 1)
            {
                Runs.RefreshSums(last);
            }
        }

        var radius = Math.Min(Math.Max(_runDepth - 1, 1), Cycle.Count / 2);
        for (var i = 0; i < move.Count; i++)
        {
            var duty = Cycle.After(move.Pieces[i].Last, Cycle.Count - radius);
            for (var left = 2 * radius; left >= 0; left--, duty = Cycle.Next[duty])
            {
                RefreshLink(duty);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefreshPair(int duty) => _pairCost[duty] = _pairs.Cost(Cycle.Variant[duty], Cycle.Variant[Cycle.Next[duty]]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefreshLink(int duty) =>
        LinkCost[duty] = _pairCost[duty] + _candidates.Price(Cycle.Next[duty]) + Runs.CostAfter(duty);
}
