using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Groups.Splitting;
using CrewRoster.Solvers.Tests.Support;
using CrewRoster.Solvers.Tests.Weeks;

namespace CrewRoster.Solvers.Tests.Groups;

/// <summary>Two groups of any size, against every split. A debug build also checks each best roster's running cost.</summary>
public class SplitSearchTests
{
    private static readonly SolverOptions Briefly = new() { Method = Method.Genetic, MaxGenerations = 1, TimeLimit = TimeSpan.FromMinutes(1) };

    [Fact]
    public void A_daily_split_finds_the_optimum_and_is_bounded_below_it() => RandomProblems.ForAll(40, 4, 6, Features.All, whole =>
    {
        var problem = InTwo(whole, new(whole.Links.Take(2)), new(whole.Links.Skip(2)), new(1, 99));
        var optimum = BruteForce.Rosters(whole)
            .SelectMany(order => Enumerable.Range(2, order.Length - 3).Select(cut => new Roster([new(order[..cut]), new(order[cut..])])))
            .Where(problem.Admits).Min(roster => (long?)problem.Penalty(roster));

        var result = Solver.Solve(problem, Briefly, null, default);
        var (bound, impossible) = SplitBound.Of(problem.Split!, new(Briefly, default));

        Assert.Equal(optimum, result.Roster is null ? null : problem.Penalty(result.Roster));
        Assert.True(optimum is null || (impossible is null && bound <= optimum));
    });

    [Fact]
    public void Two_short_duties_break_fewer_runs_in_a_cycle_of_their_own_than_one_cycle_could()
    {
        Link[] duties = [.. Enumerable.Range(0, 8).Select(i => new Link(new($"d{i}", 8 * 60, 18 * 60, 8 * 60, 0, i < 2 ? 9 * 60 : 10 * 60, 1), 0))];
        var run = new RunHoursRule(4, Measure.Paid, 40 * 60, null) { Id = "run", Weight = 100 };
        var problem = InTwo(new(duties, [run]), new(duties[..2]), new(duties[2..]), new(1, 99));

        Assert.Equal(4, run.ForcedBy(new(duties, 0))!.Times);
        Assert.Equal(200, problem.Penalty(new Roster([new(duties[..2]), new(duties[2..])])));
        Assert.Equal(200, SplitBound.Of(problem.Split!, new(Briefly, default)).Bound);
    }

    [Fact]
    public void A_week_split_keeps_every_duty_on_its_day_and_is_bounded_below_its_best() => RandomGrids.ForAll(12, random =>
    {
        var grid = RandomGrids.Grid(random, crews: 2, step: 1);
        var whole = new Problem(grid, RandomGrids.Problem(random, grid).Rules);
        var splits = RandomGrids.Arrangements(grid).Select(cycle => cycle.LayOut().Select(day => day.Duty).Chunk(Slot.Week).ToList())
            .Where(weeks => weeks.TrueForAll(week => week.Count(duty => duty is not null) >= Split.FewestDuties))
            .Select(weeks => new Roster([.. weeks.Select(week => Cycle.OfCells(week))])).ToList();
        if (splits is not [var first, ..])
        {
            return;
        }

        var problem = InTwo(whole, first.Cycles[0], first.Cycles[1], new(Slot.Week, Slot.Week));
        var found = Solver.Solve(problem, Briefly, null, default).Roster!;

        Assert.Equal(splits.Min(problem.Penalty), problem.Penalty(found));
        Assert.InRange(SplitBound.Of(problem.Split!, new(Briefly, default)).Bound, 0, problem.Penalty(found));
        Assert.Equal(grid.CountBy(link => link.Duty).ToDictionary(), found.Links.CountBy(link => link.Duty).ToDictionary());
        Assert.All(found.Cycles.SelectMany(cycle => cycle.LayOut()), day => Assert.True(day.Duty is null || day.Duty.Slot!.Day == day.Day - 1));
    });

    private static RosterProblem InTwo(Problem whole, Cycle one, Cycle other, DayRange days) =>
        new([new("1", new(one, whole.Rules) { Limits = whole.Limits }), new("2", new(other, whole.Rules) { Limits = whole.Limits })])
        {
            Split = new(whole, [days, days], new Dictionary<Share, double>()),
        };
}
