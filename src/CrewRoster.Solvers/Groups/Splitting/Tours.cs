using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// A tour for each group, with what the table of pairs and the lanes of runs charge for them. A <see cref="Move"/> lists
/// the pieces of one group's new tour, and they may come from any group.
/// </summary>
internal sealed class Tours
{
    /// <summary>Its places count from 0 in each group.</summary>
    public readonly Cycle Links;
    public readonly Flat<int> GroupOf;
    public readonly Flat<int> Sizes;

    /// <summary>What the succession after each duty costs, with the runs across it.</summary>
    public readonly Flat<long> LinkCost;

    private readonly PairTable _pairs;
    private readonly Flat<long> _pairCost;
    private readonly Flat<int> _members;
    private readonly int _depth;
    private RunSums _runs;

    /// <param name="costs">Of all the duties. No group may have fewer duties than its lanes are deep.</param>
    /// <param name="groups">The variants of each, in order.</param>
    public Tours(CompiledCosts costs, int[][] groups)
    {
        var count = costs.DutyCount;
        (Links, GroupOf, Sizes, LinkCost) = (new(costs.Variants), new(count), new(groups.Length), new(count));
        (_pairs, _pairCost, _members, _depth) = (costs.Pairs, new(count), new(groups.Length * count), costs.Lanes.Depth);
        for (var group = 0; group < groups.Length; group++)
        {
            var previous = costs.Variants.DutyOf(groups[group][^1]);
            foreach (var variant in groups[group])
            {
                var duty = costs.Variants.DutyOf(variant);
                (Links.Next[previous], Links.Previous[duty], Links.Variant[duty], previous) = (duty, previous, variant, duty);
            }

            Number(group, costs.Variants.DutyOf(groups[group][0]));
        }

        Use(costs.Lanes);
    }

    public long Cost { get; set; }

    /// <summary>Costs the tours afresh, with the same runs in another shape.</summary>
    [MemberNotNull(nameof(_runs))]
    public void Use(RunLanes lanes)
    {
        _runs = new(Links, lanes);
        Cost = _runs.Load();
        for (var duty = 0; duty < Links.Count; duty++)
        {
            RefreshLink(duty);
            Cost += _pairCost[duty];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Members(int group) => _members.Span.Slice(group * Links.Count, Sizes[group]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int group, int place) => _members[(group * Links.Count) + place];

    /// <summary>The duty so many steps on in its own group, up to a whole turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int group, int duty, int steps)
    {
        var place = Links.Place[duty] + steps - Sizes[group];
        return At(group, place + (Sizes[group] & (place >> 31)));
    }

    /// <summary>Steps forward from one duty to another of the same group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Distance(int group, int from, int to)
    {
        var distance = Links.Place[to] - Links.Place[from];
        return distance + (Sizes[group] & (distance >> 31));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PairAfter(int duty) => _pairCost[duty];

    /// <summary>The change in the cost of the runs that end in a move's pieces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long RunChange(in Move move) => _depth > 0 ? _runs.Evaluate(move) : 0;

    /// <summary>The cost of a move's new pairs, less that of the pairs which its pieces' last duties were in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long PairChange(in Move move)
    {
        var (change, from, variant) = (0L, move.Pieces[move.Count - 1].LastVariant, Links.Variant);
        for (var i = 0; i < move.Count; i++)
        {
            ref readonly var piece = ref move.Pieces[i];
            change += _pairs.Cost(from, piece.Length == 1 ? piece.LastVariant : variant[piece.First]) - _pairCost[piece.Last];
            from = piece.LastVariant;
            if (from != variant[piece.Last] && piece.Length > 1)
            {
                change += _pairs.Cost(variant[Links.Previous[piece.Last]], from) - _pairCost[Links.Previous[piece.Last]];
            }
        }

        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(int group, in Move move)
    {
        for (int i = 0, previous = move.Pieces[move.Count - 1].Last; i < move.Count; previous = move.Pieces[i++].Last)
        {
            ref readonly var piece = ref move.Pieces[i];
            (Links.Next[previous], Links.Previous[piece.First], Links.Variant[piece.Last]) = (piece.First, previous, piece.LastVariant);
        }

        Number(group, move.Pieces[0].First);
        for (var i = 0; i < move.Count && _depth > 1; i++)
        {
            _runs.RefreshSums(move.Pieces[i].Last);
        }

        var radius = Math.Min(Math.Max(_depth - 1, 1), Sizes[group] / 2);
        for (var i = 0; i < move.Count; i++)
        {
            for (int left = 2 * radius, duty = After(group, move.Pieces[i].Last, Sizes[group] - radius); left >= 0; left--, duty = Links.Next[duty])
            {
                RefreshLink(duty);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Number(int group, int first)
    {
        var (duty, place) = (first, 0);
        do
        {
            (_members[(group * Links.Count) + place], GroupOf[duty], Links.Place[duty]) = (duty, group, place++);
            duty = Links.Next[duty];
        }
        while (duty != first);

        Sizes[group] = place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RefreshLink(int duty) =>
        LinkCost[duty] = (_pairCost[duty] = _pairs.Cost(Links.Variant[duty], Links.Variant[Links.Next[duty]])) + _runs.CostAfter(duty);
}
