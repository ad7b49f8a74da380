using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// A kind of move. A move is built from the candidate lists and dropped as soon as the successions that it makes
/// cost more than those it cuts (Lin and Kernighan's gain criterion), so few are evaluated in full.
/// </summary>
internal abstract class Neighbourhood(CompiledCosts costs, Candidates candidates, Tour tour)
{
    protected readonly DutyVariants Variants = costs.Variants;
    protected readonly PairTable Pairs = costs.Pairs;
    protected readonly Candidates Candidates = candidates;
    protected readonly Tour Tour = tour;
    protected readonly Cycle Cycle = tour.Cycle;
    protected readonly bool RestDaysMove = costs.Variants.RestDaysMove;
    protected Move Move;

    private readonly bool _hasCounters = costs.Counted.Length > 0 || costs.CountsChanges;

    /// <summary>What the move last found would add to the cost.</summary>
    public long Change { get; private set; }

    /// <summary>Moves considered, however early they were dropped.</summary>
    public long MovesScored { get; protected set; }

    /// <summary>Looks for a move that cuts after duty <paramref name="a"/> and adds at most the allowance to the cost.</summary>
    public abstract bool Find(int a, long allowance, ref Rng random);

    /// <summary>Makes the move last found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply() => Tour.Apply(Move, Change);

    /// <summary>
    /// What cutting after a duty frees. Rules that span days count only one time in eight, or in focus: where they must be
    /// broken, they would let through every move nearby. Uses bits 24 to 26.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected long FirstGain(int duty, ulong bits) =>
        Tour.LinkCost[duty] + (_hasCounters && (((bits >> 24) & 7) == 0 || duty == Tour.Focus) ? Tour.Counters.CostAfter(duty) : 0);

    /// <summary>A random place in a candidate list, more often near its top. Uses the upper 32 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int Rank(ulong bits) => (int)(((bits >> 48) * ((bits >> 32) & 0xFFFF) * (uint)Candidates.PerDuty) >> 32);

    /// <summary>Moves rest days from the end of one piece to the end of another. False if either may not have them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Transfer(ref Piece from, ref Piece to, int restDays) =>
        Variants.Allows(from.Last, from.LastVariant -= restDays) && Variants.Allows(to.Last, to.LastVariant += restDays);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool CostsAtMost(long allowance) => (Change = Tour.Evaluate(Move, allowance)) <= allowance;
}
