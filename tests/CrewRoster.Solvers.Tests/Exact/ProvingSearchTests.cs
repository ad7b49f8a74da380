using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Exact;

public class ProvingSearchTests
{
    private static readonly SolverOptions Patient = new() { TimeLimit = TimeSpan.FromSeconds(60), Seed = 1 };

    [SkippableTheory]
    [InlineData("paper-shunting-10", 3622_63)]
    [InlineData("paper-saemaul-11", 3215_89)]
    [InlineData("paper-janghang-14", 4590_88)]
    [InlineData("paper-main-b-14", 1507_85)]
    [InlineData("paper-main-c-14", 3024_86)]
    [InlineData("paper-main-a-19", 1078_72)]
    public void Auto_proves_the_known_optima_of_the_made_up_lists(string name, long optimum)
    {
        var result = Solver.Solve(new Problem(PlainCsv.Read(Repo.Shared($"data/made/{name}.csv")), Profiles.Paper), Patient, null, default);

        Assert.Equal((optimum, optimum, StopReason.Proven), (result.Penalty, result.LowerBound, result.StopReason));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Exact_proves_the_practical_profile_with_movable_rest_days_and_improve(int threads)
    {
        var plain = MadeUp(10) with { Rules = Profiles.Practical };
        var movable = plain with { RestRanges = [.. plain.Links.Select(_ => new RestRange(0, 2))] };
        foreach (var problem in new[] { movable, new Improvement(new(plain.Links), Guard.Strain).Under(plain.Rules) })
        {
            var result = Solver.Solve(problem, Patient with { Method = Method.Exact, Threads = threads }, null, default);

            RosterAssert.Solves(problem, result);
            Assert.True(result.ProvenOptimal);
        }
    }

    [Fact]
    public void Many_copies_of_two_duties_are_proven()
    {
        var pair = RandomProblems.Duties(new(4), 2);
        var problem = new Problem([.. Enumerable.Range(0, 24).Select(i => new Link(pair[i % 3 % 2].Duty with { Id = $"{i}" }, pair[i % 3 % 2].RestDays))], Profiles.Paper);

        Assert.True(Solver.Solve(problem, Patient, null, default).ProvenOptimal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_generation_limit_repeats_the_roster_and_still_gives_a_bound(int threads)
    {
        var (problem, options) = (MadeUp(40), Patient with { MaxGenerations = 10, Threads = threads });
        var (first, second) = (Solver.Solve(problem, options, null, default), Solver.Solve(problem, options, null, default));

        Assert.Equal(first.Roster, second.Roster);
        Assert.Equal((10, StopReason.GenerationLimit, first.LowerBound), (second.Generations, second.StopReason, second.LowerBound));
        Assert.InRange(first.LowerBound!.Value, 1, first.Penalty);
    }

    [Fact]
    public void Exact_outlasts_a_generation_limit_and_streams_its_rising_bound()
    {
        var bounds = new List<long>();
        var options = Patient with { Method = Method.Exact, MaxGenerations = 1 };
        var result = Solver.Solve(MadeUp(12), options, progress => bounds.Add(progress.LowerBound!.Value), default);

        Assert.True(result.ProvenOptimal);
        Assert.Equal(bounds.Order(), bounds);
        Assert.True(bounds.Distinct().Count() > 2);
    }

    [Theory]
    [InlineData((int)Method.Auto, 1)]
    [InlineData((int)Method.Auto, 2)]
    [InlineData((int)Method.Exact, 2)]
    public void Cancelling_returns_the_best_roster_and_the_bound_so_far(int method, int threads)
    {
        using var cancel = new CancellationTokenSource();
        var (problem, options) = (MadeUp(80), Patient with { Method = (Method)method, Threads = threads });
        var result = Solver.Solve(problem, options, progress => cancel.CancelAfter(progress.LowerBound > 0 ? 0 : -1), cancel.Token);

        RosterAssert.Solves(problem, result);
        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.InRange(result.LowerBound!.Value, 1, result.Penalty);
    }

    [Fact]
    public void A_solve_cancelled_beforehand_has_a_roster_and_a_bound()
    {
        var result = Solver.Solve(MadeUp(300), Patient, null, new(canceled: true));

        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.InRange(result.LowerBound!.Value, 0, result.Penalty);
    }

    [Fact]
    public void A_failing_listener_fails_the_solve_and_leaves_no_thread_behind() => Assert.Throws<TimeoutException>(
        () => Solver.Solve(MadeUp(80), Patient with { Threads = 2 }, _ => throw new TimeoutException(), default));

    [Fact]
    public void Exact_refuses_what_is_too_large_and_auto_takes_it()
    {
        var problem = MadeUp(501);

        Assert.Equal("exact takes at most 500 duties, and this problem has 501. Use auto, which still gives a lower bound.",
            Solver.Refusal(problem, Method.Exact));
        Assert.Throws<ArgumentException>(() => Solver.Solve(problem, new() { Method = Method.Exact }, null, default));
        Assert.Null(Solver.Refusal(problem, Method.Auto));
        Assert.Null(Solver.Refusal(MadeUp(500), Method.Exact));
    }

    [Fact]
    public void The_prover_never_does_much_work_between_pauses()
    {
        var (problem, last, longest) = (MadeUp(120), 0L, 0L);
        var pace = new Pace(work =>
        {
            (longest, last) = (Math.Max(longest, work - last), work);
            new CancellationToken(work > 100_000_000).ThrowIfCancellationRequested();
        });

        Assert.Throws<OperationCanceledException>(() => Prover.Run(problem, new LoneProof(problem), pace));
        Assert.InRange(longest, 1, 2_000_000);
    }

    private static Problem MadeUp(int duties) => new(RandomProblems.Duties(new(duties), duties), Profiles.Paper);
}
