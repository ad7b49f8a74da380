using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>Bounds how often any order must break a run rule. Alone and without rest days, that is a far smaller problem.</summary>
internal sealed class FewestViolations(Problem alone, IReadOnlyList<Link> best) : IScoreboard
{
    private const long MostWork = 900_000_000;
    private const long Weight = 100_00;

    public long? BestPenalty { get; private set; } = alone.Penalty(best);

    public IReadOnlyList<Link>? BestRoster { get; private set; } = best;

    public static int Of(Proof whole, RangedRule ranged)
    {
        if (!whole.Model.IsSmall || ranged.Rule.StopAtRestDay || !whole.BestBreaks(ranged.Rule))
        {
            return 0;
        }

        var rule = ranged.Rule with { Weight = Weight };
        var alone = new Problem([.. whole.Model.Problem.Links.Select(link => link with { RestDays = 0 })], [rule]);
        var proof = new Proof(new(alone), new FewestViolations(alone, whole.BestRoster!), whole.Pace);
        proof.Raise(proof.Model.ForcedPenalty);
        if (!proof.IsComplete)
        {
            new CaseTree(proof, ranged with { Rule = rule }).Run(MostWork);
        }

        return (int)(proof.Bound / Weight);
    }

    public void Offer(IReadOnlyList<Link> roster) => (BestPenalty, BestRoster) = (alone.Penalty(roster), roster);

    public void Raise(long lowerBound)
    {
        // Only the last one matters, and the proof keeps that.
    }
}
