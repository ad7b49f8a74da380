using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.LocalSearch;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Genetic;

public sealed class MoveTests
{
    private const long AnyChange = long.MaxValue / 8;

    [Theory]
    [InlineData(nameof(OrExchange))]
    [InlineData(nameof(CrossExchange))]
    [InlineData(nameof(RestShift))]
    [InlineData(nameof(DaySwap))]
    public void Each_change_equals_a_full_rescore(string kind)
    {
        var made = 0;
        RandomProblems.ForAll(300, 1, 24, Features.All, problem =>
        {
            var costs = new CompiledCosts(problem);
            made += MakeMoves(kind, costs, (roster, cost) =>
            {
                var duties = costs.Variants.Decode(roster);
                RosterAssert.Solves(problem with { Limits = [] }, new SolverResult(duties, cost % costs.LimitWeight, StopReason.Stalled));
                Assert.Equal(problem.Excess(duties) > 0, cost >= costs.LimitWeight);
            });
        });
        Assert.InRange(made, 1000, int.MaxValue);
    }

    [Theory]
    [InlineData(nameof(OrExchange))]
    [InlineData(nameof(CrossExchange))]
    public void Softened_changes_equal_a_fresh_load(string kind)
    {
        var made = 0;
        RandomProblems.ForAll(150, 3, 24, Features.RunRules | Features.Limits, problem =>
        {
            foreach (var shape in new[] { RunShape.Slope, RunShape.Ramp })
            {
                var costs = new CompiledCosts(problem).Softened(700_00, shape);
                var fresh = NewTour(costs, out _);
                made += MakeMoves(kind, costs, (roster, cost) =>
                {
                    fresh.Load(roster);
                    Assert.Equal(fresh.Cost, cost);
                });
            }
        });
        Assert.InRange(made, 1000, int.MaxValue);
    }

    [Theory]
    [InlineData(nameof(DaySwap), true)]
    [InlineData(nameof(DaySwap), false)]
    [InlineData(nameof(OrExchange), false)]
    [InlineData(nameof(CrossExchange), false)]
    [InlineData(nameof(RestShift), false)]
    public void No_move_hides_a_changed_cell_or_breaks_the_pattern(string kind, bool samePattern)
    {
        var (within, over) = (0, 0);
        RandomImprovements.ForAll(60, 20, samePattern ? Guard.Pattern : Guard.Strain, limitChanges: true, withPins: false, (improvement, problem) =>
        {
            var costs = new CompiledCosts(problem with { Limits = [] });
            var fresh = NewTour(costs, out _);
            MakeMoves(kind, costs, (roster, cost) =>
            {
                var cycle = costs.Variants.Decode(roster);
                var excess = improvement.Likeness.Excess(cycle);
                fresh.Load(roster);
                Assert.Equal(0, (improvement.Likeness with { MostChangedCells = null }).Excess(cycle));
                Assert.InRange(cost / costs.LimitWeight, excess, improvement.InUse.Days);
                Assert.Equal(excess > 0, fresh.Cost >= costs.LimitWeight);
                (within, over) = cost < costs.LimitWeight ? (within + 1, over) : (within, over + 1);
            });
        });
        Assert.InRange(Math.Min(within, over), 30, int.MaxValue);
    }

    [Fact]
    public void Rotation_changes_no_cost() => RandomProblems.ForAll(200, 1, 16, Features.All, problem =>
    {
        var costs = new CompiledCosts(problem);
        var (tour, own) = (NewTour(costs, out _), costs.Variants.Own);
        var cost = tour.Cost;
        for (var turn = 1; turn < own.Length; turn++)
        {
            tour.Load([.. own[turn..], .. own[..turn]]);
            Assert.Equal(cost, tour.Cost);
        }
    });

    [Fact]
    public void Local_search_allocates_nothing()
    {
        var duties = RandomProblems.Duties(new Random(1), 60);
        var costs = new CompiledCosts(new Problem(duties, Profiles.Practical) { RestRanges = [.. duties.Select(_ => new RestRange(0, 3))] });
        var annealer = new Annealer(costs, Candidates.Build(costs, () => false)!, () => false);
        int[] roster = [.. costs.Variants.Own];
        var random = new Rng(1);
        var ladder = TemperatureLadder.Measure(costs, annealer, roster, () => false, ref random);

        var before = GC.GetAllocatedBytesForCurrentThread();
        annealer.Improve(roster, ladder, (0, TemperatureLadder.Foot), 20_000, ref random);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static Tour NewTour(CompiledCosts costs, out Candidates candidates)
    {
        candidates = Candidates.Build(costs, () => false)!;
        var tour = new Tour(costs, candidates);
        tour.Load(costs.Variants.Own);
        return tour;
    }

    /// <summary>Small allowances test the early exits, and large ones let every move through.</summary>
    private static int MakeMoves(string kind, CompiledCosts costs, Action<int[], long> check)
    {
        var tour = NewTour(costs, out var candidates);
        Neighbourhood moves = kind switch
        {
            nameof(OrExchange) => new OrExchange(costs, candidates, tour),
            nameof(CrossExchange) => new CrossExchange(costs, candidates, tour),
            nameof(DaySwap) => new DaySwap(costs, candidates, tour),
            _ => new RestShift(costs, candidates, tour),
        };
        var (random, roster, made) = (new Rng(7), new int[costs.DutyCount], 0);
        for (var step = 0; step < 80; step++)
        {
            var allowance = step % 2 == 0 ? AnyChange : random.Below(200_00);
            if (moves.Find(random.Below(costs.DutyCount), allowance, ref random))
            {
                Assert.InRange(moves.Change, long.MinValue, allowance);
                moves.Apply();
                tour.Cycle.Save(roster);
                check(roster, tour.Cost);
                made++;
            }
        }

        return made;
    }
}
