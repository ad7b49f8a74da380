using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Weeks;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Solvers.Tests.Weeks;

/// <summary>Made-up week rosters and problems over every kind of rule. The same seed gives the same one.</summary>
internal static class RandomGrids
{
    private const int Hour = 60;

    /// <summary>A failure names its seed.</summary>
    public static void ForAll(int count, Action<Random> check)
    {
        for (var seed = 1; seed <= count; seed++)
        {
            try
            {
                check(new Random(seed));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Failed with seed {seed}.", failure);
            }
        }
    }

    /// <summary>Has spare, ties, recurring ids and identical duties, and sometimes a step of two weeks.</summary>
    public static Cycle Grid(Random random, int crews, int? step = null)
    {
        var (period, sunday, busy) = (Slot.Week * (step ?? (random.Next(4) == 0 ? 2 : 1)), random.Next(2) == 0, random.Next(4, 9) / 10.0);
        Duty[] turns = [.. Enumerable.Range(0, random.Next(2, 4 * crews)).Select(turn => Turn(random, turn))];
        var cells = new Duty?[crews * period];
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = cell == 3 || random.NextDouble() < busy ? turns[random.Next(turns.Length)] with { Slot = new(cell % period, period, sunday) } : null;
        }

        return Cycle.OfCells(cells);
    }

    /// <summary>To improve the grid, or to build one of its duties and weeks; sometimes with pins, or only if it is legal.</summary>
    public static Problem Problem(Random random, Cycle grid)
    {
        Rule[] rules = random.Next(4) == 0 ? [.. Profiles.Weekly] : [.. Enumerable.Range(0, random.Next(1, 7)).Select(id => Rule(random, grid, $"r{id}"))];
        var problem = random.Next(2) == 0
            ? new WeekPlan(grid.Weeks).For([.. grid.Select(link => link.Duty)], rules).AsMeant()
            : new Improvement(grid, random.Next(5) == 0 ? Guard.Pattern : null, random.Next(4) == 0 ? random.Next(10) : null).Under(rules);
        string AnyId() => grid[random.Next(grid.Count)].Id;
        return random.Next(8) switch
        {
            0 => problem.DemandingLegality(),
            1 => problem.Keeping([new SuccessionRule([new(AnyId(), AnyId())]) { Id = "forbidden successions" }]),
            2 => problem.Keeping([new PinnedRestDaysRule(new Dictionary<string, int> { [AnyId()] = random.Next(2) }) { Id = "pinned rest days" }]),
            3 => problem with
            {
                Start = grid,
                Likeness = ((WeekLikeness?)problem.Likeness ?? new(grid) { KeepsSpare = false }) with { PinnedDays = new HashSet<int> { 4, random.Next(grid.Days) + 1 } },
            },
            _ => problem,
        };
    }

    /// <summary>Every grid of the same duties and weeks. There are (crews!)^period at most.</summary>
    public static IEnumerable<Cycle> Arrangements(Cycle grid)
    {
        Duty?[] cells = [.. grid.LayOut().Select(day => day.Duty)];
        var period = grid[0].Duty.Slot!.Period;
        IEnumerable<Cycle> From(int cell)
        {
            var tried = new HashSet<Duty?>();
            for (var other = cell; other < cells.Length; other += period)
            {
                if (tried.Add(cells[other]))
                {
                    (cells[cell], cells[other]) = (cells[other], cells[cell]);
                    foreach (var whole in cell + period + 1 >= cells.Length ? [Cycle.OfCells(cells)] : From(cell + 1))
                    {
                        yield return whole;
                    }

                    (cells[cell], cells[other]) = (cells[other], cells[cell]);
                }
            }
        }

        return From(0);
    }

    private static Duty Turn(Random random, int turn)
    {
        var signOn = random.Next(4, 23) * Hour;
        var duty = DutyDefaults.Complete($"t{turn}", signOn, signOn + (random.Next(6, 14) * Hour)) with { Days = 1 };
        return random.Next(10) switch
        {
            0 => new("SPARE", 0, 0, 0, 0, 0, 1) { Untimed = true },
            1 => duty with { TiedTo = [$"t{random.Next(turn + 1)}"] },
            2 => DutyDefaults.Complete($"t{turn}", 8 * Hour, 16 * Hour),
            _ => duty,
        };
    }

    private static Rule Rule(Random random, Cycle grid, string id)
    {
        var daily = RandomRules.Next(random, [.. grid.DistinctBy(link => link.Id)], Features.All, id);
        var rule = random.Next(daily.OnlyFor == RosterForm.Days ? 6 : 15) switch
        {
            0 => new HoursInWeekRule(Measure.Span, random.Next(25, 60) * Hour),
            1 => new DaysInWeekRule(random.Next(3, 7)),
            2 => new SplitWeekendRule(),
            3 => new WeekendWorkedRule(),
            4 => new WeekendRunRule(random.Next(1, 3)),
            5 => new MinRestRule(random.Next(10, 22) * Hour, random.Next(2) * 7 * Hour),
            _ => daily,
        };
        return rule with { Id = id, Weight = daily.Weight, Hard = daily.Hard, Allowed = daily.Allowed };
    }
}
