using CrewRoster.Core.Model;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Genetic;

namespace CrewRoster.Solvers.Exact;

/// <summary>
/// For problems that must break rules far dearer than the rest. A relaxation breaks those a fractional number of
/// times, and the fraction hides all the light rules. So their weights are split in two: the bulk is bounded on its
/// own, where it rounds up to whole violations, and the remainder is proven together with the light rules.
/// </summary>
internal static class HeavyRules
{
    private const int LeastRatio = 4;
    private const int MostDuties = 60;
    private const int MostScoringWork = 1500;
    private const long WorkForBulk = 100_000_000;
    private const long WorkForSearch = 100_000_000;

    public static void Prove(Proof proof)
    {
        var problem = proof.Model.Problem;
        long[] weights = [.. problem.Rules.Select(rule => rule.Weight).Where(weight => weight > 0).Distinct().OrderDescending()];
        var (heavy, light) = weights.Zip(weights.Skip(1)).FirstOrDefault(step => step.First >= LeastRatio * step.Second);

        // The trial search pauses only between generations, so those must be short.
        if (problem.Links.Count > MostDuties || proof.Model.ScoringWork > MostScoringWork)
        {
            return;
        }

        for (var remainder = light; remainder < heavy && problem.Rules.Any(rule => rule.Weight >= heavy && proof.BestBreaks(rule)) && !proof.IsComplete; remainder *= 2)
        {
            var bulk = Reweighted(problem, weight => Math.Max(0, weight - remainder));
            var bulkBound = Bound(bulk, new(proof, bulk, 0), proof.Pace, WorkForBulk);
            if (bulkBound == 0)
            {
                return;
            }

            // A remainder that is too small makes one more violation pay, and the two bounds must then fall short.
            var rest = Reweighted(problem, weight => Math.Min(weight, remainder));
            if (!(Searched(rest, proof) + bulkBound < proof.BestPenalty))
            {
                Bound(rest, new(proof, rest, bulkBound), proof.Pace, long.MaxValue);
            }
        }
    }

    private static Problem Reweighted(Problem problem, Func<long, long> weigh) =>
        problem with { Rules = [.. problem.Rules.Select(rule => rule with { Weight = weigh(rule.Weight) })] };

    private static long Bound(Problem part, PartBoard board, Pace pace, long work)
    {
        var proof = new Proof(new ProofModel(part), board, pace);
        (GraphProof.WithRanges(proof) ?? new(proof)).Run(work);
        return proof.Bound;
    }

    private static long? Searched(Problem part, Proof whole)
    {
        using var search = new GeneticSearch(part, new() { TimeLimit = TimeSpan.MaxValue }, null, CancellationToken.None);
        for (long work = 0; work < WorkForSearch && search.Step();)
        {
            var before = work;
            work = Turns.WorkOf(search.Result, part.Links.Count, threads: 1);
            whole.Pace.Spend(work - before);
        }

        if (search.Best is var (roster, _))
        {
            whole.Offer(roster);
        }

        return search.Best?.Penalty;
    }

    /// <summary>Scores a part of the penalty. Given a bound on the rest, it wants only what could better the whole.</summary>
    private sealed class PartBoard(Proof whole, Problem part, long rest) : IScoreboard
    {
        private long _found = whole.BestPenalty!.Value;

        public long? BestPenalty => Math.Min(_found, whole.BestPenalty!.Value - rest);

        public IReadOnlyList<Link>? BestRoster => whole.BestRoster;

        public void Offer(IReadOnlyList<Link> roster)
        {
            _found = part.Penalty(roster);
            whole.Offer(roster);
        }

        public void Raise(long lowerBound) => whole.Raise(lowerBound + rest);
    }
}
