using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Genetic;

public sealed class GuardTests
{
    private static readonly SolverOptions Patient = new() { TimeLimit = TimeSpan.FromMinutes(2), Seed = 1 };

    public static TheoryData<string, bool> Guards { get; } = new()
    {
        { "Strain", false }, { "Rhythm", false }, { "Pattern", false }, { "Strain", true }, { "Rhythm", true }, { "Pattern", true },
    };

    [Theory]
    [MemberData(nameof(Guards))]
    public void What_is_guarded_gets_no_worse_in_the_full_evaluation(string guard, bool limitChanges)
    {
        var improved = 0;
        RandomImprovements.ForAll(12, 24, Enum.Parse<Guard>(guard), limitChanges, withPins: false, (improvement, problem) =>
        {
            var result = Solve(problem, Patient with { MaxGenerations = 6 });

            RosterAssert.Solves(problem, result);
            var (before, after) = (Evaluator.Evaluate(improvement.InUse, problem.Rules), Evaluator.Evaluate(result.Roster!, problem.Rules));
            Assert.All(Guarded(before, improvement.Guard).Zip(Guarded(after, improvement.Guard)), figure => Assert.True(figure.Second <= figure.First));
            Assert.InRange(ChangedCells(before.Cycle, after.Cycle, improvement.Guard), 0, improvement.MostChangedCells ?? before.Cycle.Days);
            improved += after.Penalty < before.Penalty ? 1 : 0;
        });
        Assert.InRange(improved, 7, 12);
    }

    [Theory]
    [MemberData(nameof(Guards))]
    public void Finds_the_optimum_of_small_problems_with_pins_or_without(string guard, bool limitChanges) => Assert.All([false, true], withPins =>
        RandomImprovements.ForAll(12, 6, Enum.Parse<Guard>(guard), limitChanges, withPins, (_, problem) =>
        {
            var optimum = BruteForce.Optimum(problem);
            var result = Solve(problem, Patient with { TargetPenalty = optimum, MaxGenerations = optimum is null ? 5 : 2000 });

            Assert.Equal(optimum, result.Roster is null ? null : result.Penalty);
        }));

    [Fact]
    public void Two_changes_under_the_pattern_are_the_best_swap()
    {
        var inUse = new Cycle(RandomProblems.Duties(new Random(3), 40));
        var problem = new Improvement(inUse, Guard.Pattern, 2).Under(Profiles.Paper);
        var swaps = from a in inUse
                    from b in inUse
                    where a.Days == 1 && b.Days == 1
                    select inUse.Select(link => new Link(link == a ? b.Duty : link == b ? a.Duty : link.Duty, link.RestDays)).ToArray();
        var best = problem.Penalty(problem.BestOf(swaps)!);

        Assert.InRange(best, 0, problem.Penalty(inUse) - 1);
        Assert.Equal(best, Solve(problem, Patient with { TargetPenalty = best, MaxGenerations = 500 }).Penalty);
    }

    [Fact]
    public void A_search_that_resumes_from_a_turned_roster_repeats_and_gets_no_worse()
    {
        var problem = new Improvement(new(RandomProblems.Duties(new Random(3), 30)), Guard.Pattern, 12).Under(Profiles.Paper);
        var options = Patient with { Threads = 2, MaxGenerations = 3 };
        var first = Solve(problem, options);
        var resumed = problem with { Start = new Cycle(first.Roster!).StartingAt(11) };

        var (second, again) = (Solve(resumed, options), Solve(resumed, options));

        RosterAssert.Solves(problem, second);
        Assert.InRange(second.Penalty, 0, first.Penalty);
        Assert.Equal(second.Roster, again.Roster);
    }

    [SkippableTheory]
    [InlineData("ansim", 14204_48, 14212_56)]
    [InlineData("gyeongsan", 11107_89, 11107_89)]
    [InlineData("sinjeong-branch", 5073_96, 5174_02)]
    [InlineData("sinjeong-main", 4635_91, 7076_80)]
    public void Improves_each_real_roster_as_far_as_a_plain_annealer(string name, long underRhythm, long underPattern)
    {
        var inUse = new Cycle(PlainCsv.Read(Repo.Shared($"data/real/{name}.csv")));
        foreach (var (guard, toMatch) in new[] { (Guard.Rhythm, underRhythm), (Guard.Pattern, underPattern) })
        {
            var problem = new Improvement(inUse, guard).Under(Profiles.Paper);

            var result = Solve(problem, Patient with { TargetPenalty = toMatch, MaxGenerations = 2000 });

            RosterAssert.Solves(problem, result);
            Assert.InRange(result.Penalty, 0, toMatch);
        }
    }

    private static SolverResult Solve(Problem problem, SolverOptions options) => GeneticSolver.Solve(problem, options, null, default);

    /// <summary>Less is better in each.</summary>
    private static long[] Guarded(Evaluation evaluation, Guard guard)
    {
        var (strain, rhythm) = (evaluation.Strain, evaluation.Rhythm);
        long[] always =
        [
            evaluation.Cycle.Crews, evaluation.Penalty, strain.LongestStretchDays, strain.MostPaidMinutesInSevenDays, -strain.ShortestRestMinutes,
            strain.LongestRestBlockDays, strain.OvernightsWithoutRestDay, .. evaluation.Totals.Where(total => total.Rule.Hard).Select(total => total.Count),
        ];
        return guard == Guard.Strain ? always :
        [
            .. always, rhythm.StretchesOfFiveOrMore, rhythm.LoneWorkingDays, -rhythm.RestBlocksOfTwoOrMore, rhythm.RestsUnderSixteenHours,
            rhythm.EarlierSignOns, rhythm.LongestStandbyGapDays,
        ];
    }

    /// <summary>Cell by cell, at the best turn that the guard admits. It throws if there is none.</summary>
    private static int ChangedCells(Cycle inUse, Cycle cycle, Guard guard)
    {
        var (before, after) = (inUse.LayOut(), cycle.LayOut());
        return Enumerable.Range(0, before.Count).Select(turn => before.Zip(after.Skip(turn).Concat(after)).ToList())
            .Where(cells => guard != Guard.Pattern || cells.TrueForAll(cell => cell.First.Letter == cell.Second.Letter))
            .Min(cells => cells.Count(cell => (cell.First.Duty, cell.First.Kind) != (cell.Second.Duty, cell.Second.Kind)));
    }
}
