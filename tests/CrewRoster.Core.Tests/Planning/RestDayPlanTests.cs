using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Tests.Support;
using CsCheck;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Planning;

public class RestDayPlanTests
{
    [Theory]
    [InlineData("dddddd", 2, "001001")]
    [InlineData("dddddd", 9, "121212")]
    [InlineData("dSddddS", 2, "10001")]
    [InlineData("dSSSdSd", 2, "110")]
    public void Rest_days_are_added_and_taken_evenly(string table, int total, string expected) =>
        Assert.Equal(expected, string.Concat(RestDayPlan.Fit(Table(table), _ => new(0, 3), total).Select(duty => duty.RestDays)));

    [Fact]
    public void Fitting_meets_the_total_within_the_ranges() => Gen.Select(Seeded.Roster, Gen.Int[0, 100]).ForAll(drawn =>
    {
        static RestRange RangeOf(Link duty) => new(duty.Work % 60 / 30, 1 + (duty.SignOn / 500));
        var (duties, percent) = drawn;
        var (least, most) = (duties.Sum(duty => RangeOf(duty).Min), duties.Sum(duty => RangeOf(duty).Max));
        var total = least + ((most - least) * percent / 100);

        var fitted = RestDayPlan.Fit(duties, RangeOf, total);

        Assert.Equal(total, fitted.Sum(duty => duty.RestDays));
        Assert.All(fitted, duty => Assert.InRange(duty.RestDays, RangeOf(duty).Min, RangeOf(duty).Max));
    });

    [Fact]
    public void The_longest_block_grows_with_the_rest_days_and_with_what_rules_ask_for()
    {
        Assert.Equal(3, RestDayPlan.LongestBlock(10, 10, Profiles.Practical));
        Assert.Equal(5, RestDayPlan.LongestBlock(31, 10, []));
        Assert.Equal(7, RestDayPlan.LongestBlock(10, 10, [new MaxRestBlockRule(7) { Id = "r" }]));
        Assert.Equal(4, RestDayPlan.LongestBlock(10, 10, [new RestAfterOvernightRule(4) { Id = "r" }]));
        Assert.Equal(5, RestDayPlan.LongestBlock(10, 10, [new PeriodicRestRule(28, 100 * Hour) { Id = "r" }]));
    }
}
