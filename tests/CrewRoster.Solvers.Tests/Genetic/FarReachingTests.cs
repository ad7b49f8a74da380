using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.LocalSearch;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Genetic;

/// <summary>Rules that read further than those of <see cref="RandomRules"/>, on more duties.</summary>
public sealed class FarReachingTests
{
    private const int Hour = 60;

    [Theory]
    [InlineData("a long average")]
    [InlineData("a week on the worst dates")]
    [InlineData("a standby gap")]
    [InlineData("thirteen days")]
    [InlineData("reduced rest")]
    public void Moves_keep_the_count_of(string name)
    {
        // Each one-day duty is longer before a holiday, which ties its hours to the next duty's.
        Link[] links = [.. RandomProblems.Duties(new Random(2), 70).Select(link => link.Days > 1 ? link : LongerBeforeAHoliday(link))];
        Rule rule = name switch
        {
            "a long average" => new AverageHoursRule(60, Measure.Work, (7 * links.Sum(link => link.Work) / links.Sum(link => link.Cells)) + Hour),
            "a week on the worst dates" => new HoursInDaysRule(7, Measure.Work, 50 * Hour) { Hard = true },
            "a standby gap" => new ClassGapRule(new(DutyChoice.AnyStandby), 3, 20),
            "thirteen days" => new MaxWorkingDaysRule(13),
            _ => new ReducedRestRule(24 * Hour, 4 * Hour, 40 * Hour, 28) { Hard = true },
        };
        var problem = new Problem(links, [(rule with { Weight = 1 }).For(links)]) { RestRanges = [.. links.Select(_ => new RestRange(0, 2))] };
        var costs = new CompiledCosts(problem);
        var candidates = Candidates.Build(costs, () => false)!;
        var (tour, random, roster, counts) = (new Tour(costs, candidates), new Rng(1), new int[links.Length], new HashSet<long>());
        tour.Load(costs.Variants.Own);
        Neighbourhood[] kinds = [new OrExchange(costs, candidates, tour), new CrossExchange(costs, candidates, tour), new RestShift(costs, candidates, tour)];
        for (var step = 0; step < 400; step++)
        {
            if (kinds[step % 3].Find(random.Below(links.Length), 100, ref random))
            {
                kinds[step % 3].Apply();
                tour.Cycle.Save(roster);
                Assert.Equal(problem.Penalty(costs.Variants.Decode(roster)), tour.Cost);
                counts.Add(tour.Cost);
            }
        }

        Assert.InRange(counts.Count, 4, int.MaxValue);
    }

    [Fact]
    public void Steps_that_broke_a_limit_unseen_are_undone()
    {
        var links = RandomProblems.Duties(new Random(2), 40);
        var week = new AverageHoursRule(21, Measure.Work, 7 * links.Sum(link => link.Work) / links.Sum(link => link.Cells));
        var tightest = Enumerable.Range(0, 100).Select(i => week with { MaxMinutesPerWeek = week.MaxMinutesPerWeek + (i * 15) }).First(rule => rule.Count(links) == 0);
        var problem = new Problem(links, Profiles.Paper) { Limits = [tightest] };
        var costs = new CompiledCosts(problem);
        var (annealer, random) = (new Annealer(costs, Candidates.Build(costs, () => false)!, () => false), new Rng(1));
        int[] roster = [.. costs.Variants.Own];
        for (var round = 0; round < 30; round++)
        {
            var cost = annealer.Improve(roster, new TemperatureLadder([1e7f, 1e7f]), (0, 0), 0, ref random);

            RosterAssert.Solves(problem, new SolverResult(costs.Variants.Decode(roster), cost, StopReason.Stalled));
        }
    }

    [Fact]
    public void A_required_pattern_is_met_from_a_shuffled_list_that_only_just_adds_up()
    {
        var duties = RandomProblems.Duties(new Random(4), 900);
        Link[] links = [.. duties.Where(link => link.Days == 1).Take(100).Select(link => new Link(link.Duty)), .. duties.Where(link => link.Days == 2).Take(60).Select(link => new Link(link.Duty, 1))];
        new Random(4).Shuffle(links);
        var problem = new Problem(links, Profiles.Paper)
        {
            Limits = [new StretchPatternRule(["DDN~S", "DN~S"])],
            RestRanges = [.. links.Select(_ => new RestRange(0, 2))],
        };

        var options = new SolverOptions { TimeLimit = TimeSpan.FromMinutes(2), MaxGenerations = 50, TargetPenalty = long.MaxValue };

        RosterAssert.Solves(problem, GeneticSolver.Solve(problem, options, null, default));
    }

    private static Link LongerBeforeAHoliday(Link link)
    {
        var times = DutyDefaults.Complete(link.Duty, DayTypeNames.Pair(DayTypeNames.Weekday, DayTypeNames.Holiday), link.SignOn - 90, link.SignOff);
        return new(link.Duty with { Timetable = new([times]) }, link.RestDays);
    }
}
