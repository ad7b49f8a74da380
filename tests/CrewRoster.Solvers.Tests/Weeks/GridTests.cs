using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Weeks;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Tests.Weeks;

public class GridTests
{
    private static readonly SolverOptions Brief = new() { Method = Method.Genetic, MaxGenerations = 2, Seed = 1 };

    [Fact]
    public void A_grid_scores_as_the_rules_do_after_any_moves_and_undos() => RandomGrids.ForAll(150, random =>
    {
        var cycle = RandomGrids.Grid(random, random.Next(2, 7));
        var problem = RandomGrids.Problem(random, cycle) with { Likeness = null };
        var kinds = CellKinds.Of(cycle, [.. problem.Rules, .. problem.Limits]);
        var grid = new Grid(new(kinds, Column.Of(problem)), kinds.CellsOf(cycle));
        for (var move = 0; move < 20; move++)
        {
            var (first, apart, length) = (random.Next(grid.Length), kinds.Period * random.Next(1, cycle.Crews), random.Next(1, 8));
            for (var day = first; day < first + length; day++)
            {
                var (one, other) = (grid[day % grid.Length], grid[(day + apart) % grid.Length]);
                grid.Write(day % grid.Length, other);
                grid.Write((day + apart) % grid.Length, one);
            }

            grid.Rescore(first, (first + apart) % grid.Length, length, double.MaxValue);
            (random.Next(3) == 0 ? (Action)grid.Ledger.Undo : grid.Ledger.Keep)();

            var now = kinds.CycleOf(grid.Cells);
            Assert.Equal((problem.Penalty(now), problem.Excess(now)), grid.Ledger.Score());
        }
    });

    [Fact]
    public void No_duty_changes_its_weekday_or_is_lost_or_doubled() => RandomGrids.ForAll(60, random =>
    {
        var cycle = RandomGrids.Grid(random, random.Next(1, 9));

        var found = Solver.Solve(RandomGrids.Problem(random, cycle), Brief, null, default);

        if (found.Roster is { } links)
        {
            var days = new Cycle(links).LayOut();
            Assert.Equal(cycle.Days, days.Count);
            Assert.Equal(cycle.CountBy(link => link.Duty).ToDictionary(), links.CountBy(link => link.Duty).ToDictionary());
            Assert.All(days.Where(day => day.Duty is not null), day => Assert.Equal(day.Duty!.Slot!.Day, (day.Day - 1) % day.Duty.Slot.Period));
        }
    });

    [Fact]
    public void Improve_worsens_no_figure_and_keeps_spare_and_ties()
    {
        var improved = 0;
        RandomGrids.ForAll(40, random =>
        {
            var inUse = RandomGrids.Grid(random, random.Next(3, 9));
            var problem = new Improvement(inUse).Under(Profiles.Weekly);

            var after = new Cycle(Solver.Solve(problem, Brief, null, default).Roster!);

            Assert.All(WorseWhenHigher(after).Zip(WorseWhenHigher(inUse)), figure => Assert.False(figure.First > figure.Second));
            Assert.Equal(SpareDays(inUse), SpareDays(after));
            Assert.InRange(Ties(after), Ties(inUse), int.MaxValue);
            improved += problem.Penalty(after) < problem.Penalty(inUse) ? 1 : 0;
        });
        Assert.InRange(improved, 35, 40);
    }

    [Fact]
    public void A_long_roster_is_improved_in_every_part()
    {
        var inUse = RandomGrids.Grid(new(5), crews: 200, step: 1);
        var improvement = new Improvement(inUse);

        var after = new Cycle(Solver.Solve(improvement.Under(Profiles.Weekly), Brief with { MaxGenerations = 105 }, null, default).Roster!);

        Assert.Equal(10, improvement.Likeness.Compare(after).Days.DistinctBy(day => (day - 1) / 140).Count());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_seed_and_a_number_of_generations_repeat_a_search(int threads)
    {
        var problem = new Improvement(RandomGrids.Grid(new(3), crews: 12)).Under(Profiles.Weekly);
        var options = Brief with { MaxGenerations = 8, Threads = threads };

        Assert.Equal(Solver.Solve(problem, options, null, default).Roster, Solver.Solve(problem, options, null, default).Roster);
    }

    [Fact]
    public void A_cancelled_search_gives_the_best_that_it_reported_or_better()
    {
        var problem = new Improvement(RandomGrids.Grid(new(4), crews: 30)).Under(Profiles.Weekly);
        using var cancel = new CancellationTokenSource();
        var reported = long.MaxValue;
        void Note(SolverProgress progress)
        {
            Assert.Equal(problem.Penalty(progress.Best), reported = progress.BestPenalty);
            if (progress.Generation == 2)
            {
                cancel.Cancel();
            }
        }

        var found = Solver.Solve(problem, new() { TimeLimit = TimeSpan.FromMinutes(5) }, Note, cancel.Token);

        Assert.Equal((StopReason.Cancelled, 2), (found.StopReason, found.Generations));
        Assert.InRange(found.Penalty, 0, reported);
    }

    private static int?[] WorseWhenHigher(Cycle cycle)
    {
        var figures = WeekFigures.Of(cycle);
        return
        [
            -figures.ShortestRestMinutes, figures.RestsUnderTwelveHours, figures.LongestStretchDays, figures.MostDaysInWeek, figures.MostMinutesInWeek,
            figures.MostMinutesInSevenDays, figures.LoneRestDays, figures.LoneWorkingDays, figures.LongestNightRun, figures.BackwardRotations,
            -figures.WeekendsOff, -figures.BreaksOfThreeDays, (int)Profiles.Weekly[0].Count(cycle),
        ];
    }

    private static IEnumerable<int> SpareDays(Cycle cycle) => cycle.LayOut().Where(day => day.Duty?.Untimed == true).Select(day => day.Day);

    private static int Ties(Cycle cycle) => cycle.Where((link, place) => link.IsTiedTo(cycle[(place + 1) % cycle.Count])).Count();
}
