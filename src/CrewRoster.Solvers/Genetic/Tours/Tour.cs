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

    /// <summary>What the succession after each duty costs, with the runs across it and its successor's price.</summary>
    public readonly Flat<long> LinkCost;

    /// <summary>Null unless the changed cells are limited.</summary>
    public readonly ChangedCells? Changes;

    private readonly PairTable _pairs;
    private readonly Candidates _candidates;
    private readonly Counter[] _counters;
    private readonly Flat<long> _pairCost;
    private readonly int _runDepth;
    private long _summed;
    private long _counted;
    private long _trulyCounted;

    public Tour(CompiledCosts costs, Candidates candidates)
    {
        Cycle = new Cycle(costs.Variants);
        Runs = new RunSums(Cycle, costs.Lanes);
        LinkCost = new Flat<long>(costs.DutyCount);
        _pairs = costs.Pairs;
        _candidates = candidates;
        Changes = costs.CountsChanges ? new ChangedCells(Cycle, costs, costs.InUse!) : null;
        _counters = [.. Changes is null ? [] : new Counter[] { Changes }, .. costs.Counters.Create(Cycle, costs.Counted)];
        _pairCost = new Flat<long>(costs.DutyCount);
        _runDepth = costs.Lanes.Depth;
    }

    /// <summary>With every counted rule at its true weight, though moves are scored at its price.</summary>
    public long Cost => _summed + _trulyCounted;

    public bool BreaksCountedRules => _counted > 0;

    /// <summary>The duty last drawn by <see cref="FocusOnViolation"/>.</summary>
    public int Focus { get; private set; } = -1;

    /// <summary>Draws a duty shortly before a violation of a counted rule, which there must be. Dearer rules are drawn more often.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FocusOnViolation(ref Rng random)
    {
        var (index, ticket) = (0, (long)(random.Next() % (ulong)_counted));
        for (; ticket >= _counters[index].Cost; index++)
        {
            ticket -= _counters[index].Cost;
        }

        Focus = _counters[index].FindViolation(random.Below(Cycle.Count));
        for (var back = random.Below(MostStepsToFocus + 1); back > 0; back--)
        {
            Focus = Cycle.Previous[Focus];
        }

        return Focus;
    }

    /// <summary>The most that cutting after a duty could save beyond its <see cref="LinkCost"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CountedCostAfter(int duty)
    {
        long cost = 0;
        for (var i = 0; _counted > 0 && i < _counters.Length; i++)
        {
            cost += _counters[i].Cost > 0 ? _counters[i].CostAfter(duty) : 0;
        }

        return cost;
    }

    /// <summary>Lets the prices of softened costs follow the search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reprice()
    {
        foreach (var counter in _counters)
        {
            counter.Reprice();
        }

        AddUpCounters();
    }

    public void Load(ReadOnlySpan<int> roster)
    {
        Cycle.Load(roster);
        Array.ForEach(_counters, counter => counter.Load());
        AddUpCounters();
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

        // Until a counter is asked, the move may save all that it charges.
        change -= _counted;
        for (var i = 0; i < _counters.Length && change <= most; i++)
        {
            change += _counters[i].Cost;
            change += _counters[i].Evaluate(move, most - change);
        }

        return change;
    }

    /// <summary>Makes the move that was last evaluated, whose change must not have been above the most allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(in Move move, long change)
    {
        Cycle.Apply(move);
        _summed += _counted + change;
        foreach (var counter in _counters)
        {
            counter.Apply(move);
        }

        AddUpCounters();
        _summed -= _counted;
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
    private void AddUpCounters()
    {
        (_counted, _trulyCounted) = (0, 0);
        foreach (var counter in _counters)
        {
            (_counted, _trulyCounted) = (_counted + counter.Cost, _trulyCounted + counter.TrueCost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefreshPair(int duty) => _pairCost[duty] = _pairs.Cost(Cycle.Variant[duty], Cycle.Variant[Cycle.Next[duty]]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefreshLink(int duty) =>
        LinkCost[duty] = _pairCost[duty] + _candidates.Price(Cycle.Next[duty]) + Runs.CostAfter(duty);
}
