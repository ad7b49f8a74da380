using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// Two blocks of as many days change places, rest days and all, and every other cell stays as it is. Where the pattern
/// must stay, the blocks have the same one. Where changes are limited, it often sends a duty back to its own day.
/// </summary>
internal sealed class DaySwap(CompiledCosts costs, Candidates candidates, Tour tour) : Neighbourhood(costs, candidates, tour)
{
    private const int MostExtraDays = 6;

    private readonly bool _samePattern = costs.InUse?.SamePattern ?? false;

    // While a move is built: the rest days before its first piece, and after each.
    private readonly int[] _restAfter = new int[Move.MostPieces + 1];

    // Equally likely least lengths. The last stands for any at all, as pinned sequences move only in one piece.
    private static ReadOnlySpan<byte> LeastDays => [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Find(int a, long allowance, ref Rng random)
    {
        var bits = random.Next();
        var days = LeastDays[(int)bits & 15] is > 0 and var usual ? usual : 1 + random.Below(1 + random.Below(Cycle.Count));
        MovesScored++;
        if ((bits & 0x70) == 0 && Tour.Changes?.DrawStray(ref random) is var (stray, holder, offset))
        {
            var worked = Variants.DaysOf(Cycle.Variant[holder]);
            return (offset == 0 || offset >= worked)
                && TryBuild(Before(stray), offset == 0 ? Before(holder) : new(holder, offset - worked), days) && CostsAtMost(allowance);
        }

        var b = (bits & 0x80) == 0 ? random.Below(Cycle.Count) : Candidates.At(Cycle.Variant[a], Rank(bits)).Duty;
        var (first, second) = (new Edge(a, Rest(a)), Before(b));
        if (!_samePattern && (bits & 0x100) == 0)
        {
            (first, second) = (first with { Rest = random.Below(first.Rest + 1) }, second with { Rest = random.Below(second.Rest + 1) });
        }

        return TryBuild(first, second, days) && Promises(allowance + FirstGain(a, bits) - Tour.LinkCost[a]) && CostsAtMost(allowance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryBuild(Edge x, Edge y, int days)
    {
        var between = Cycle.Distance(x.Duty, y.Duty);
        y = y with { Place = between == 0 && y.Rest < x.Rest ? Cycle.Count : between };
        var (endX, endY, again) = (x, y, x with { Place = Cycle.Count });
        if (!(_samePattern ? GrowAlike(ref endX, ref endY, days) : Grow(ref endX, ref endY, days)) || endX.IsAfter(y) || endY.IsAfter(again))
        {
            return false;
        }

        (Move.Count, _restAfter[0]) = (0, 0);
        Add(y, endY);
        Add(endX, y);
        Add(x, endX);
        Add(endY, again);
        _restAfter[Move.Count] += _restAfter[0];
        for (var i = 0; i < Move.Count; i++)
        {
            ref var piece = ref Move.Pieces[i];
            if (!Variants.Allows(piece.Last, piece.LastVariant += _restAfter[i + 1] - Rest(piece.Last)))
            {
                return false;
            }
        }

        return Move.Count > 1;
    }

    /// <summary>Lengthens the shorter block until both have as many days.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Grow(ref Edge x, ref Edge y, int days)
    {
        var (daysX, daysY) = (0, 0);
        while ((daysX < days || daysX != daysY) && daysX <= days + MostExtraDays)
        {
            if (daysX <= daysY)
            {
                daysX += Advance(ref x);
            }
            else
            {
                daysY += Advance(ref y);
            }
        }

        return daysX == daysY;
    }

    /// <summary>Lengthens both blocks, but only while their patterns agree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool GrowAlike(ref Edge x, ref Edge y, int days)
    {
        var grown = 0;
        for (; grown < days && KindAfter(x) == KindAfter(y); Advance(ref y))
        {
            grown += Advance(ref x);
        }

        return grown > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int KindAfter(Edge edge) => edge.Rest < Rest(edge.Duty) ? 0 : Variants.KindOf(Cycle.Variant[Cycle.Next[edge.Duty]]);

    /// <summary>Passes a rest day or a duty, and returns its days.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Advance(ref Edge edge)
    {
        edge = edge.Rest < Rest(edge.Duty) ? edge with { Rest = edge.Rest + 1 } : new(Cycle.Next[edge.Duty], 0, edge.Place + 1);
        return edge.Rest > 0 ? 1 : Variants.DaysOf(Cycle.Variant[edge.Duty]);
    }

    /// <summary>Appends the days between two edges. Rest days that open them go to the piece before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Edge from, Edge to)
    {
        _restAfter[Move.Count] += (from.Place == to.Place ? to.Rest : Rest(from.Duty)) - from.Rest;
        if (from.Place != to.Place)
        {
            Move.Pieces[Move.Count++] = new(Cycle.Next[from.Duty], to.Duty, to.Place - from.Place, Cycle.Variant[to.Duty]);
            _restAfter[Move.Count] = to.Rest;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Rest(int duty) => Variants.RestOf(Cycle.Variant[duty]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Edge Before(int duty) => new(Cycle.Previous[duty], Rest(Cycle.Previous[duty]));

    /// <summary>Whether the successions made cost no more than those cut, and the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Promises(long gain)
    {
        var from = Move.Pieces[Move.Count - 1].LastVariant;
        for (var i = 0; i < Move.Count; from = Move.Pieces[i++].LastVariant)
        {
            ref readonly var piece = ref Move.Pieces[i];
            var to = piece.Length == 1 ? piece.LastVariant : Cycle.Variant[piece.First];
            gain += Tour.LinkCost[piece.Last] - Pairs.Cost(from, to) - Candidates.Price(piece.First);
        }

        return gain >= 0;
    }

    /// <summary>The midnight after a duty and so many of its rest days. Places count duties from the first block's start.</summary>
    private readonly record struct Edge(int Duty, int Rest, int Place = 0)
    {
        public bool IsAfter(Edge other) => Place > other.Place || (Place == other.Place && Rest > other.Rest);
    }
}
