using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Exact.Assignment;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

public class BruteForceTests
{
    [Theory]
    [InlineData(150, 1, 7, (int)(Features.RunRules | Features.DayRules))]
    [InlineData(6, 8, 9, (int)(Features.RunRules | Features.DayRules))]
    [InlineData(150, 1, 7, (int)(Features.RunRules | Features.DayRules | Features.Limits))]
    [InlineData(100, 1, 6, (int)(Features.RunRules | Features.DayRules | Features.MovableRest))]
    [InlineData(150, 1, 6, (int)Features.All)]
    public void Exact_and_the_prover_alone_both_equal_brute_force(int count, int fewest, int most, int features) =>
        RandomProblems.ForAll(count, fewest, most, (Features)features, problem =>
        {
            var optimum = BruteForce.Optimum(problem);
            var alone = LoneProof.Of(problem);
            var result = Solver.Solve(problem, new() { Method = Method.Exact, TimeLimit = TimeSpan.FromSeconds(60) }, null, default);

            Assert.Equal(optimum, alone.BestPenalty);
            Assert.Equal(optimum is null, alone.ImpossibleBecause is not null);
            Assert.Equal(optimum is null, result.ImpossibleBecause is not null);
            Assert.Equal(optimum, result.LowerBound);
            Assert.Equal(StopReason.Proven, result.StopReason);
            if (optimum is not null)
            {
                Assert.Equal(optimum, alone.Bounds.Max());
                RosterAssert.Solves(problem, result);
                Assert.True(result.ProvenOptimal);
            }
        });

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Twins_hide_no_roster(int kinds) => RandomProblems.ForAll(8, 9, 9, Features.RunRules, random =>
    {
        Link[] copies = [.. random.Links.Select((link, i) => new Link(random.Links[i % kinds].Duty with { Id = link.Id }, random.Links[i % kinds].RestDays))];
        var problem = new Problem(copies, [Profiles.Paper[0], .. random.Rules.Where(rule => rule is not PairRule)]);

        Assert.Equal(BruteForce.Optimum(problem), LoneProof.Of(problem).BestPenalty);
    });

    [Fact]
    public void The_cheap_bounds_together_never_exceed_the_optimum() => RandomProblems.ForAll(200, 1, 5, Features.All, problem =>
    {
        var model = new ProofModel(problem);
        var bounds = new List<long>();
        new AssignmentBound(model, LoneProof.Unhurried).Run((bound, _) => bounds.Add(bound));
        if (BruteForce.Optimum(problem) is { } optimum)
        {
            Assert.InRange(bounds.Max() + model.ForcedPenalty, 0, optimum);
            Assert.Null(Obstacles.Counted(model, LoneProof.Unhurried));
        }
    });

    [Fact]
    public void An_unfinished_check_never_overstates() => RandomProblems.ForAll(400, 2, 9, Features.All, problem =>
    {
        var (model, random) = (new ProofModel(problem), new Random(1));
        foreach (var window in model.Windows.SelectMany(window => Enumerable.Repeat(window, 20)))
        {
            int[] cycle = [.. model.FirstNode.Zip(model.FirstNode.Skip(1), random.Next)];
            random.Shuffle(cycle);
            int[] path = [.. Enumerable.Range(0, window.Reach).Select(place => cycle[place % cycle.Length])];
            var times = window.Rule.Times(Array.ConvertAll(path, node => model.Nodes[node]));
            var outlooks = Enumerable.Range(1, path.Length).Select(length => window.Look(path.AsSpan(0, length))).ToList();

            Assert.Equal(new(times, Settled: true), outlooks[^1]);
            var least = outlooks.ConvertAll(outlook => outlook.Least);
            Assert.Equal(least.Order(), least);
            Assert.All(outlooks.Where(outlook => outlook.Settled), outlook => Assert.Equal(times, outlook.Least));
        }
    });

    [Fact]
    public void The_largest_weights_beside_the_smallest_lose_no_hundredth() => RandomProblems.ForAll(60, 3, 6, Features.All, problem =>
    {
        Problem extreme = problem with
        {
            Rules = [.. problem.Rules.Select((rule, i) => rule with { Weight = i % 2 == 0 ? 1_000_000_000_00 - i : i })],
        };

        Assert.Equal(BruteForce.Optimum(extreme), LoneProof.Of(extreme).BestPenalty);
    });

    [Theory]
    [InlineData(new long[] { 6, 10, 15 })]
    [InlineData(new long[] { 40, 100, 0, 40 })]
    [InlineData(new long[] { 7 })]
    public void Bounds_round_to_the_nearest_sums_of_weights(long[] weights)
    {
        var sums = weights.Aggregate(new[] { 0L }.AsEnumerable(), (made, weight) =>
            made.SelectMany(sum => Enumerable.Range(0, 50).Select(times => sum + (times * weight))).Distinct()).ToList();
        var reachable = new ReachablePenalties(weights);

        Assert.All(Enumerable.Range(1, 200), value =>
        {
            Assert.Equal(sums.Where(sum => sum >= value).Min(), reachable.AtLeast(value));
            Assert.Equal(sums.Where(sum => sum < value).Max(), reachable.Below(value));
        });
    }
}
