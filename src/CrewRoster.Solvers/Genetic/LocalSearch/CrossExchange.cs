using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// Cross-exchange: up to three duties after a change places with up to three from b on. Swap and or-opt are cases of it.
/// </summary>
internal sealed class CrossExchange(CompiledCosts costs, Candidates candidates, Tour tour) : Neighbourhood(costs, candidates, tour)
{
    // Sixteen equally likely pairs of lengths.
    private static ReadOnlySpan<byte> Outgoing => [1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 1, 2, 0, 0, 0, 3];

    private static ReadOnlySpan<byte> Incoming => [1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 2, 1, 1, 2, 3, 2];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Find(int a, long allowance, ref Rng random)
    {
        var (cycle, linkCost) = (Cycle, Tour.LinkCost);
        var bits = random.Next();
        var (outgoing, incoming) = (Outgoing[(int)bits & 15], Incoming[(int)bits & 15]);
        MovesScored++;

        // One b in eight is any duty at all, so that no roster is out of reach of the candidate lists.
        var b = (bits & 0x70) == 0 ? random.Below(cycle.Count) : Candidates.At(cycle.Variant[a], Rank(bits)).Duty;
        var between = cycle.Distance(a, b) - 1 - outgoing;
        if (between < (outgoing == 0 ? 1 : 0) || outgoing + between + incoming >= cycle.Count)
        {
            return false;
        }

        var (lastIn, lastOut, lastBetween) = (cycle.After(b, incoming - 1), cycle.After(a, outgoing), cycle.Previous[b]);
        var (firstBetween, firstOut, firstAfter) = (cycle.Next[lastOut], cycle.Next[a], cycle.Next[lastIn]);
        var shiftsRest = RestDaysMove && (bits & 0x80) == 0;
        if (!shiftsRest && between > 0)
        {
            var gain = allowance + FirstGain(a, bits) - Priced(a, b) + linkCost[lastIn] - Priced(lastIn, firstBetween);
            gain += linkCost[lastBetween] + (outgoing == 0
                ? -Priced(lastBetween, firstAfter)
                : linkCost[lastOut] - Priced(lastBetween, firstOut) - Priced(lastOut, firstAfter));
            if (gain < 0)
            {
                return false;
            }
        }

        Move.Count = 0;
        Add(b, lastIn, incoming);
        Add(firstBetween, lastBetween, between);
        Add(firstOut, lastOut, outgoing);
        Add(firstAfter, a, cycle.Count - incoming - between - outgoing);
        return (!shiftsRest || ShiftRestDays(bits >> 8)) && CostsAtMost(allowance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Priced(int from, int to) => Pairs.Cost(Cycle.Variant[from], Cycle.Variant[to]) + Candidates.Price(to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int first, int last, int length)
    {
        Move.Pieces[Move.Count] = new Piece(first, last, length, Cycle.Variant[last]);
        Move.Count += length > 0 ? 1 : 0;
    }

    /// <summary>The exchanged pieces leave their rest days where they were, or one rest day moves between two cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ShiftRestDays(ulong bits)
    {
        if ((bits & 1) == 0)
        {
            ref var incoming = ref Move.Pieces[0];
            ref var outgoing = ref Move.Pieces[Move.Count - 2];
            var difference = Variants.All[incoming.LastVariant].RestDays - Variants.All[outgoing.LastVariant].RestDays;
            return Transfer(ref incoming, ref outgoing, difference);
        }

        var (from, to) = ((int)(bits >> 1) & 3, (int)(bits >> 3) & 3);
        return from != to && Math.Max(from, to) < Move.Count && Transfer(ref Move.Pieces[from], ref Move.Pieces[to], 1);
    }
}
