using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Scoring;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class DayTypeTests
{
    // 16:00 of rest on weekdays, 12:10 at worst and 18:00 at most.
    private static readonly Link A = Duty("104").On("saturday 9:00-19:00", "holiday 8:00-15:00");
    private static readonly Link B = Duty("109", rest: 1).On("saturday 10:00-17:00", "holiday 7:10-17:00");

    [Fact]
    public void A_hard_rule_names_the_worst_day_types()
    {
        var finding = Assert.Single(Paper("C11").Violations(A, B)).Finding;

        Assert.Equal("12:10 of rest between 104 (saturday) and 109 (holiday); C11 needs 13:00", finding.Message.ToString());
        Assert.Equal(["saturday", "holiday"], finding.DayTypes);
    }

    [Fact]
    public void The_usual_times_are_named_after_the_day_on_which_they_apply()
    {
        var finding = Assert.Single(Paper("C11").Violations(A, Duty("109", "7:59", rest: 1))).Finding;

        Assert.Equal(["saturday", "sunday"], finding.DayTypes);
    }

    [Fact]
    public void Only_hard_rest_rules_see_other_day_types()
    {
        Rule[] rules =
        [
            new MinRestRule(Minutes("12:11")) { Id = "least" },
            new ShortRestRule(Minutes("4:10")) { Id = "short" },
            new LongRestRule(Minutes("10:00")) { Id = "long" },
            new PeriodicRestRule(1, Minutes("12:11")) { Id = "periodic" },
        ];

        Assert.All(rules, rule => Assert.Equal((0, 1), (rule.Times([A, B]), (rule with { Hard = true }).Times([A, B]))));
    }

    [Fact]
    public void The_shortest_rest_is_the_worst_case() => Assert.Equal(Minutes("12:10"), Strain.Of([A, B]).ShortestRestMinutes);
}
