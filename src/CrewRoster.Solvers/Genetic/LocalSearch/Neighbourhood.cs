using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// Finds moves that cost at most a given allowance. Each is built one succession at a time from the candidate
/// lists, and dropped as soon as the successions made cost more than those cut (Lin and Kernighan's gain criterion).
/// </summary>
internal sealed class Neighbourhood(CompiledCosts costs, Candidates candidates, Tour tour)
{
    
    private readonly int _scan = Tune.I("SCAN", 8);
    private readonly int _skew = Tune.I("SKEW", 1);
    private readonly Cycle _cycle = tour.Cycle;
    private readonly RunSums _runs = tour.Runs;
    private readonly RunLanes _lanes = costs.Lanes;
    private readonly PairTable _pairs = costs.Pairs;
    private readonly DutyVariants _variants = costs.Variants;
    private readonly bool _restDaysMove = costs.Variants.RestDaysMove;
    private Move _move;

    /// <summary>The move last found.</summary>
    public ref readonly Move Move => ref _move;

    /// <summary>What <see cref="Move"/> would add to the cost.</summary>
    public long Change { get; private set; }

    public long MovesScored { get; private set; }

    /// <summary>Or-3opt: cuts after a, c and e, and swaps two of the three pieces. Nothing is reversed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FindOrExchange(int a, long allowance, ref Rng random)
    {
        var cycle = _cycle;
        var bits = random.Next();
        var (variantA, shift) = (cycle.Variant[a], 0);
        if (_restDaysMove && (bits & 3) == 0)
        {
            shift = (int)((bits >> 1) & 2) - 1;
            if (!_variants.Allows(a, variantA += shift))
            {
                return false;
            }
        }

        MovesScored++;
        ref readonly var first = ref candidates.At(variantA, Rank(bits));
        var (b, afterA) = (first.Duty, cycle.Next[a]);
        var gain = tour.LinkCost[a] + allowance - first.PricedCost - _lanes.Cost(_runs.BrokenBetween(a, b));
        if (gain < 0 || b == afterA)
        {
            return false;
        }

        // A rest day given to a or taken from it is made up at c or at e.
        var c = cycle.Previous[b];
        var shiftAtC = (bits & 8) == 0 ? shift : 0;
        var variantC = cycle.Variant[c] - shiftAtC;
        if (shiftAtC != 0 && !_variants.Allows(c, variantC))
        {
            return false;
        }

        gain += tour.LinkCost[c];
        var (room, closingPrice) = (cycle.Distance(b, a), candidates.Price(afterA));
        var rank = Math.Max(0, Rank(random.Next()) - (_scan / 2));
        for (var end = Math.Min(rank + _scan, candidates.PerDuty); rank < end; rank++)
        {
            ref readonly var second = ref candidates.At(variantC, rank);
            if (second.PricedCost > gain)
            {
                break;
            }

            MovesScored++;
            var (d, e) = (second.Duty, cycle.Previous[second.Duty]);
            var variantE = cycle.Variant[e] - shift + shiftAtC;
            if (shift != shiftAtC && !_variants.Allows(e, variantE))
            {
                continue;
            }

            var left = gain - second.PricedCost - _lanes.Cost(_runs.BrokenBetween(c, d)) + tour.LinkCost[e]
                - _pairs.Cost(variantE, cycle.Variant[afterA]) - closingPrice - _lanes.Cost(_runs.BrokenBetween(e, afterA));
            if (left < 0 || (uint)(cycle.Distance(b, d) - 1) >= (uint)room)
            {
                continue;
            }

            _move.Count = 3;
            _move.Pieces[0] = cycle.Piece(b, e) with { LastVariant = variantE };
            _move.Pieces[1] = cycle.Piece(afterA, c) with { LastVariant = variantC };
            _move.Pieces[2] = cycle.Piece(d, a) with { LastVariant = variantA };
            if (CostsAtMost(allowance))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Cross-exchange: up to three duties after a change places with as many elsewhere. Or-opt and swap are cases of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FindCrossExchange(int a, long allowance, ref Rng random)
    {
        var cycle = _cycle;
        var bits = random.Next();
        var outgoing = (int)(Outgoing >> (int)((bits & 15) * 4)) & 15;
        var incoming = (int)(Incoming >> (int)((bits & 15) * 4)) & 15;
        MovesScored++;
        var b = (bits & 0x70) == 0 ? (int)(((bits >> 32) * (uint)cycle.Count) >> 32) : candidates.At(cycle.Variant[a], Rank(bits)).Duty;
        var between = cycle.Distance(a, b) - 1 - outgoing;
        if (between < (outgoing == 0 ? 1 : 0) || outgoing + between + incoming >= cycle.Count)
        {
            return false;
        }

        var lastIn = cycle.After(b, incoming - 1);
        var (lastOut, lastBetween) = (cycle.After(a, outgoing), cycle.Previous[b]);
        var (firstBetween, firstOut, firstAfter) = (cycle.Next[lastOut], cycle.Next[a], cycle.Next[lastIn]);
        var shiftsRest = _restDaysMove && (bits & 0x80) == 0;
        if (!shiftsRest && between > 0)
        {
            var gain = allowance + tour.LinkCost[a] + tour.LinkCost[lastIn] + tour.LinkCost[lastBetween] - Priced(a, b) - Priced(lastIn, firstBetween);
            gain += outgoing == 0
                ? -Priced(lastBetween, firstAfter)
                : tour.LinkCost[lastOut] - Priced(lastBetween, firstOut) - Priced(lastOut, firstAfter);
            if (gain < 0)
            {
                return false;
            }
        }

        _move.Count = 0;
        Add(b, lastIn, incoming);
        Add(firstBetween, lastBetween, between);
        Add(firstOut, lastOut, outgoing);
        Add(firstAfter, a, cycle.Count - incoming - between - outgoing);
        return (!shiftsRest || ShiftRestDays(bits >> 8)) && CostsAtMost(allowance);
    }

    /// <summary>Moves a rest day from a to another duty, often a near one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FindRestShift(int a, long allowance, ref Rng random)
    {
        var cycle = _cycle;
        var bits = random.Next();
        var steps = 1 + random.Below((bits & 1) == 0 ? cycle.Count - 1 : Math.Min(2, cycle.Count - 1));
        var b = cycle.After(a, (bits & 2) == 0 ? steps : cycle.Count - steps);
        MovesScored++;
        _move.Count = 2;
        _move.Pieces[0] = cycle.Piece(cycle.Next[b], a);
        _move.Pieces[1] = cycle.Piece(cycle.Next[a], b);
        return Transfer(ref _move.Pieces[0], ref _move.Pieces[1], (bits & 28) == 0 ? 2 : 1) && CostsAtMost(allowance);
    }

    private const ulong Outgoing = 0x1111_1122_2312_0003;
    private const ulong Incoming = 0x1111_1122_2321_1232;

    /// <summary>A random place in a candidate list, more often near its top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Rank(ulong bits) => _skew == 0 ? (int)(((bits >> 48) * (uint)candidates.PerDuty) >> 16) :
        (int)(((bits >> 48) * ((bits >> 32) & 0xFFFF) * (uint)candidates.PerDuty) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Priced(int from, int to) => _pairs.Cost(_cycle.Variant[from], _cycle.Variant[to]) + candidates.Price(to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int first, int last, int length)
    {
        _move.Pieces[_move.Count] = new Piece(first, last, length, _cycle.Variant[last]);
        _move.Count += length > 0 ? 1 : 0;
    }

    /// <summary>The exchanged pieces leave their rest days where they were, or one rest day moves between two cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ShiftRestDays(ulong bits)
    {
        if ((bits & 1) == 0)
        {
            ref var incoming = ref _move.Pieces[0];
            ref var outgoing = ref _move.Pieces[_move.Count - 2];
            return Transfer(ref incoming, ref outgoing, _variants.All[incoming.LastVariant].RestDays - _variants.All[outgoing.LastVariant].RestDays);
        }

        var (from, to) = ((int)(bits >> 1) & 3, (int)(bits >> 3) & 3);
        return from != to && Math.Max(from, to) < _move.Count && Transfer(ref _move.Pieces[from], ref _move.Pieces[to], 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Transfer(ref Piece from, ref Piece to, int restDays) =>
        _variants.Allows(from.Last, from.LastVariant -= restDays) && _variants.Allows(to.Last, to.LastVariant += restDays);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CostsAtMost(long allowance) => (Change = tour.Evaluate(_move, allowance)) <= allowance;
}
