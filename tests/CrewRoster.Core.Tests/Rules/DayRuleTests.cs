using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class DayRuleTests
{
    [Theory]
    [InlineData("dddddS", 0)]
    [InlineData("ddddddS", 1)]
    [InlineData("dddddddS", 2)]
    [InlineData("dddN~S", 0)]
    [InlineData("ddddN~S", 1)]
    [InlineData("ddSddd", 0)]
    [InlineData("dddSddd", 1)]
    [InlineData("dd", 2)]
    public void Most_working_days_counts_cells_across_the_wrap(string table, int count) =>
        Assert.Equal(count, new MaxWorkingDaysRule(5) { Id = "r" }.Count(Table(table)));

    [Theory]
    [InlineData("dddS", 0)]
    [InlineData("ddS", 1)]
    [InlineData("dN~S", 0)]
    [InlineData("dSdd", 0)]
    [InlineData("dSN~SdddS", 2)]
    [InlineData("d", 0)]
    public void Fewest_working_days_charges_each_short_stretch_once(string table, int count) =>
        Assert.Equal(count, new MinWorkingDaysRule(3) { Id = "r" }.Count(Table(table)));

    [Theory]
    [InlineData("ddddddSS", "48:00", 0)]
    [InlineData("ddddddSS", "47:59", 1)]
    [InlineData("dddddSS", "39:59", 5)]
    [InlineData("dddddSSN~SSSSSS", "40:00", 0)]
    [InlineData("dddddSN~SSSSSS", "40:00", 1)]
    [InlineData("dS", "32:00", 0)]
    [InlineData("dS", "31:59", 1)]
    public void Hours_count_on_the_day_of_sign_on(string table, string most, int count) =>
        Assert.Equal(count, new HoursInDaysRule(7, Measure.Paid, Minutes(most)) { Id = "r" }.Count(Table(table)));

    [Theory]
    [InlineData("Paid", 7)]
    [InlineData("Work", 8)]
    [InlineData("Night", 2)]
    public void Each_measure_adds_up_its_own_time(string measure, int hours)
    {
        var rule = new HoursInDaysRule(1, Enum.Parse<Measure>(measure), 0) { Id = "r" };

        Assert.Equal(hours * Hour, rule.Violations(Duty("a", "16:00", "24:00", paid: 7 * Hour))[0].Finding.Measured);
    }

    [Theory]
    [InlineData("N~SS", 0)]
    [InlineData("N~S", 1)]
    [InlineData("d", 0)]
    public void Rest_days_are_needed_only_after_an_overnight_duty(string table, int count) =>
        Assert.Equal(count, new RestAfterOvernightRule(2) { Id = "r" }.Count(Table(table)));

    [Theory]
    [InlineData("dSS", 0)]
    [InlineData("dSSSS", 1)]
    [InlineData("dSSSdSSS", 2)]
    public void Each_long_rest_block_is_charged_once(string table, int count) =>
        Assert.Equal(count, new MaxRestBlockRule(2) { Id = "r" }.Count(Table(table)));

    [Theory]
    [InlineData("dddS", "40:00", 0)]
    [InlineData("dddS", "40:01", 3)]
    [InlineData("ddddS", "40:00", 1)]
    [InlineData("dN~S", "40:00", 0)]
    [InlineData("ddN~S", "40:00", 1)]
    [InlineData("d", "16:00", 0)]
    [InlineData("d", "16:01", 1)]
    public void A_long_rest_must_begin_within_the_days(string table, string rest, int count) =>
        Assert.Equal(count, new PeriodicRestRule(3, Minutes(rest)) { Id = "r" }.Count(Table(table)));
}
