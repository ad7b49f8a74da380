using CrewRoster.Core.Model;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>
/// For problems that must break rules far dearer than the rest. A relaxation breaks those a fractional number of
/// times, and the fraction hides all the light rules. So their weights are split in two: the bulk is bounded on its
/// own, where it rounds up to whole violations, and the remainder is proven together with the light rules.
/// </summary>
internal static class HeavyRules
{
    private const int LeastRatio = 4;
    private const int MostDuties = 100;
    private const long WorkForBulk = 100_000_000;

    public static void Prove(Proof proof)
    {
        var problem = proof.Model.Problem;
        long[] weights = [.. problem.Rules.Select(rule => rule.Weight).Where(weight => weight > 0).Distinct().OrderDescending()];
        var (heavy, light) = weights.Zip(weights.Skip(1)).FirstOrDefault(step => step.First >= LeastRatio * step.Second);
        if (problem.Duties.Count > MostDuties)
        {
            return;
        }

        // A remainder that is too small makes one more violation pay, and the two bounds then fall short.
        for (var remainder = (long)(T.Get("rem", 1) * light); remainder < heavy && proof.BestPenalty >= heavy && !proof.IsComplete; remainder *= 2)
        {
            var bulk = Part(proof, weight => Math.Max(0, weight - remainder), rest: null, WorkForBulk);
            if (bulk == 0)
            {
                return;
            }

            Part(proof, weight => Math.Min(weight, remainder), rest: bulk, long.MaxValue);
        }
    }

    private static long Part(Proof whole, Func<long, long> weigh, long? rest, long work)
    {
        var problem = whole.Model.Problem;
        problem = problem with { Rules = [.. problem.Rules.Select(rule => rule with { Weight = weigh(rule.Weight) })] };
        var part = new Proof(new ProofModel(problem), new PartBoard(whole, problem, rest), whole.Pace);
        new GraphProof(part).Run(work);
        if (T.Log) Console.WriteLine($"part {rest} {part.Bound}");
        return part.Bound;
    }

    /// <summary>Scores a part of the penalty. Given a bound on the rest, it wants only what could better the whole.</summary>
    private sealed class PartBoard(Proof whole, Problem part, long? rest) : IScoreboard
    {
        private long _found = whole.BestPenalty!.Value;

        public long? BestPenalty => Math.Min(_found, whole.BestPenalty!.Value - (rest ?? 0));

        public void Offer(IReadOnlyList<Duty> roster)
        {
            _found = part.Penalty(roster);
            whole.Offer(roster);
        }

        public void Raise(long lowerBound) => whole.Raise(lowerBound + (rest ?? 0));
    }
}
