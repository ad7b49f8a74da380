using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Exact.Cases;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

/// <summary>Small proofs end before they are split into cases, so here the cases are made for them.</summary>
public class CaseTests
{
    [Theory]
    [InlineData(60, 7, (int)(Features.RunRules | Features.DayRules | Features.Limits))]
    [InlineData(60, 5, (int)Features.All)]
    public void A_case_loses_no_roster_whose_counts_are_in_its_ranges(int count, int mostDuties, int features) =>
        RandomProblems.ForAll(count, 3, mostDuties, (Features)features, AssertCaseIsSound);

    [Theory]
    [InlineData((int)Guard.Strain)]
    [InlineData((int)Guard.Rhythm)]
    [InlineData((int)Guard.Pattern)]
    public void Nor_does_it_under_a_guard(int guard) => RandomProblems.ForAll(15, 4, 5, Features.All, random =>
        AssertCaseIsSound(new Improvement(new(random.Links), (Guard)guard).Under(Profiles.Practical).Keeping([.. random.Limits.OfType<PinnedSuccessionRule>()])));

    [Fact]
    public void Half_a_violation_is_split_and_each_part_then_meets_the_optimum()
    {
        // A succession within the odd or the even duties counts twice, and five are allowed. So flow goes across 3½ times.
        var duties = RandomProblems.Duties(new(1), 6);
        SuccessionRule Between(string id, bool across, int times) => new(
            [.. from a in duties.Index() from b in duties.Index() where (a.Index % 2 != b.Index % 2) == across select new SuccessionPair(a.Item.Id, b.Item.Id, times)])
        { Id = id };
        var problem = new Problem(duties, [Between("across", true, 1) with { Weight = 100_00 }, new SuccessionRule([new("d0", "d1")]) { Id = "light", Weight = 1 }])
        {
            Limits = [Between("within", false, 2) with { Allowed = 5 }],
        };
        var proof = LoneProof.Against(problem, 400_00);
        var whole = Relaxation.First(proof);
        whole.Cool();

        var split = CountSplit.Of(whole, otherGain: 0, joinsNext: false)!;

        Assert.Equal(("across", new CountRange(0, 3), new CountRange(4)), (proof.Model.Counters[split.Counter].Rule!.Id, split.Fewer, split.More));
        Assert.InRange(whole.Bound, 340_00, 350_00);
        Assert.All([split.Fewer, split.More], range =>
        {
            var part = whole.Within(LoneProof.Against(problem, 400_00), split.Counter, range);
            part.Cool();
            Assert.True(part.Proof.IsComplete);
        });
    }

    [Fact]
    public void The_fewest_violations_of_a_run_rule_equal_brute_force() => RandomProblems.ForAll(40, 5, 8, Features.None, random =>
    {
        var typical = random.Links.Sum(link => link.Paid) * 4 / random.Links.Count;
        var run = new RunHoursRule(4, Measure.Paid, typical - (30 * random.Rules.Count), typical + 120) { Id = "run", Weight = 315_85 };
        var proof = LoneProof.Against(random with { Rules = [run, .. random.Rules] }, bestPenalty: 1);

        Assert.Equal(BruteForce.Optimum(new(random.Links, [run])) / run.Weight, FewestViolations.Of(proof, new(run, 400_000)));
    });

    [Fact]
    public void The_smoothed_dual_slopes_as_its_gradient_says() => RandomProblems.ForAll(20, 4, 6, Features.All, problem =>
    {
        const float Nudge = 0.02f;
        var proof = LoneProof.Against(problem, 1000_00);
        var relaxation = Relaxation.First(proof);
        relaxation.Cool(coldest: 1);
        var dual = new SmoothDual(proof.Model, relaxation.Graph, relaxation.Prices, relaxation.WarmFlow());
        DualPoint At(int index, float value)
        {
            var point = new DualPoint(dual.Length);
            point.Values[index] = value;
            dual.Evaluate(point);
            return point;
        }

        Assert.All(Enumerable.Range(0, dual.Length), index =>
        {
            var (slope, gradient) = ((At(index, 0.3f + Nudge).Height - At(index, 0.3f - Nudge).Height) / (2 * Nudge), At(index, 0.3f).Gradient[index]);
            Assert.Equal(slope, gradient, 0.01 + (0.01 * Math.Abs(slope)));
        });
    });

    // The ranges are drawn round a random roster's counts, so that it is in the case.
    private static void AssertCaseIsSound(Problem problem)
    {
        var (random, rosters) = (new Random(1), BruteForce.Rosters(problem).Where(roster => problem.Excess(roster) == 0).Select(roster => roster.ToArray()).ToList());
        if (rosters.Count == 0)
        {
            return;
        }

        var (witness, counters) = (rosters[random.Next(rosters.Count)], new ProofModel(problem).Counters);
        var ranges = counters.Index().Where(counter => counter.Item.IsCharged && random.Next(3) > 0).ToDictionary(counter => counter.Index, counter =>
        {
            var count = (int)counter.Item.Rule!.Count(witness);
            return new CountRange(Math.Max(0, count - random.Next(2)), random.Next(3) == 0 && count > 1 ? int.MaxValue : count + random.Next(2));
        });
        var optimum = rosters.Where(roster => ranges.All(range => counters[range.Key].Rule!.Count(roster) is var count && count >= range.Value.Least && count <= range.Value.Most))
            .Min(problem.Penalty);

        var proof = LoneProof.Against(problem, optimum + 50);
        var relaxation = Relaxation.First(proof);
        relaxation.Cool();
        relaxation = ranges.Aggregate(relaxation, (whole, range) => whole.Within(proof, range.Key, range.Value));
        var only = new Case(relaxation, new(proof));
        while (!proof.IsComplete)
        {
            only.Round(CaseTree.MostArcs, isTrial: false);
        }

        Assert.InRange(proof.BestPenalty!.Value, 0, optimum);
    }
}
