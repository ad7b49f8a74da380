using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Groups;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// Draws moves. The main one is the cross-exchange: some duties after a change places with some from b on, in the same
/// group or another. Swap, or-opt and relocation are cases of it. The other moves one rest day.
/// </summary>
internal sealed class Exchange(DailyCosts costs, Candidates candidates, Tours tours)
{
    // Of sixteen partners, so many come from a's own group, and so many more from anywhere. The others are candidates.
    private const int FromOwnGroup = 2;
    private const int FromAnywhere = 1;

    // A move seldom mends more than this part of the runs across its cuts.
    private const int RunsMendedOneIn = 4;

    /// <summary>The new tours of <see cref="Group"/> and of <see cref="Other"/>. The second is unused when they are the same.</summary>
    public Move First;
    public Move Second;
    public int Group;
    public int Other;

    /// <summary>What <see cref="Group"/> gives to <see cref="Other"/>, and what it gets. Of length 0 for nothing.</summary>
    public Piece Given;
    public Piece Taken;

    private readonly DutyVariants _variants = costs.Compiled.Variants;
    private readonly PairFloors _floors = costs.Floors;
    private readonly bool _keepsPattern = costs.Problem.Groups[0].Problem.Likeness is { SamePattern: true };
    private readonly bool _restDaysMove = costs.Compiled.Variants.RestDaysMove;
    private readonly bool _trades = costs.Split.Trades;
    private readonly int _fewest = costs.FewestDuties;

    // Sixteen equally likely pairs of lengths. The last stands for a long one.
    private static ReadOnlySpan<byte> Outgoing => [1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 1, 2, 0, 0, 4, 0];

    private static ReadOnlySpan<byte> Incoming => [1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 2, 1, 1, 2, 4, 0];

    public long LeastPairChange { get; private set; }

    /// <summary>
    /// Picks b, and so the groups. A good move gains at one of its cuts at least, so a candidate is not taken if it
    /// follows a much worse than a's successor does: b is then -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Partner(int a, ulong bits, long slack, ref Rng random)
    {
        var (source, share) = ((int)(bits >> 4) & 15, (int)(bits >> 16) & 0xFFFF);
        Group = tours.GroupOf[a];
        int b;
        if (source < FromOwnGroup + FromAnywhere)
        {
            b = source < FromOwnGroup ? tours.At(Group, (share * tours.Sizes[Group]) >> 16) : random.Below(tours.Links.Count);
        }
        else
        {
            ref readonly var candidate = ref candidates.At(tours.Links.Variant[a], (share * candidates.PerDuty) >> 16);
            if (candidate.PricedCost > tours.LinkCost[a] + candidates.Price(tours.Links.Next[a]) + slack)
            {
                return -1;
            }

            b = candidate.Duty;
        }

        Other = tours.GroupOf[b];
        return b;
    }

    /// <summary>False if there is no such move, or its new pairs alone cost more than its cuts and the slack could pay for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Draw(int a, int b, ulong bits, long slack, ref Rng random)
    {
        LeastPairChange = long.MinValue / 2;
        var shift = _restDaysMove ? (int)(bits >> 8) & 7 : 7;
        if (shift == 0)
        {
            return !_keepsPattern && MoveRestDay(a, b);
        }

        var (links, size) = (tours.Links, tours.Sizes[Group]);
        int outgoing = Outgoing[(int)bits & 15], incoming = Incoming[(int)bits & 15];
        if (incoming == 0)
        {
            incoming = 1 + random.Below(Math.Min(size, tours.Sizes[Other]));
            outgoing = Group == Other ? 0 : incoming - 1 + random.Below(3);
        }

        var between = Group == Other ? tours.Distance(Group, a, b) - 1 - outgoing : tours.Sizes[Other] - incoming;
        var kept = Group == Other ? size - outgoing - between - incoming : size - outgoing;
        if (kept < 1 || between < (Group == Other && outgoing > 0 ? 0 : 1)
            || (Group != Other && (kept + incoming < _fewest || between + outgoing < _fewest || (_trades && outgoing != incoming))))
        {
            return false;
        }

        var (lastIn, lastOut, beforeIn) = (tours.After(Other, b, incoming - 1), tours.After(Group, a, outgoing), links.Previous[b]);
        var (firstOut, afterOut, afterIn) = (links.Next[a], links.Next[lastOut], links.Next[lastIn]);
        var swapsRest = _restDaysMove && outgoing > 0 && (shift < 5 || _keepsPattern);
        if (!swapsRest && between > 0)
        {
            var joined = Floor(a, b) + Floor(lastIn, afterOut) + Floor(beforeIn, outgoing == 0 ? afterIn : firstOut) + (outgoing == 0 ? 0 : Floor(lastOut, afterIn));
            var pairs = tours.PairAfter(a) + tours.PairAfter(lastIn) + tours.PairAfter(beforeIn) + (outgoing == 0 ? 0 : tours.PairAfter(lastOut));
            var runs = tours.LinkCost[a] + tours.LinkCost[lastIn] + tours.LinkCost[beforeIn] + (outgoing == 0 ? 0 : tours.LinkCost[lastOut]) - pairs;
            if ((LeastPairChange = joined - pairs) > slack + (runs / RunsMendedOneIn))
            {
                return false;
            }
        }

        (Taken, Given) = (Piece(b, lastIn, incoming), Piece(firstOut, lastOut, outgoing));
        if ((_keepsPattern && !HaveOnePattern(Taken, Given)) || (swapsRest && !SwapRest()) || (Group != Other && !MayCross()))
        {
            return false;
        }

        First.Count = Second.Count = 0;
        Add(ref First, Taken);
        if (Group == Other)
        {
            Add(ref First, Piece(afterOut, beforeIn, between));
            Add(ref First, Given);
            Add(ref First, Piece(afterIn, a, kept));
        }
        else
        {
            Add(ref First, Piece(afterOut, a, kept));
            Add(ref Second, Given);
            Add(ref Second, Piece(afterIn, beforeIn, between));
        }

        return true;
    }

    /// <summary>What each of the two groups' totals gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<float> First, Vector256<float> Second) Gains()
    {
        var moved = Group == Other ? default : Totals(Taken) - Totals(Given);
        return _restDaysMove ? (moved + RestGain(First), RestGain(Second) - moved) : (moved, -moved);
    }

    /// <summary>Whether a trade leaves the group as many days and standbys.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFair(Vector256<float> gain) => !_trades || (gain[Evenness.DaysLane] == 0 && gain[Evenness.LaneOf(Share.Standbys)] == 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref Move move, Piece piece)
    {
        move.Pieces[move.Count] = piece;
        move.Count += piece.Length > 0 ? 1 : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Floor(int from, int to) => _floors.Of(tours.Links.Variant[from], tours.Links.Variant[to]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Piece Piece(int first, int last, int length) => new(first, last, length, tours.Links.Variant[last]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Totals(Piece piece)
    {
        var (sum, totals, links) = (Vector256<float>.Zero, costs.Totals, tours.Links);
        for (int duty = piece.First, left = piece.Length; left > 0; left--, duty = links.Next[duty])
        {
            sum += totals[links.Variant[duty]];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> RestGain(in Move move)
    {
        var sum = Vector256<float>.Zero;
        for (var i = 0; i < move.Count; i++)
        {
            sum += costs.Totals[move.Pieces[i].LastVariant] - costs.Totals[tours.Links.Variant[move.Pieces[i].Last]];
        }

        return sum;
    }

    private bool MoveRestDay(int from, int to)
    {
        var (links, apart) = (tours.Links, Group == Other ? tours.Distance(Group, from, to) : 0);
        if (from == to || !_variants.Allows(from, links.Variant[from] - 1) || !_variants.Allows(to, links.Variant[to] + 1))
        {
            return false;
        }

        (Given, Taken, First.Count, Second.Count) = (default, default, 0, 0);
        Add(ref First, new(links.Next[Group == Other ? to : from], from, tours.Sizes[Group] - apart, links.Variant[from] - 1));
        Add(ref Group == Other ? ref First : ref Second, new(links.Next[Group == Other ? from : to], to, Group == Other ? apart : tours.Sizes[Other], links.Variant[to] + 1));
        return true;
    }

    // The pieces leave the rest days that end them where they were.
    private bool SwapRest()
    {
        var difference = _variants.RestOf(Given.LastVariant) - _variants.RestOf(Taken.LastVariant);
        (Taken.LastVariant, Given.LastVariant) = (Taken.LastVariant + difference, Given.LastVariant - difference);
        return _variants.Allows(Taken.Last, Taken.LastVariant) && _variants.Allows(Given.Last, Given.LastVariant);
    }

    private bool HaveOnePattern(Piece one, Piece other)
    {
        var (links, same) = (tours.Links, one.Length == other.Length);
        for (int a = one.First, b = other.First, left = one.Length; same && left > 0; left--, a = links.Next[a], b = links.Next[b])
        {
            var (first, second) = (links.Variant[a], links.Variant[b]);
            same = _variants.KindOf(first) == _variants.KindOf(second) && (left == 1 || _variants.RestOf(first) == _variants.RestOf(second));
        }

        return same;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayCross() => costs.Barred is not { } barred || (MayGo(Taken, barred[Group]) && MayGo(Given, barred[Other]));

    private bool MayGo(Piece piece, bool[] barred)
    {
        var left = piece.Length;
        for (var duty = piece.First; left > 0 && !barred[duty]; duty = tours.Links.Next[duty])
        {
            left--;
        }

        return left == 0;
    }
}
