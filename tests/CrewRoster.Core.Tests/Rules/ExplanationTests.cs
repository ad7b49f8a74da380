using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Rules;

public class ExplanationTests
{
    private static readonly Link[] Week = Table("ddddN~N~SSdS");

    [Fact]
    public void The_papers_rules_explain_themselves()
    {
        Link[] roster = [Duty("a", "4:00", "20:00"), Duty("b", "4:00", "13:00", rest: 1), Duty("c", "13:00", "23:00", rest: 1)];

        Says(Paper("C1"), roster, 3060, 3000, "51:00 of paid time in the 4 duties from a to a; C1 allows at most 50:00");
        Says(Paper("C2"), roster, 480, 960, "8:00 of rest between a and b; C2 needs more than 16:00 after 16:00 of work");
        Says(Paper("C3"), roster, 2880, 1440, "48:00 of rest between b and c; C3 needs less than 24:00 after 9:00 of work");
        Says(Paper("C4"), roster, 120, 60, "2:00 of night work in a, then 2:00 in b; C4 needs one of them under 1:00");
        Says(Paper("C5"), roster, 3, 2, "Night work in each of the 3 duties from a to c; C5 allows 2 in a row");
        Says(Paper("C6"), roster, 780, 720,
            "b signs on at 04:00, then c at 13:00; C6 rules out a change from morning to afternoon");
        Says(Paper("C8"), roster, 420, 360, "16:00 of work in a, then 9:00 in b; C8 needs a difference under 6:00");
        Says(Paper("C9"), roster, 240, 510, "a signs on at 04:00 after the rest day that follows c; C9 needs 08:30 or later");
        Says(Paper("C10"), roster, 1, 2, "Rest days follow both b and c; C10 needs at least 2 duties between rest days");
        Says(Paper("C11"), roster, 480, 780, "8:00 of rest between a and b; C11 needs 13:00");
    }

    [Fact]
    public void Rules_on_days_explain_themselves()
    {
        Says(new MaxWorkingDaysRule(5) { Id = "R" }, Week, 8, 5, "8 working days in a row from 1; R allows 5");
        Says(new MaxWorkingDaysRule(5) { Id = "R" }, Table("d"), 6, 5, "More than 5 working days in a row from 1; R allows 5");
        Says(new MinWorkingDaysRule(2) { Id = "R" }, Week, 1, 2,
            "1 working day between the rest days after 6 and after 7; R needs 2");
        Says(new HoursInDaysRule(7, Measure.Work, 600) { Id = "R" }, Week, 2880, 600,
            "48:00 of work in the 7 days from 1; R allows 10:00");
        Says(new RestAfterOvernightRule(1) { Id = "R" }, Week, 0, 1, "0 rest days after the overnight duty 5; R needs 1");
        Says(new MaxRestBlockRule(1) { Id = "R" }, Week, 2, 1, "2 rest days in a row after 6; R allows 1");
        Says(new PeriodicRestRule(5, 2100) { Id = "R" }, Week, 1740, 2100,
            "In the 5 days from 1 there is at best 29:00 of rest between 4 and 5; R needs 35:00");
        Says(new PeriodicRestRule(1, 60) { Id = "R" }, Table("N~"), 0, 60, "In the 1 day from 1 there is no rest; R needs 1:00");
    }

    [Fact]
    public void Rules_on_successions_explain_themselves()
    {
        Says(new SuccessionRule([new("7", "1", 3)]) { Id = "R" }, Week, 3, 0, "1 follows 7; R charges for that 3 times");
        Says(new ChangedSuccessionRule(["1", "3"]) { Id = "R" }, Week, 1, 0,
            "2 follows 1, but the roster in use has 3 there; R charges for each change");
    }

    [Fact]
    public void Duties_that_overlap_have_a_negative_rest() =>
        Says(Paper("C11"), [new(Duty("a", "20:00", "29:30").Duty with { Days = 1 }), Duty("b", "5:00", rest: 1)], -30, 780,
            "-0:30 of rest between a and b; C11 needs 13:00");

    private static void Says(Rule rule, Link[] roster, long measured, long limit, string message)
    {
        var finding = rule.Violations(roster)[0].Finding;

        Assert.Equal((measured, limit, message), (finding.Measured, finding.Limit, finding.Message.ToString()));
    }
}
