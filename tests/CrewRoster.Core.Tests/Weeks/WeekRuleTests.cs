using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Text;
using CrewRoster.Core.Weeks;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Weeks;

public class WeekRuleTests
{
    [Fact]
    public void A_grid_starts_on_its_first_Monday_even_if_that_week_is_empty()
    {
        var grid = Grid("....... ..EE...");

        Assert.Equal(("SSSSSSSSSDDSSS", 2, 2), (grid.Pattern(), grid.Weeks, grid.Crews));
        Assert.Equal([10, 11], new Cycle(grid, "renamed").SignOnDays());
    }

    [Theory]
    [InlineData("EEEEE.. EEEEE..", false, 0)]
    [InlineData("EEEEEE. EEEEEEE", false, 2)]
    [InlineData("..EEEEE EEEEE..", false, 0)]
    [InlineData("..EEEEE EEEEE..", true, 1)]
    public void Calendar_weeks_start_on_Monday_or_Sunday(string weeks, bool fromSunday, int overFull)
    {
        Assert.Equal(overFull, Broken(new DaysInWeekRule(5), Grid(weeks, fromSunday)).Count);
        Assert.Equal(overFull, Broken(new HoursInWeekRule(Measure.Span, 40 * Hour), Grid(weeks, fromSunday)).Count);
    }

    [Theory]
    [InlineData("EEEEE.. .....EE", 0, 1)]
    [InlineData(".....E. ......E", 2, 2)]
    [InlineData("......E E......", 1, 1)]
    [InlineData(".....E. EEEEE..", 1, 1)]
    public void Weekends_are_counted_once_each(string weeks, int split, int worked)
    {
        Assert.Equal((split, worked), (new SplitWeekendRule().Count(Grid(weeks)), Broken(new WeekendWorkedRule(), Grid(weeks)).Count));
        Assert.Equal(Math.Sign(split), Broken(new SplitWeekendRule(), Grid(weeks)).Count);
    }

    [Theory]
    [InlineData(".....EE ......E E......", 0)]
    [InlineData(".....EE ......E EEEEEE. .......", 1)]
    [InlineData("EEEEEEE", 1)]
    [InlineData(".....E. ....... .....E. .....E. .......", 0)]
    public void Three_worked_weekends_in_a_row_break_a_limit_of_two(string weeks, int times) =>
        Assert.Equal(times, Broken(new WeekendRunRule(2), Grid(weeks)).Count);

    [Fact]
    public void A_rest_inside_a_tie_has_its_own_minimum_and_no_step()
    {
        // T ends at 22:00, eight hours before E.
        Assert.Equal([1, 0, 0, 1], ((Rule[])[new MinRestRule(11 * Hour), Profiles.Weekly[0], Profiles.Weekly[1], new MinRestRule(1, 9 * Hour)]).Select(rule => Broken(rule, Grid("TE.....")).Count));
        Assert.Equal((0, 1), (Profiles.Weekly[7].Count(Grid("TE.....")), Profiles.Weekly[7].Count(Grid("LE....."))));
    }

    [Fact]
    public void A_parted_tie_is_a_warning() =>
        Assert.Equal("TIE_PARTED", Assert.Single(Evaluator.Evaluate(Grid("T...... .E....."), []).Warnings).Code);

    [Fact]
    public void Spare_is_a_worked_day_whose_times_no_rule_reads()
    {
        Rule[] onTimes =
        [
            new MinRestRule(30 * Hour), new ShortRestRule(20 * Hour), new LongRestRule(0), new SignOnStepRule(1, 1), new WorkDifferenceRule(1),
            new EarlyAfterRestRule(5 * Hour), new SignOnChangeRule([new(new("", 0, 0), new("", 0, 0))]),
        ];

        Assert.All(onTimes, rule => Assert.Empty(Broken(rule, Grid("sNsE..."))));
        Assert.Single(Broken(new MaxWorkingDaysRule(3), Grid("sNsE...")));
    }

    [Fact]
    public void Only_whole_rest_days_beside_spare_count_as_a_long_rest()
    {
        var weekly = new PeriodicRestRule(7, 35 * Hour);

        Assert.Equal((7, 0), (Broken(weekly, Grid("EsEsEsE")).Count, Broken(weekly, Grid("sEsEs..")).Count));
    }

    [Fact]
    public void The_day_on_which_an_overnight_ends_is_no_rest_day_after_it() =>
        Assert.Equal((1, 0), (Broken(new RestAfterOvernightRule(1), Grid("N.E....")).Count, Broken(new RestAfterOvernightRule(1), Grid("N..E...")).Count));

    [Fact]
    public void The_twelve_figures_wrap_round_the_grid() => Assert.Equal(
        new WeekFigures(
            ShortestRestMinutes: 8 * Hour, RestsUnderTwelveHours: 1, LongestStretchDays: 5, MostDaysInWeek: 4, MostMinutesInWeek: 32 * Hour,
            MostMinutesInSevenDays: 48 * Hour, LoneRestDays: 2, LoneWorkingDays: 1, LongestNightRun: 3, BackwardRotations: 2, WeekendsOff: 2, BreaksOfThreeDays: 1),
        WeekFigures.Of(Grid("NN.TE.. LE.s... ....LLN")));

    /// <summary>Weeks from Monday: E is early, L late, N night, s spare, and T a late that is tied to E.</summary>
    private static Cycle Grid(string weeks, bool fromSunday = false) => Cycle.OfCells(
    [
        .. weeks.Replace(" ", "").Select((letter, day) => letter switch
        {
            'E' => Duty("E", "6:00", "14:00").Duty,
            'L' => Duty("L", "14:00", "22:00").Duty,
            'T' => Duty("T", "14:00", "22:00").Duty with { TiedTo = ["E"] },
            'N' => Duty("N", "22:00", "6:00").Duty,
            's' => new Duty("s", 0, 0, 0, 0, 0, 1) { Untimed = true },
            _ => null,
        } is { } duty ? duty with { Days = 1, Slot = new(day % 7, 7, fromSunday) } : null),
    ]);

    // Each violation must also have its sentence, in every language.
    private static List<Violation> Broken(Rule rule, Cycle grid)
    {
        List<Violation> violations = [.. Evaluator.Evaluate(grid, [rule with { Id = "rule" }]).Violations];
        Assert.All(violations, violation => Assert.All(Language.All, language => Assert.Contains("rule", language.Say(violation.Finding.Message))));
        return violations;
    }
}
