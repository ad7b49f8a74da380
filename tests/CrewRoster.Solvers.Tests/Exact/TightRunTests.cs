using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Exact.Branching;
using CrewRoster.Solvers.Exact.Cases;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

/// <summary>Run rules whose range lies so near the average that totals decide much.</summary>
public class TightRunTests
{
    [Fact]
    public void Totals_force_no_more_broken_runs_than_the_best_order_has()
    {
        var beyondOverlap = 0;
        RandomProblems.ForAll(300, 2, 8, Features.None, drawn =>
        {
            var (run, census) = (TightRun(drawn, shortest: 1), new Census(drawn.Links, drawn.Links.Count));
            var forced = run.ForcedBy(census)?.Times ?? 0;
            beyondOverlap += forced > run.ForcedBy(census with { IsOneCycle = false })?.Times ? 1 : 0;

            Assert.InRange(forced, 0, BruteForce.Rosters(drawn).Min(order => run.Count(order)));
        });

        Assert.InRange(beyondOverlap, 10, 300);
    }

    [Theory]
    [InlineData(150, 3, 8, (int)Features.None)]
    [InlineData(80, 5, 7, (int)(Features.RunRules | Features.DayRules | Features.Limits))]
    [InlineData(40, 4, 5, (int)Features.All)]
    public void A_search_that_heeds_totals_loses_no_roster(int count, int fewest, int most, int features) =>
        RandomProblems.ForAll(count, fewest, most, (Features)features, AssertBestIsFound);

    [Theory]
    [InlineData((int)Guard.Strain)]
    [InlineData((int)Guard.Rhythm)]
    [InlineData((int)Guard.Pattern)]
    public void Nor_does_it_under_a_guard(int guard) => RandomProblems.ForAll(12, 5, 6, Features.All, drawn =>
        AssertBestIsFound(new Improvement(new(drawn.Links), (Guard)guard).Under([.. Profiles.Practical.Skip(1)]).Keeping([.. drawn.Limits.OfType<PinnedSuccessionRule>()])));

    [Fact]
    public void Totals_allow_an_order_the_broken_runs_that_it_has_and_seldom_fewer()
    {
        var (asked, refused) = (0, 0);
        RandomProblems.ForAll(40, 7, 8, Features.None, drawn =>
        {
            var run = TightRun(drawn, shortest: 4);
            var proof = LoneProof.Against(new(drawn.Links, [run]), 1_000_000_00);
            var relaxation = Relaxation.First(proof, new(run, 400_000));
            if (relaxation.Runs is null)
            {
                // With so few values the graph charges the rule from the start.
                return;
            }

            var (graph, counter) = (relaxation.Graph, relaxation.Runs.Counter);
            var totals = Enumerable.Range(0, 8).Select(most => RunTotals.Of(proof.Model, graph, relaxation.Runs with { Most = most }, proof.Pace)!).ToList();
            int ArcTo(int state, int duty) => Array.FindIndex(graph.Target, graph.FirstArc[state], target => graph.NodeOf[target] == duty);
            foreach (var order in BruteForce.Rosters(drawn).Where((_, index) => index % 7 == 0).Select(roster => roster.Select(link => drawn.Links.Index().First(duty => duty.Item == link).Index).ToArray()))
            {
                // Going round twice leaves the state with nothing of where the walk began.
                var start = order.Concat(order).Aggregate(Array.IndexOf(graph.NodeOf, order[^1]), (state, duty) => graph.Target[ArcTo(state, duty)]);
                bool Passes(RunTotals limit)
                {
                    limit.Begin(start, [order[^1]]);
                    var (state, counted, passes) = (start, 0, true);
                    for (var place = 0; place < order.Length; place++)
                    {
                        passes &= limit.Allows(state, order.Length - 1 - place, order[place..^1].Sum(limit.ValueOf), counted);
                        var arc = ArcTo(state, order[place]);
                        (state, counted) = (graph.Target[arc], counted + relaxation.Prices.Mixes[graph.MixOf(arc)][counter]);
                    }

                    return passes;
                }

                var broken = (int)run.Count([.. order.Select(duty => drawn.Links[duty])]);
                Assert.True(broken == totals.Count || Passes(totals[broken]));
                (asked, refused) = broken == 0 ? (asked, refused) : (asked + 1, refused + (Passes(totals[broken - 1]) ? 0 : 1));
            }
        });

        Assert.InRange(refused, 1 + (asked / 2), asked);
    }

    [Fact]
    public void Searches_that_take_turns_with_one_memory_do_not_mislead_each_other() => RandomProblems.ForAll(30, 7, 7, Features.RunRules | Features.DayRules, problem =>
    {
        var (optimum, deadEnds) = (BruteForce.Optimum(problem)!.Value, new DeadEnds());
        deadEnds.Reserve(10_000);
        var searches = Enumerable.Range(1, 2).Select(margin =>
        {
            // The first seeks a roster that does not exist, and so meets only dead ends.
            var proof = LoneProof.Against(problem, optimum + margin - 1);
            var relaxation = Relaxation.First(proof);
            var costs = relaxation.Cool(coldest: margin);
            var attempt = new Attempt(relaxation.Bound, _ => costs, relaxation.Windows, Scouts: false, Runs: null);
            return (Proof: proof, Costs: costs, Search: new BranchAndBound(proof, costs, attempt, new(proof.Model, new Twins(proof.Model, proof.Pace)), deadEnds, proof.MostWanted));
        }).ToList();

        for (var work = 2000; searches.Count(one => one.Search.Exhaust(work)) < searches.Count; work += work / 2)
        {
            Assert.All(searches, one => Assert.True(one.Search.CanGoOn));
        }

        Assert.Equal(optimum, searches[1].Proof.BestPenalty);
        searches[0].Costs.Pruned(optimum, searches[0].Proof.Pace);
        Assert.False(searches[0].Search.CanGoOn);
    });

    private static RunHoursRule TightRun(Problem drawn, int shortest)
    {
        var random = new Random(drawn.Links.Sum(link => link.Paid));
        var length = random.Next(shortest, 6);
        var average = drawn.Links.Sum(link => link.Paid) * length / drawn.Links.Count;
        var least = random.Next(3) > 0 ? average + random.Next(-150, 40) : (int?)null;
        var most = least is null || random.Next(2) > 0 ? Math.Max(least ?? 0, average + random.Next(-40, 250)) : (int?)null;
        return new(length, Measure.Paid, least, most) { Id = "tight", Weight = 315_85 };
    }

    // The case's limit is a random roster's count, and the graph has few ranges or all.
    private static void AssertBestIsFound(Problem drawn)
    {
        var (run, random) = (TightRun(drawn, shortest: 4), new Random(drawn.Links[0].Paid));
        var problem = drawn with { Rules = [run, .. drawn.Rules] };
        var rosters = BruteForce.Rosters(problem).Where(roster => problem.Excess(roster) == 0).Select(roster => (Broken: (int)run.Count(roster), Penalty: problem.Penalty(roster))).ToList();
        if (rosters.Count == 0)
        {
            return;
        }

        var most = Math.Min(rosters[random.Next(rosters.Count)].Broken, rosters.Min(roster => roster.Broken) + 1);
        var optimum = rosters.Where(roster => roster.Broken <= most).Min(roster => roster.Penalty);
        var proof = LoneProof.Against(problem, optimum + 1);
        var whole = Relaxation.First(proof, new(run, random.Next(2) == 0 ? 300 : 400_000));
        whole.Cool();
        var only = new Case(whole.Runs is { } runs ? whole.Within(proof, runs.Counter, whole.Ranges[runs.Counter] with { Most = most }) : whole, new(proof));
        while (!proof.IsComplete)
        {
            only.Round(CaseTree.MostArcs, isTrial: false);
        }

        Assert.InRange(proof.BestPenalty!.Value, 0, optimum);
    }
}
