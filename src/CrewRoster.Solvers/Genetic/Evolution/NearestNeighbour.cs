using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>Builds a fresh roster from a random duty, always going on to a cheapest unused one.</summary>
internal sealed class NearestNeighbour(CompiledCosts costs, Candidates candidates)
{
    private readonly int[] _shuffled = new int[costs.DutyCount];
    private readonly bool[] _used = new bool[costs.DutyCount];

    /// <summary>For a search stopped before it has candidate lists: looks at only a few unused duties at each step.</summary>
    public static int[] BuildHastily(CompiledCosts costs)
    {
        const int DutiesLookedAt = 24;
        int[] roster = [.. costs.Variants.Own];
        for (var place = 1; place < roster.Length; place++)
        {
            var previous = roster[place - 1];
            var cheapest = Enumerable.Range(place, Math.Min(DutiesLookedAt, roster.Length - place))
                .MinBy(later => costs.Pairs.Cost(previous, roster[later]));
            (roster[place], roster[cheapest]) = (roster[cheapest], roster[place]);
        }

        return roster;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Build(Span<int> roster, ref Rng random)
    {
        for (var duty = 0; duty < _shuffled.Length; duty++)
        {
            (_shuffled[duty], _used[duty]) = (duty, false);
        }

        random.Shuffle(_shuffled);
        for (var place = 0; place < roster.Length; place++)
        {
            var duty = place == 0 ? _shuffled[0] : Following(roster[place - 1]);
            (roster[place], _used[duty]) = (costs.Variants.Own[duty], true);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Following(int variant)
    {
        for (var rank = 0; rank < candidates.PerDuty; rank++)
        {
            if (!_used[candidates.At(variant, rank).Duty])
            {
                return candidates.At(variant, rank).Duty;
            }
        }

        var (cheapest, least) = (0, long.MaxValue);
        foreach (var duty in _shuffled)
        {
            if (!_used[duty] && costs.Pairs.Cost(variant, costs.Variants.Own[duty]) + candidates.Price(duty) is var cost && cost < least)
            {
                (cheapest, least) = (duty, cost);
            }
        }

        return cheapest;
    }
}
