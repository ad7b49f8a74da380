using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>
/// Nagata's edge assembly crossover (EAX), for directed tours. The child is the mother with some of the father's
/// successions put in, and the sub-cycles that this leaves joined as cheaply as the candidate lists allow.
/// It has the mother's rest days.
/// </summary>
internal sealed class EdgeAssembly(CompiledCosts costs, Candidates candidates) : ICrossover
{
    private const int LongestAlternatingCycle = 24;

    private readonly DutyVariants _variants = costs.Variants;
    private readonly int[] _variant = new int[costs.DutyCount];
    private readonly int[] _next = new int[costs.DutyCount];
    private readonly int[] _previous = new int[costs.DutyCount];
    private readonly int[] _fatherPrevious = new int[costs.DutyCount];
    private readonly int[] _group = new int[costs.DutyCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cross(Individual mother, Individual father, Span<int> child, ref Rng random)
    {
        for (var duty = 0; duty < child.Length; duty++)
        {
            Link(duty, _variants.DutyOf(mother.Follower[duty]));
            _variant[_next[duty]] = mother.Follower[duty];
            _fatherPrevious[_variants.DutyOf(father.Follower[duty])] = duty;
        }

        if (ChooseAlternatingCycle(ref random) is { } start)
        {
            var duty = start;
            do
            {
                var following = Alternate(duty);
                Link(duty, _variants.DutyOf(father.Follower[duty]));
                duty = following;
            }
            while (duty != start);
        }

        while (SmallestSubCycle() is { } member)
        {
            Join(member);
        }

        for (int place = 0, duty = 0; place < child.Length; place++, duty = _next[duty])
        {
            child[place] = _variant[duty];
        }
    }

    /// <summary>Forward by the mother's succession and back by the father's.</summary>
    private int Alternate(int duty) => _fatherPrevious[_next[duty]];

    private void Link(int from, int to) => (_next[from], _previous[to]) = (to, from);

    /// <summary>A random AB-cycle. A long one is passed over: it would undo most of the mother's runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? ChooseAlternatingCycle(ref Rng random)
    {
        Array.Clear(_group);
        var (chosen, usable) = ((int?)null, 0);
        for (var start = 0; start < _group.Length; start++)
        {
            var length = 0;
            for (var duty = start; _group[duty] == 0; duty = Alternate(duty), length++)
            {
                _group[duty] = 1;
            }

            chosen = length > 1 && length <= LongestAlternatingCycle && random.Below(++usable) == 0 ? start : chosen;
        }

        return chosen;
    }

    /// <summary>Numbers the sub-cycles. Null when only one is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? SmallestSubCycle()
    {
        Array.Fill(_group, -1);
        var (smallest, least) = ((int?)null, _group.Length);
        for (var start = 0; start < _group.Length; start++)
        {
            var length = 0;
            for (var duty = start; _group[duty] < 0; duty = _next[duty], length++)
            {
                _group[duty] = start;
            }

            (smallest, least) = length > 0 && length < least ? (start, length) : (smallest, least);
        }

        return smallest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int member)
    {
        var (from, to) = (member, _group.AsSpan().IndexOfAnyExcept(_group[member]));
        var least = JoinCost(from, to);
        var inside = member;
        do
        {
            for (var rank = 0; rank < candidates.PerDuty; rank++)
            {
                var outside = candidates.At(_variant[inside], rank).Duty;
                if (_group[outside] != _group[member] && JoinCost(inside, outside) is var cost && cost < least)
                {
                    (from, to, least) = (inside, outside, cost);
                }
            }

            inside = _next[inside];
        }
        while (inside != member);

        var (afterFrom, beforeTo) = (_next[from], _previous[to]);
        Link(from, to);
        Link(beforeTo, afterFrom);
    }

    private long JoinCost(int from, int to) =>
        Cost(from, to) + Cost(_previous[to], _next[from]) - Cost(from, _next[from]) - Cost(_previous[to], to);

    private long Cost(int from, int to) => costs.Pairs.Cost(_variant[from], _variant[to]);
}
