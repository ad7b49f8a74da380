using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Exact.Cases;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

/// <summary>The parts that only a hard proof comes to, forced on small problems.</summary>
public class RefinementTests
{
    [Theory]
    [InlineData(1, 7, (int)(Features.RunRules | Features.DayRules | Features.Limits))]
    [InlineData(400_000, 7, (int)(Features.RunRules | Features.DayRules))]
    [InlineData(2000, 5, (int)Features.All)]
    public void Ranges_of_values_and_every_refinement_lose_no_roster(int rangeArcs, int mostDuties, int features) =>
        RandomProblems.ForAll(20, 4, mostDuties, (Features)features, random =>
        {
            var typical = random.Links.Sum(link => link.Paid) * 4 / random.Links.Count;
            var run = new RunHoursRule(4, Measure.Paid, typical - 60, typical + 120, random.Rules.Count == 1) { Id = "run", Weight = 315_85 };
            var problem = random with { Rules = [run, .. random.Rules] };
            if (BruteForce.Optimum(problem) is not { } optimum)
            {
                return;
            }

            var proof = LoneProof.Against(problem, optimum + 200_00);
            LoneProof.Refine(proof, random.Rules.Count, new(run, rangeArcs));
            Assert.InRange(proof.Bound, 0, optimum);

            new CaseTree(proof, new(run, rangeArcs)).Run();
            Assert.Equal((optimum, optimum), (proof.BestPenalty, proof.Bound));
        });

    [Fact]
    public void A_parted_run_rule_charges_just_what_it_did() => RandomProblems.ForAll(300, 3, 9, Features.RunRules | Features.MovableRest, problem =>
    {
        var (model, random) = (new ProofModel(problem), new Random(1));
        foreach (var window in model.Windows.OfType<RunWindow>().SelectMany(window => Enumerable.Repeat(window, 20)))
        {
            var (coarse, remainder) = window.Parted(random.Next(1, 5));
            var path = random.GetItems([.. Enumerable.Range(0, model.Nodes.Length)], window.Reach);

            Assert.Equal(window.Look(path).Least, coarse.Look(path).Least + (remainder?.Look(path).Least ?? 0));
            foreach (var part in new[] { coarse, remainder }.OfType<Window>())
            {
                var outlooks = Enumerable.Range(1, path.Length).Select(length => part.Look(path.AsSpan(0, length)));
                Assert.All(outlooks.Where(outlook => outlook.Settled || outlook.Least > 0), outlook => Assert.Equal(part.Look(path), outlook));
            }
        }
    });

    [Fact]
    public void Flow_in_two_circles_makes_a_duty_of_each_take_turns()
    {
        var duties = RandomProblems.Duties(new(1), 6);
        var across = from a in duties.Index() from b in duties.Index() where a.Index % 2 != b.Index % 2 select new SuccessionPair(a.Item.Id, b.Item.Id);
        var model = new ProofModel(new(duties, [new SuccessionRule([.. across]) { Id = "across", Weight = 100_00 }]));
        var (prices, pace) = (new Prices(model, []), LoneProof.Unhurried);
        var graph = new FirstGraph(model, prices.Mixes, prices.Budgets, pace).Build().Graph;
        var flows = new ActiveArcs(pace);
        flows.Select(graph, prices, temperature: 1_00, kindOfMix: null);

        var (one, other, share) = new FlowSample(model, graph, flows, pace).FurthestApart();
        var joined = Alternation.Between(model, one, other).Over(graph, prices.Mixes, int.MaxValue, pace)!;

        // The two that take turns are those with one state each.
        int[] turns = [.. joined.NodeOf.CountBy(node => node).Where(node => node.Value == 1).Select(node => node.Key % 2).Order()];
        Assert.Equal([0, 1], turns);
        Assert.Equal(0, share);
    }

    [Theory]
    [InlineData((int)Guard.Pattern, null)]
    [InlineData((int)Guard.Strain, 3)]
    public void Likeness_reaches_the_bound_without_branching(int guard, int? mostChanges)
    {
        var (tighter, met) = (0, 0);
        RandomProblems.ForAll(8, 5, 5, Features.None, random =>
        {
            var problem = new Improvement(new(random.Links), (Guard)guard, mostChanges).Under(Profiles.Paper);
            var optimum = BruteForce.Optimum(problem)!.Value;
            var proof = LoneProof.Against(problem, optimum + 50);
            LoneProof.Refine(proof, rounds: 4);

            Assert.InRange(proof.Bound, 0, optimum);
            var unguarded = BruteForce.Optimum(new Improvement(new(random.Links), Guard.Strain).Under(Profiles.Paper));
            (tighter, met) = (tighter + (optimum > unguarded ? 1 : 0), met + (proof.Bound > unguarded ? 1 : 0));
        });
        Assert.InRange(met, (tighter / 2) + 1, tighter);
    }
}
