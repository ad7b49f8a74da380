using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>A roster under local search. Evaluating a move takes the same time however many duties there are.</summary>
internal sealed class Tour
{
    public readonly Cycle Cycle;
    public readonly RunSums Runs;

    /// <summary>What the succession after each duty costs, with the runs across it and its successor's price.</summary>
    public readonly Flat<long> LinkCost;

    private readonly PairTable _pairs;
    private readonly Candidates _candidates;
    private readonly SpanCounts _spans;
    private readonly Flat<long> _pairCost;
    private readonly int _runDepth;

    public Tour(CompiledCosts costs, Candidates candidates)
    {
        Cycle = new Cycle(costs.Variants);
        Runs = new RunSums(Cycle, costs.Lanes);
        LinkCost = new Flat<long>(costs.DutyCount);
        _pairs = costs.Pairs;
        _candidates = candidates;
        _spans = new SpanCounts(Cycle, costs);
        _pairCost = new Flat<long>(costs.DutyCount);
        _runDepth = costs.Lanes.Depth;
    }

    public long Cost { get; private set; }

    /// <summary>The most that cutting after a duty could save beyond its <see cref="LinkCost"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SpanCostAfter(int duty) => _spans.Reach > 0 ? _spans.CostAfter(duty) : 0;

    public void Load(ReadOnlySpan<int> roster)
    {
        Cycle.Load(roster);
        Cost = Runs.Load() + _spans.Load();
        for (var duty = 0; duty < Cycle.Count; duty++)
        {
            RefreshPair(duty);
            RefreshLink(duty);
            Cost += _pairCost[duty];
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

        return _spans.Reach > 0 ? change + _spans.Evaluate(move, most - change) : change;
    }

    /// <summary>Makes the move that was last evaluated, whose change must not have been above the most allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(in Move move, long change)
    {
        Cost += change;
        _spans.Apply(move);
        Cycle.Apply(move);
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
