using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

public class GuardProofTests
{
    [Theory]
    [InlineData((int)Guard.Strain, false)]
    [InlineData((int)Guard.Rhythm, false)]
    [InlineData((int)Guard.Pattern, false)]
    [InlineData((int)Guard.Strain, true)]
    [InlineData((int)Guard.Pattern, true)]
    public void Proofs_of_improve_equal_brute_force(int guard, bool limitChanges) => RandomProblems.ForAll(25, 2, 5, Features.All, random =>
    {
        var improvement = new Improvement(new(random.Links), (Guard)guard, limitChanges ? random.Rules.Count : null);
        var pins = random.Limits.OfType<PinnedSuccessionRule>();
        AssertEqualsBruteForce(improvement.Under(random.Rules).Keeping([.. pins]));
    });

    // Many paths then have the same duties and the same cost, and only likeness tells them apart.
    [Theory]
    [InlineData(true, null)]
    [InlineData(false, 5)]
    [InlineData(true, 4)]
    public void Likeness_is_kept_where_the_rules_see_only_pairs(bool samePattern, int? mostChanges) => RandomProblems.ForAll(25, 7, 7, Features.None, random =>
    {
        Rule[] rules = [.. random.Rules, .. Profiles.Paper.OfType<PairRule>()];
        AssertEqualsBruteForce(new(random.Links, rules) { Likeness = new(new(random.Links), samePattern, mostChanges) });
    });

    private static void AssertEqualsBruteForce(Problem problem)
    {
        var (optimum, proof) = (BruteForce.Optimum(problem), LoneProof.Of(problem));

        Assert.Equal(optimum, proof.BestPenalty);
        Assert.Equal(optimum is null, proof.ImpossibleBecause is not null);
        Assert.Equal(optimum ?? proof.Bounds.Max(), proof.Bounds.Max());
    }
}
