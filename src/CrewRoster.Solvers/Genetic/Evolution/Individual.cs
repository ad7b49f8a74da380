using System.Numerics;
using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>A member of the population. Its arrays are used again when it dies.</summary>
internal sealed class Individual(DutyVariants variants)
{
    /// <summary>Variants in order.</summary>
    public int[] Roster { get; } = new int[variants.DutyCount];

    /// <summary>For each duty, the variant that follows it.</summary>
    public int[] Follower { get; } = new int[variants.DutyCount];

    public long Cost { get; private set; }

    /// <summary>Call it once <see cref="Roster"/> is final.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(long cost)
    {
        Cost = cost;
        var previous = Roster[^1];
        foreach (var variant in Roster)
        {
            (Follower[variants.DutyOf(previous)], previous) = (variant, variant);
        }
    }

    /// <summary>The broken-pairs distance: the successions that the other does not share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int DistanceTo(Individual other)
    {
        var (shared, duty) = (0, 0);
        for (; duty <= Follower.Length - Vector<int>.Count; duty += Vector<int>.Count)
        {
            shared -= Vector.Sum(Vector.Equals(new Vector<int>(Follower, duty), new Vector<int>(other.Follower, duty)));
        }

        for (; duty < Follower.Length; duty++)
        {
            shared += Follower[duty] == other.Follower[duty] ? 1 : 0;
        }

        return Follower.Length - shared;
    }
}
