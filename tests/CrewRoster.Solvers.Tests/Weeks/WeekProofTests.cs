using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Weeks;
using CrewRoster.Solvers.Weeks;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Tests.Weeks;

public class WeekProofTests
{
    private const int MostArrangements = 700;

    private static readonly SolverOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(5) };

    [Fact]
    public void Proofs_equal_brute_force()
    {
        var outcomes = new HashSet<bool>();
        ForSmallProblems(80, (problem, least) =>
        {
            var found = Solver.Solve(problem, Patient, null, default);

            Assert.Equal(least is null, found.ImpossibleBecause is not null);
            Assert.Equal(StopReason.Proven, found.StopReason);
            Assert.Equal((least, least), (found.Roster is null ? null : problem.Penalty(found.Roster), found.LowerBound));
            outcomes.Add(least is null);
        });
        Assert.Equal(2, outcomes.Count);
    }

    // Annealing finds these optima at once, which would hide a bound that is too high.
    [Fact]
    public void The_proof_alone_never_passes_the_optimum_and_reaches_it() => ForSmallProblems(80, (problem, least) =>
    {
        var kinds = CellKinds.Of(problem.Links, [.. problem.Rules, .. problem.Limits]);
        var bound = WeekBound.For(problem, new(kinds, Column.Of(problem)), new Frame(problem, kinds), 1, new(Patient, default));
        var best = long.MaxValue;
        while (bound.Now < best)
        {
            best = bound.Proof!.Run(100, best)?.Penalty ?? best;
        }

        Assert.Equal((least ?? long.MaxValue, least ?? long.MaxValue), (best, bound.Now));
    });

    [Fact]
    public void Flows_find_a_legal_grid_exactly_when_there_is_one()
    {
        var outcomes = new HashSet<string?>();
        RandomGrids.ForAll(80, random =>
        {
            var (crews, shifts) = (random.Next(2, 4), random.Next(1, 3));
            var duties = Shifts([.. Enumerable.Range(0, shifts).Select(_ => Enumerable.Range(0, 7).Select(day => random.Next(day == 0 ? 1 : 0, (crews / shifts) + 1)).ToArray())]);
            var (fewestOn, fewestOff) = (random.Next(1, 4), random.Next(1, 3));
            var problem = new WeekPlan(crews).For(duties, Blocks(fewestOn, fewestOn + random.Next(1, 6), fewestOff, fewestOff + random.Next(2, 8))).AsMeant();
            var grids = RandomGrids.Arrangements(new(problem.Links)).Take(MostArrangements).ToList();
            if (grids.Count < MostArrangements)
            {
                var found = Solver.Solve(problem, Patient, null, default);
                Assert.Equal((grids.Exists(problem.IsLegal), StopReason.Proven), (found.Roster is { } roster && problem.IsLegal(roster), found.StopReason));
                outcomes.Add(found.ImpossibleBecause?.Code);
            }
        });
        Assert.Superset(new HashSet<string?> { null, "EVERY_GRID_BREAKS" }, outcomes);
    }

    [Fact]
    public void Sixteen_hundred_employees_get_a_legal_grid_from_flows_alone()
    {
        var duties = Shifts([600, 600, 600, 600, 600, 400, 400], [500, 500, 500, 500, 500, 400, 300]);
        var problem = new WeekPlan(1600).For(duties, Blocks(3, 6, 2, 4));

        var found = Solver.Solve(problem, Patient, null, default);

        Assert.Equal((0, 0, duties.Count), (problem.Penalty(found.Roster!), found.Generations, found.Roster!.Count));
    }

    [Fact]
    public void A_flow_that_cannot_be_joined_into_one_cycle_is_no_roster()
    {
        // Five days on and two off bring each week back to its own start, so the two kinds of week never meet.
        var problem = new WeekPlan(20).For(Shifts([10, 10, 20, 20, 20, 10, 10]), Blocks(5, 5, 2, 2));

        Assert.Equal("EVERY_GRID_BREAKS.by-its-days", Solver.Solve(problem, Patient, null, default).ImpossibleBecause?.Key);
    }

    [Fact]
    public void Too_few_weeks_are_refused_by_counting()
    {
        var problem = new WeekPlan(12).For(Shifts([9, 9, 9, 9, 9, 9, 14]), Profiles.Weekly);

        Assert.Equal("Sunday has 14 duties, and 12 weeks hold 12. It takes at least 14 weeks.", $"{Solver.Solve(problem, Patient, null, default).ImpossibleBecause}");
    }

    [Fact]
    public void The_fewest_weeks_are_legal_and_one_fewer_is_not()
    {
        // 70 duties with two days off after at most five need 98 days, but such weeks cannot be joined.
        var (duties, rules) = (Shifts([10, 10, 10, 10, 10, 10, 10]), Blocks(1, 5, 2, 4));

        var found = Solver.Solve(new WeekPlan(null).For(duties, rules), Patient, null, default);

        Assert.Equal((15, "FEWEST_WEEKS"), (new Cycle(found.Roster!).Weeks, Assert.Single(found.Notes).Key));
        Assert.All(rules, rule => Assert.Equal(0, rule.Count(found.Roster!)));
    }

    [Fact]
    public void A_rule_that_no_number_of_weeks_can_keep_is_named()
    {
        Rule[] rules = [new LongestDutyRule(DutyChoice.All, Measure.Span, 60) { Id = "short", Weight = 1, Hard = true }];

        var found = Solver.Solve(new WeekPlan(null).For(Shifts([1, 1, 1, 1, 1, 0, 0]), rules), Patient, null, default);

        Assert.Matches("^No grid of 1 to 8 weeks is legal.*breaks short", $"{found.ImpossibleBecause}");
    }

    private static void ForSmallProblems(int count, Action<Problem, long?> check) => RandomGrids.ForAll(count, random =>
    {
        var grid = RandomGrids.Grid(random, crews: random.Next(1, 4));
        while (RandomGrids.Arrangements(grid).Skip(MostArrangements).Any())
        {
            grid = RandomGrids.Grid(random, crews: random.Next(2, 4));
        }

        var problem = RandomGrids.Problem(random, grid);
        check(problem, RandomGrids.Arrangements(grid).Where(cycle => problem.Excess(cycle) == 0).Min(cycle => (long?)problem.Penalty(cycle)));
    });

    private static List<Duty> Shifts(params int[][] demand) =>
    [
        .. demand.SelectMany((days, shift) => days.SelectMany((count, day) => Enumerable.Repeat(
            DutyDefaults.Complete($"{"DN"[shift]}", 360 + (shift * 960), 840 + (shift * 960)) with { Days = 1, Slot = new(day) }, count))),
    ];

    private static Rule[] Blocks(int fewestOn, int mostOn, int fewestOff, int mostOff) =>
    [
        .. new Rule[]
        {
            new MinWorkingDaysRule(fewestOn), new MaxWorkingDaysRule(mostOn), new MinRestBlockRule(fewestOff), new MaxRestBlockRule(mostOff),
            new ClassRunRule(new("overnight"), 2, 4), new ForbiddenSequenceRule(["overnight", "day"]),
        }.Select((rule, id) => rule with { Id = $"r{id}", Weight = 1, Hard = true }),
    ];
}
