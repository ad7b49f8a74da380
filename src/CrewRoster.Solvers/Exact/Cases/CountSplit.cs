using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>Parts a case in two by how often its rosters break one rule.</summary>
internal sealed record CountSplit(int Counter, CountRange Fewer, CountRange More)
{
    // What a split must promise, as a share of the gap.
    private const double LeastGain = 0.3;

    // A fraction that may be only the flow's imbalance is still worth a try, unless the rule is so heavy that any would seem to be.
    private const double LeastFraction = 0.12;
    private const double HeavyInGaps = 3;

    /// <summary>The split that promises most, or null if none is worth doubling the work.</summary>
    /// <param name="relaxation">The case, just cooled.</param>
    /// <param name="otherGain">The share of the gap that refining promises instead.</param>
    /// <param name="joinsNext">Whether that would make two duties take turns, which all lower counts had best share.</param>
    public static CountSplit? Of(Relaxation relaxation, double otherGain, bool joinsNext)
    {
        // A run rule's count is fixed first, since refining may leave no room for two graphs.
        return relaxation.Counts is not { } counts ? null
            : Best(relaxation, LeastGain * relaxation.Gap, index => BelowBest(relaxation, counts, index, joinsNext))
                ?? Best(relaxation, Math.Max(otherGain, LeastGain) * relaxation.Gap, index => AtFraction(relaxation, counts, index));
    }

    private static CountSplit? Best(Relaxation relaxation, double leastGain, Func<int, Candidate?> candidateFor)
    {
        CountSplit? best = null;
        for (var index = 0; index < relaxation.Ranges.Length; index++)
        {
            var range = relaxation.Ranges[index];
            if (relaxation.Proof.Model.Counters[index].IsCharged && candidateFor(index) is { } candidate
                && candidate.Gain > leastGain && candidate.Least > range.Least && candidate.Least <= range.Most)
            {
                (best, leastGain) = (new(index, range with { Most = candidate.Least - 1 }, range with { Least = candidate.Least }), candidate.Gain);
            }
        }

        return best;
    }

    // Where the flow keeps a run rule more often than the best roster does, a search could spend that saving on any other rule.
    // With the count fixed it cannot, and is far smaller. That raises no bound, so it is only for lists that a search can finish.
    private static Candidate? BelowBest(Relaxation relaxation, FlowCounts counts, int index, bool joinsNext)
    {
        if (!relaxation.Proof.Model.IsSmall || relaxation.Proof.Model.Counters[index].Rule is not RunRule rule || relaxation.Proof.BestRoster is not { } roster)
        {
            return null;
        }

        var least = (int)Math.Min(rule.Count(roster), joinsNext ? int.MaxValue : relaxation.Ranges[index].Most);
        return new(least, rule.Weight * (least - counts.ByCounter[index]));
    }

    // Each side gains at most the weight of what it rounds off. Their geometric mean favours a split that closes one side at once.
    private static Candidate? AtFraction(Relaxation relaxation, FlowCounts counts, int index)
    {
        var (count, weight, gap) = (counts.ByCounter[index], relaxation.Proof.Model.Counters[index].Weight, relaxation.Gap);
        var fraction = Math.Abs(count - Math.Round(count));
        return fraction > Math.Min(weight < HeavyInGaps * gap ? LeastFraction : 1, counts.DoubtAbout(index))
            ? new((int)count + 1, Math.Sqrt(weight * fraction * Math.Min(gap, weight * (1 - fraction))))
            : null;
    }

    /// <summary>The least count of the upper part, and what parting there may add to the bound.</summary>
    private sealed record Candidate(int Least, double Gain);
}
