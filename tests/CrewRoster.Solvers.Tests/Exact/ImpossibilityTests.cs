using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;

namespace CrewRoster.Solvers.Tests.Exact;

public class ImpossibilityTests
{
    private static readonly Link Day = From(9, 17);
    private static readonly Link Night = new(new("", 20 * 60, 30 * 60, 10 * 60, 4 * 60, 10 * 60, 2), 0);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Too_many_night_duties_are_counted(int threads) => Assert.Equal(
        "9 of 14 duties have 2 h of night work or more, so two must be adjacent, which breaks C12.",
        Reason(Legal(Profiles.Paper, (9, Night), (5, Day)), threads));

    [Fact]
    public void As_many_nights_as_days_is_possible() =>
        Assert.True(Solve(Legal(Profiles.Paper, (7, Night), (7, Day))).ProvenOptimal);

    [Fact]
    public void A_duty_that_nothing_may_follow_is_named() => Assert.Equal(
        "Duty 1 breaks C11 whichever duty follows it.", Reason(Legal(Profiles.Paper, (1, From(9, 23)), (4, Day))));

    [Fact]
    public void A_duty_that_may_follow_nothing_is_named() => Assert.Equal(
        "No duty may come before 5, because of C11.", Reason(Legal(Profiles.Paper, (4, Day), (1, From(5, 17)))));

    [Fact]
    public void Duties_that_compete_for_one_successor_are_named() => Assert.Equal(
        "Because of C11, the 2 duties 1 and 2 can be followed only by 1 other (3), and each needs its own.",
        Reason(Legal(Profiles.Paper, (2, From(9, 23)), (1, From(13, 17)), (5, Day))));

    [Fact]
    public void Too_few_rest_days_for_the_stretches_are_counted() => Assert.StartsWith(
        "11 working days with at most 2 blocks of rest days must have more than 5 in a row, which breaks max-working-days.",
        Reason(Movable(Legal(Profiles.Practical, (9, Day), (2, Day with { RestDays = 1 })))));

    [Fact]
    public void Too_few_rest_days_for_the_overnights_are_counted() => Assert.Equal(
        "Keeping rest-after-overnight takes 4 rest days, and the cycle has 3. It needs at least 1 more crew.",
        Reason(Movable(Legal(Profiles.Practical, (3, Night with { RestDays = 1 }), (1, Night), (4, Day)))));

    [Fact]
    public void Two_groups_that_cannot_be_joined_are_proven_impossible() =>
        Assert.Equal("Every order of the 12 duties breaks apart.", Reason(TwoGroups()));

    [Fact]
    public void Finding_nothing_in_time_is_not_called_impossible()
    {
        var result = Solver.Solve(TwoGroups(), new() { TimeLimit = TimeSpan.Zero }, null, default);

        Assert.Null(result.Roster);
        Assert.Null(result.ImpossibleBecause);
        Assert.Equal(StopReason.TimeLimit, result.StopReason);
    }

    private static Link From(int hour, int untilHour) => new(new("", hour * 60, untilHour * 60, 8 * 60, 0, 8 * 60, 1), 0);

    private static Problem TwoGroups()
    {
        var pairs = from a in Enumerable.Range(1, 6) from b in Enumerable.Range(7, 6) select new SuccessionPair($"{a}", $"{b}");
        return Legal([.. Profiles.Paper.Where(rule => !rule.Hard), new SuccessionRule([.. pairs]) { Id = "apart", Hard = true }],
            (12, Day));
    }

    private static Problem Legal(IReadOnlyList<Rule> rules, params (int Count, Link Duty)[] groups) =>
        new([.. groups.SelectMany(group => Enumerable.Repeat(group.Duty, group.Count))
            .Select((duty, i) => new Link(duty.Duty with { Id = $"{i + 1}" }, duty.RestDays))], rules)
        {
            Limits = [.. rules.Where(rule => rule.Hard)],
        };

    private static Problem Movable(Problem problem) =>
        problem with { RestRanges = [.. problem.Links.Select(_ => new RestRange(0, 2))] };

    private static SolverResult Solve(Problem problem, int threads = 1) =>
        Solver.Solve(problem, new() { Threads = threads, TimeLimit = TimeSpan.FromSeconds(60) }, null, default);

    private static string? Reason(Problem problem, int threads = 1)
    {
        var result = Solve(problem, threads);
        Assert.Null(result.Roster);
        Assert.Equal(StopReason.Proven, result.StopReason);
        return result.ImpossibleBecause?.ToString();
    }
}
