using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Genetic;

public sealed class GeneticSolverTests
{
    private static readonly SolverOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(2), Seed = 1 };
    private static readonly Problem Depot = new(RandomProblems.Duties(new Random(5), 30), Profiles.Paper);

    [Fact]
    public void Finds_the_optimum_of_small_problems_of_every_kind() => RandomProblems.ForAll(150, 1, 6, Features.All, problem =>
    {
        var optimum = BruteForce.Optimum(problem);
        var result = Solve(problem, Patient with { TargetPenalty = optimum, MaxGenerations = optimum is null ? 5 : 2000 });

        Assert.Equal(optimum, result.Roster is null ? null : result.Penalty);
        if (optimum is not null)
        {
            RosterAssert.Solves(problem, result);
        }
    });

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_same_seed_threads_and_generations_give_the_same_roster(int threads)
    {
        var options = Patient with { Threads = threads, MaxGenerations = 25 };

        var (first, second, other) = (Solve(Depot, options), Solve(Depot, options), Solve(Depot, options with { Seed = 2 }));

        Assert.Equal((StopReason.GenerationLimit, 25), (first.StopReason, first.Generations));
        Assert.Equal(first.Roster, second.Roster);
        Assert.Equal(first.MovesScored, second.MovesScored);
        Assert.NotEqual(first.MovesScored, other.MovesScored);
    }

    [Fact]
    public void The_best_never_gets_worse_even_across_a_restart()
    {
        var seen = new List<SolverProgress>();

        var result = GeneticSolver.Solve(Depot, Patient with { StallGenerations = 400 }, seen.Add, default);

        Assert.Equal(StopReason.Stalled, result.StopReason);
        Assert.Equal(Enumerable.Range(1, seen.Count), seen.Select(progress => (int)progress.Generation));
        Assert.All(seen.Zip(seen.Skip(1)), pair => Assert.True(pair.Second.BestPenalty <= pair.First.BestPenalty));
        Assert.All(seen, progress => Assert.True(progress.MeanPenalty >= progress.BestPenalty && progress.Diversity is >= 0 and <= 1));
        Assert.Equal(seen[^1].BestPenalty, result.Penalty);
    }

    [Fact]
    public void Stops_at_the_target()
    {
        var target = Depot.Penalty(Depot.Links) / 2;

        var result = Solve(Depot, Patient with { TargetPenalty = target });

        Assert.Equal(StopReason.TargetReached, result.StopReason);
        Assert.InRange(result.Penalty, 0, target);
    }

    [Fact]
    public void Cancelling_keeps_the_best_so_far()
    {
        using var cancellation = new CancellationTokenSource();

        var result = GeneticSolver.Solve(Depot, Patient, _ => cancellation.Cancel(), cancellation.Token);

        Assert.Equal((StopReason.Cancelled, 1), (result.StopReason, result.Generations));
        RosterAssert.Solves(Depot, result);
    }

    [Fact]
    public void With_no_time_at_all_the_start_comes_back()
    {
        var start = Solve(Depot, Patient with { MaxGenerations = 3 }).Roster;

        var result = Solve(Depot with { Start = start }, Patient with { TimeLimit = TimeSpan.Zero });

        Assert.Equal((StopReason.TimeLimit, start), (result.StopReason, result.Roster));
    }

    [Fact]
    public void With_no_time_and_no_start_the_own_order_is_still_bettered()
    {
        var result = Solve(Depot, Patient with { TimeLimit = TimeSpan.Zero });

        RosterAssert.Solves(Depot, result);
        Assert.InRange(result.Penalty, 0, Depot.Penalty(Depot.Links) - 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void A_few_identical_duties_end_without_waiting_for_the_clock(int count)
    {
        var problem = new Problem([.. Enumerable.Range(0, count).Select(i => new Link(new($"d{i}", 480, 960, 480, 0, 480, 1)))], Profiles.Paper);

        var result = Solve(problem, Patient);

        Assert.Equal((StopReason.Stalled, count * 315_85L), (result.StopReason, result.Penalty));
    }

    [Fact]
    public void The_scale_of_the_weights_does_not_matter()
    {
        var optimum = Solve(Depot, Patient with { StallGenerations = 200 }).Penalty;
        var heavy = Depot with { Rules = [.. Depot.Rules.Select(rule => rule with { Weight = rule.Weight * 100_000 })] };

        var result = Solve(heavy, Patient with { TargetPenalty = optimum * 100_000, MaxGenerations = 2000 });

        Assert.Equal(StopReason.TargetReached, result.StopReason);
    }

    [SkippableTheory]
    [InlineData("janghang-14", 4590_88)]
    [InlineData("main-a-19", 1078_72)]
    [InlineData("main-b-14", 1507_85)]
    [InlineData("main-c-14", 3024_86)]
    [InlineData("saemaul-11", 3215_89)]
    [InlineData("shunting-10", 3622_63)]
    public void Reaches_the_optimum_of_each_stand_in_on_ten_seeds(string name, long optimum)
    {
        var problem = new Problem(PlainCsv.Read(Repo.Shared($"data/made/paper-{name}.csv")), Profiles.Paper);

        Assert.All(Enumerable.Range(1, 10), seed =>
            Assert.Equal(optimum, Solve(problem, Patient with { Seed = (ulong)seed, TargetPenalty = optimum, MaxGenerations = 2000 }).Penalty));
    }

    [SkippableTheory]
    [InlineData("ansim", 14160_88)]
    [InlineData("gyeongsan", 10487_93)]
    [InlineData("sinjeong-branch", 5073_96)]
    [InlineData("sinjeong-main", 4556_63)]
    public void Improves_each_real_roster_as_far_as_a_plain_annealer(string name, long toMatch)
    {
        var problem = new Improvement(new(PlainCsv.Read(Repo.Shared($"data/real/{name}.csv"))), Guard.Strain).Under(Profiles.Paper);

        var result = Solve(problem, Patient with { TargetPenalty = toMatch, MaxGenerations = 2000 });

        RosterAssert.Solves(problem, result);
        Assert.InRange(result.Penalty, 0, toMatch);
    }

    private static SolverResult Solve(Problem problem, SolverOptions options) => GeneticSolver.Solve(problem, options, null, default);
}
