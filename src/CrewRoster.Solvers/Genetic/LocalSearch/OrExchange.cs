using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// Or-3opt: cuts after a, c and e, then joins a to b, c to d, and e to what followed a. Nothing is reversed.
/// Where rest days move, a may gain or lose one, which c or e makes up.
/// </summary>
internal sealed class OrExchange(CompiledCosts costs, Candidates candidates, Tour tour) : Neighbourhood(costs, candidates, tour)
{
    private const int SecondCandidatesTried = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Find(int a, long allowance, ref Rng random)
    {
        var (cycle, runs, linkCost) = (Cycle, Tour.Runs, Tour.LinkCost);
        var bits = random.Next();
        var shift = RestDaysMove && (bits & 3) == 0 ? (int)((bits >> 1) & 2) - 1 : 0;
        var variantA = cycle.Variant[a] + shift;
        if (shift != 0 && !Variants.Allows(a, variantA))
        {
            return false;
        }

        MovesScored++;
        ref readonly var first = ref Candidates.At(variantA, Rank(bits));
        var (b, afterA) = (first.Duty, cycle.Next[a]);
        var gain = allowance + FirstGain(a, bits) - first.PricedCost - runs.CostBetween(a, b);
        var c = cycle.Previous[b];
        var shiftAtC = (bits & 8) == 0 ? shift : 0;
        var variantC = cycle.Variant[c] - shiftAtC;
        if (gain < 0 || b == afterA || b == a || (shiftAtC != 0 && !Variants.Allows(c, variantC)))
        {
            return false;
        }

        gain += linkCost[c];
        var (room, closing, closingPrice) = (cycle.Distance(b, a), cycle.Variant[afterA], Candidates.Price(afterA));
        var (pairs, previous, variant) = (Pairs, cycle.Previous, cycle.Variant);
        var list = Candidates.Of(variantC)[Math.Max(0, Rank(random.Next()) - (SecondCandidatesTried / 2))..];
        foreach (ref readonly var second in list[..Math.Min(list.Length, SecondCandidatesTried)])
        {
            if (second.PricedCost > gain)
            {
                break;
            }

            MovesScored++;
            var (d, e) = (second.Duty, previous[second.Duty]);
            var variantE = variant[e] - shift + shiftAtC;
            if (shift != shiftAtC && !Variants.Allows(e, variantE))
            {
                continue;
            }

            var left = gain - second.PricedCost + linkCost[e] - pairs.Cost(variantE, closing) - closingPrice
                - runs.CostBetween(c, d) - runs.CostBetween(e, afterA);

            // Unless d lies after b and no later than a, the tour would fall into three cycles.
            if (left < 0 || (uint)(cycle.Distance(b, d) - 1) >= (uint)room)
            {
                continue;
            }

            Move.Count = 3;
            Move.Pieces[0] = cycle.Piece(b, e) with { LastVariant = variantE };
            Move.Pieces[1] = cycle.Piece(afterA, c) with { LastVariant = variantC };
            Move.Pieces[2] = cycle.Piece(d, a) with { LastVariant = variantA };
            if (CostsAtMost(allowance))
            {
                return true;
            }
        }

        return false;
    }
}
