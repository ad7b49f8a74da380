using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.PaperGa;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.PaperGa;

public sealed class PaperGaTests
{
    private static readonly SolverOptions Options = new() { Method = Method.PaperGa, TimeLimit = TimeSpan.FromMinutes(2), Seed = 1 };
    private static readonly Problem Depot = new(RandomProblems.Duties(new Random(5), 14), Profiles.Paper);

    [Fact]
    public void Operators_keep_permutations() => RandomProblems.ForAll(300, 1, 30, Features.RunRules, problem =>
    {
        var random = new Rng(9);
        int[] all = [.. Enumerable.Range(0, problem.Links.Count)], first = [.. all], second = [.. all];
        random.Shuffle(first);
        random.Shuffle(second);

        var child = EdgeRecombination.Cross(first, second, ref random);

        Assert.Equal(first[0], child[0]);
        Assert.Equal(all, child.Order());
        Assert.Equal(all, new GuidedInsertion(problem).Mutate(child, ref random).Order());
    });

    [Fact]
    public void Crossover_follows_a_neighbour_that_both_parents_share()
    {
        var random = new Rng(1);

        Assert.Equal([0, 1, 2], EdgeRecombination.Cross([0, 1, 2, 3, 4, 5, 6], [2, 1, 0, 4, 6, 3, 5], ref random)[..3]);
    }

    [Fact]
    public void Mutation_favours_leaving_a_broken_run_and_avoids_making_one()
    {
        var duties = Enumerable.Range(0, 7).Select(i => new Link(new($"d{i}", 480, 960, 480, i < 3 ? 60 : 0, 480, 1)));
        var mutation = new GuidedInsertion(new Problem([.. duties], [.. Profiles.Paper.Where(rule => rule.Id == "C5")]));

        Assert.Equal([1, 2, 1, 1, 1, 1, 1], mutation.TakingOdds([0, 1, 2, 3, 4, 5, 6]));
        Assert.Equal([1, 1, 1, 2, 2, 2], mutation.PlacingOdds([0, 1, 3, 4, 5, 6], 2));
    }

    [Fact]
    public void Runs_the_paper_s_thousand_generations_repeatably()
    {
        var seen = new List<SolverProgress>();

        var result = Solver.Solve(Depot, Options, seen.Add, default);

        RosterAssert.Solves(Depot, result);
        Assert.Equal((StopReason.GenerationLimit, 1000), (result.StopReason, seen.Count));
        Assert.InRange(result.Penalty, 0, seen[0].BestPenalty - 1);
        Assert.Equal(result.Roster, Solver.Solve(Depot, Options, null, default).Roster);
    }

    [Fact]
    public void With_both_rates_at_zero_it_never_betters_its_first_population()
    {
        var seen = new List<SolverProgress>();

        Solver.Solve(Depot, Options with { PaperGa = new(10, 0, 0), MaxGenerations = 200 }, seen.Add, default);

        Assert.Equal((seen[0].BestPenalty, seen[0].MeanPenalty), (seen[^1].BestPenalty, seen[^1].MeanPenalty));
    }

    [Fact]
    public void Keeps_pins()
    {
        var pinned = Depot with { Limits = [new PinnedSuccessionRule(new Dictionary<string, string> { ["d7"] = "d2" }) { Id = "pin" }] };

        RosterAssert.Solves(pinned, Solver.Solve(pinned, Options with { MaxGenerations = 50 }, null, default));
    }

    [Fact]
    public void Refuses_movable_rest_days() =>
        Assert.Contains("rest days", Solver.Refusal(RandomProblems.Create(1, 6, Features.MovableRest), Method.PaperGa), StringComparison.Ordinal);
}
