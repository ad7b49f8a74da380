using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class PaperRuleTests
{
    [Theory]
    [InlineData("41:59", 315.85)]
    [InlineData("42:00", 0)]
    [InlineData("50:00", 0)]
    [InlineData("50:01", 315.85)]
    public void C1_wants_four_duties_paid_42_to_50_hours(string total, decimal cost)
    {
        var ten = Duty("a", paid: 10 * Hour, rest: 1);

        Assert.Equal(cost, Paper("C1").Cost(ten, ten, ten, Duty("b", paid: Minutes(total) - (30 * Hour))));
    }

    [Theory]
    [InlineData("C2", "8:00", "20:00", "8:00", 172.99)]
    [InlineData("C2", "8:00", "20:00", "8:01", 0)]
    [InlineData("C3", "8:00", "16:00", "15:00", 73.58)]
    [InlineData("C3", "8:00", "16:00", "14:59", 0)]
    [InlineData("C11", "8:00", "20:00", "8:59", 5000)]
    [InlineData("C11", "8:00", "20:00", "9:00", 0)]
    [InlineData("C11", "22:00", "12:00", "0:59", 5000)]
    [InlineData("C11", "22:00", "12:00", "1:00", 0)]
    public void Rest_runs_to_the_sign_on_in_the_next_free_cell(string rule, string on, string off, string nextOn, decimal cost) =>
        Assert.Equal(cost, Paper(rule).Cost(Duty("a", on, off), Duty("b", nextOn)));

    [Theory]
    [InlineData("C4", 60, 60, 107.24)]
    [InlineData("C4", 59, 300, 0)]
    [InlineData("C4", 300, 59, 0)]
    [InlineData("C12", 120, 120, 5000)]
    [InlineData("C12", 120, 119, 0)]
    public void Night_pairs_need_enough_night_work_in_both(string rule, int first, int second, decimal cost) =>
        Assert.Equal(cost, Paper(rule).Cost(Duty("a", night: first), Duty("b", night: second)));

    [Theory]
    [InlineData(1, 99.93)]
    [InlineData(0, 0)]
    public void C5_counts_any_night_work_even_across_a_rest_day(int night, decimal cost) =>
        Assert.Equal(cost, Paper("C5").Cost(Duty("a", night: 1, rest: 1), Duty("b", night: night), Duty("c", night: 1)));

    [Theory]
    [InlineData("11:59", "12:00", 56.30, 0)]
    [InlineData("17:59", "4:00", 56.30, 0)]
    [InlineData("4:00", "11:59", 0, 0)]
    [InlineData("12:00", "17:59", 0, 0)]
    [InlineData("4:00", "3:59", 0, 60.56)]
    [InlineData("17:59", "18:00", 0, 60.56)]
    [InlineData("3:59", "12:00", 0, 0)]
    [InlineData("18:00", "0:00", 0, 0)]
    public void C6_and_C7_follow_the_bands(string on, string nextOn, decimal c6, decimal c7)
    {
        var (a, b) = (Duty("a", on), Duty("b", nextOn));

        Assert.Equal((c6, c7), (Paper("C6").Cost(a, b), Paper("C7").Cost(a, b)));
    }

    [Theory]
    [InlineData("23:00", 48.22)]
    [InlineData("22:59", 0)]
    [InlineData("11:00", 48.22)]
    [InlineData("11:01", 0)]
    public void C8_charges_six_hours_either_way(string off, decimal cost) =>
        Assert.Equal(cost, Paper("C8").Cost(Duty("a"), Duty("b", "9:00", off)));

    [Theory]
    [InlineData(1, "8:29", 35.52)]
    [InlineData(1, "8:30", 0)]
    [InlineData(0, "8:29", 0)]
    public void C9_charges_an_early_start_after_a_rest_day(int rest, string on, decimal cost) =>
        Assert.Equal(cost, Paper("C9").Cost(Duty("a", rest: rest), Duty("b", on)));

    [Theory]
    [InlineData("dSdS", 29.82)]
    [InlineData("dSSd", 0)]
    [InlineData("ddS", 0)]
    public void C10_charges_rest_days_after_both(string table, decimal cost) => Assert.Equal(cost, Paper("C10").Cost(Table(table)));

    [Theory]
    [InlineData("N~N~N~S", 1)]
    [InlineData("N~N~SN~", 0)]
    [InlineData("N~SN~N~", 0)]
    public void A_run_can_stop_at_a_rest_day(string table, int times) =>
        Assert.Equal(times, new NightRunRule(3, StopAtRestDay: true) { Id = "r" }.Times(Table(table)));

    [Fact]
    public void A_run_goes_round_a_short_cycle_again()
    {
        var violation = Assert.Single(Paper("C1").Violations(Duty("a")));

        Assert.Equal(["a", "a", "a", "a"], violation.DutyIds);
        Assert.Equal((32 * Hour, 42 * Hour), (violation.Finding.Measured, violation.Finding.Limit));
    }
}
