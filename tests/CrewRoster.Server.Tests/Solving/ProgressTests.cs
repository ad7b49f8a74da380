using CrewRoster.Core.Solving;
using CrewRoster.Messages.Mapping;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using CrewRoster.Solvers;
using static CrewRoster.Server.Tests.Mapping.Requests;

namespace CrewRoster.Server.Tests.Solving;

public class ProgressTests
{
    private readonly CheckedSolve solve = RequestMapper.ToSolve(Requests.Solve(duties: 5), Solver.Refusal);
    private Core.Model.Roster? ownOrder;

    [Fact]
    public void A_reader_that_falls_behind_gets_the_first_report_and_the_latest()
    {
        var feed = new SolveFeed(solve);
        feed.Moved(3);
        feed.Moved(2);
        for (var generation = 1; generation <= 1000; generation++)
        {
            feed.Report(At(generation, penalty: 500));
        }

        Assert.Equal(2, feed.Take()!.Queued.Position);
        Assert.Equal(1, feed.Take()!.Progress.Generation);
        Assert.Equal(1000, feed.Take()!.Progress.Generation);
        Assert.Null(feed.Take());
    }

    [Fact]
    public void The_roster_is_sent_when_it_differs_from_the_last_one_sent()
    {
        var feed = new SolveFeed(solve);
        var better = At(3, penalty: 400) with { Best = solve.Only().Links.Reverse().AsRoster() };
        feed.Report(At(1, penalty: 500));
        Assert.Equal("duty-2", feed.Take()!.Progress.BestRoster.Entries[1].DutyId);

        feed.Report(At(2, penalty: 500));
        Assert.Null(feed.Take()!.Progress.BestRoster);

        feed.Report(better);
        feed.Report(better with { Generation = 4 });
        Assert.Equal("duty-5", feed.Take()!.Progress.BestRoster.Entries[1].DutyId);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(199)]
    [InlineData(200)]
    [InlineData(201)]
    [InlineData(398)]
    [InlineData(50_000)]
    public void The_curve_keeps_both_ends_in_at_most_200_points(int changes)
    {
        var log = new ConvergenceLog();
        for (var generation = 1; generation <= changes; generation++)
        {
            log.Add(At(generation, penalty: (changes - generation + 1) * 100));
        }

        var penalties = log.Points().Select(point => point.BestPenalty).ToList();
        Assert.InRange(penalties.Count, Math.Min(changes, 100), 200);
        Assert.Equal((changes, 1), (penalties[0], penalties[^1]));
        Assert.Equal(penalties.OrderDescending().Distinct(), penalties);
    }

    [Theory]
    [InlineData(200, 10, 100)]
    [InlineData(2000, 10, 1599)]
    [InlineData(2000, 2000, 1400)]
    [InlineData(6000, 10, 5399)]
    [InlineData(60_000, 10, 58_999)]
    [InlineData(-5, 10, 0)]
    public void A_search_leaves_time_to_answer(int millisecondsLeft, int duties, int milliseconds) =>
        Assert.Equal(
            milliseconds, Deadlines.TimeToSearch(TimeSpan.FromMilliseconds(millisecondsLeft), duties).TotalMilliseconds, 0.01);

    private RosterProgress At(int generation, long penalty) =>
        new(generation, ownOrder ??= solve.Only().Links.AsRoster(), penalty, penalty, 0.5, TimeSpan.FromMilliseconds(generation));
}
