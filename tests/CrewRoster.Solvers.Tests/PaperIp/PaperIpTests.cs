using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.PaperIp;

public class PaperIpTests
{
    private static readonly SolverOptions Options = new() { Method = Method.PaperIp, TimeLimit = TimeSpan.FromSeconds(60) };

    [Theory]
    [InlineData(40, 5, 7, (int)Features.RunRules)]
    [InlineData(3, 8, 9, (int)Features.RunRules)]
    [InlineData(80, 5, 6, (int)(Features.RunRules | Features.Limits))]
    public void It_equals_brute_force_wherever_it_applies(int count, int fewest, int most, int features)
    {
        var applied = 0;
        RandomProblems.ForAll(count, fewest, most, (Features)features, problem =>
        {
            if (Solver.Refusal(problem, Method.PaperIp) is null)
            {
                applied++;
                var (optimum, result) = (BruteForce.Optimum(problem), Solver.Solve(problem, Options, null, default));
                Assert.Equal((optimum, optimum is null), (result.LowerBound, result.ImpossibleBecause is not null));
                Assert.Equal(optimum, result.Roster is null ? null : problem.Penalty(result.Roster));
            }
        });
        Assert.InRange(applied, Math.Max(1, count / 10), count);
    }

    [Fact]
    public void It_has_a_variable_for_each_arc_and_each_set_that_breaks_a_run_rule()
    {
        // Three of the five have night work, and any four are paid 40 h.
        var duties = Enumerable.Range(0, 5).Select(i => new Link(new($"{i}", 600, 1200, 600, i < 3 ? 30 : 0, 600, 1)));

        Assert.Equal(new ModelSize(20, 1 + 5), Solver.Solve(new Problem([.. duties], Profiles.Paper), Options, null, default).ModelSize);
    }

    [Fact]
    public void It_refuses_by_name_what_it_cannot_honour()
    {
        var plain = MadeUp(8);
        string? Refusal(Problem problem) => Solver.Refusal(problem, Method.PaperIp);

        Assert.Null(Refusal(plain));
        Assert.Contains("cannot honour max-working-days, weekly-hours", Refusal(plain with { Rules = Profiles.Practical }));
        Assert.Contains("cannot honour N", Refusal(plain with { Rules = [new NightRunRule(3, 1, true) { Id = "N", Weight = 1 }] }));
        Assert.Contains("cannot honour L", Refusal(plain with { Rules = [new NightRunRule(8) { Id = "L", Weight = 1 }] }));
        Assert.Contains("cannot move rest days",
            Refusal(plain with { RestRanges = [.. plain.Links.Select(_ => new RestRange(0, 2))] }));
        Assert.Contains("violations of C11", Refusal(plain with { Limits = [Profiles.Paper[10] with { Allowed = 2 }] }));
        Assert.Contains("takes 5 to 100 duties, and this problem has 4", Refusal(MadeUp(4)));
        Assert.Contains("breaks C1, and with 60 duties that model is too large", Refusal(MadeUp(60)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(300)]
    public void Cancelling_stops_it_before_and_during_the_native_search(int milliseconds)
    {
        using var cancel = new CancellationTokenSource(milliseconds);
        var problem = MadeUp(18);
        var result = Solver.Solve(problem, Options, null, cancel.Token);

        RosterAssert.Solves(problem, result);
        Assert.Equal(StopReason.Cancelled, result.StopReason);
        Assert.InRange(result.LowerBound!.Value, 0, result.Penalty);
    }

    [Fact]
    public void A_failing_listener_fails_the_solve_and_not_the_process() =>
        Assert.Throws<TimeoutException>(() => Solver.Solve(MadeUp(6), Options, _ => throw new TimeoutException(), default));

    private static Problem MadeUp(int duties) => new(RandomProblems.Duties(new(duties), duties), Profiles.Paper);
}
