using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>A promising successor, with the cost of that succession plus the successor's price.</summary>
internal readonly record struct Candidate(int Duty, long PricedCost);

/// <summary>For each variant, the duties that best follow it, cheapest first.</summary>
internal sealed class Candidates
{
    // A longer list has more successors that tie.
    private const int UsualPerDuty = 32;
    private const int MostPerDuty = 64;
    private const int DutiesPerCandidate = 16;
    private const int MostPairsRead = 4_000_000;

    private readonly Flat<Candidate> _lists;
    private readonly Flat<long> _prices;

    private Candidates(CompiledCosts costs, long[] prices)
    {
        PerDuty = Math.Clamp(costs.DutyCount - 1, 1, Math.Clamp(costs.DutyCount / DutiesPerCandidate, UsualPerDuty, MostPerDuty));
        _lists = new Flat<Candidate>(costs.Variants.All.Length * PerDuty);
        _prices = new Flat<long>(prices);
    }

    public int PerDuty { get; }

    /// <summary>Null when interrupted.</summary>
    public static Candidates? Build(CompiledCosts costs, Func<bool> interrupted)
    {
        if (SuccessorPrices.Find(costs, interrupted) is not { } prices)
        {
            return null;
        }

        var candidates = new Candidates(costs, prices);
        var random = new Rng(0);
        var shuffled = Enumerable.Range(0, costs.DutyCount).ToArray();
        random.Shuffle(shuffled);
        for (var variant = 0; variant < costs.Variants.All.Length; variant++)
        {
            if (interrupted())
            {
                return null;
            }

            candidates.Choose(costs, variant, shuffled, random.Below(shuffled.Length));
        }

        return candidates;
    }

    public long Price(int duty) => _prices[duty];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Candidate At(int variant, int rank) => ref _lists[(variant * PerDuty) + rank];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Candidate> Of(int variant) => _lists.Span.Slice(variant * PerDuty, PerDuty);

    // Most costs tie. Reading the duties shuffled, from a different place each time, spreads the lists over them all.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(CompiledCosts costs, int variant, int[] shuffled, int start)
    {
        var list = _lists.Span.Slice(variant * PerDuty, PerDuty);
        list.Fill(new Candidate(0, long.MaxValue / 4));
        var toRead = Math.Min(shuffled.Length, Math.Max(2 * PerDuty, MostPairsRead / costs.Variants.All.Length));
        var (own, self) = (costs.Variants.Own, costs.Variants.DutyOf(variant));
        for (var i = start; i < start + toRead; i++)
        {
            var duty = shuffled[i < shuffled.Length ? i : i - shuffled.Length];
            var cost = costs.Pairs.Cost(variant, own[duty]) + _prices[duty];
            if (duty == self || cost >= list[^1].PricedCost)
            {
                continue;
            }

            var rank = list.Length - 1;
            for (; rank > 0 && list[rank - 1].PricedCost > cost; rank--)
            {
                list[rank] = list[rank - 1];
            }

            list[rank] = new Candidate(duty, cost);
        }
    }
}
