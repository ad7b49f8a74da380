using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Scoring;
using static CrewRoster.Core.Tests.Support.MadeUp;

namespace CrewRoster.Core.Tests.Scoring;

public class EvaluatorTests
{
    [Fact]
    public void The_layout_has_a_cell_for_each_crew()
    {
        var evaluation = Evaluator.Evaluate(Table("dN~S"), []);

        Assert.Equal(4, evaluation.Cycle.Crews);
        Assert.Equal(["Duty 1", "Duty 2", "Continuation 2", "Rest "], evaluation.Cycle.LayOut().Select(day => $"{day.Kind} {day.Duty?.Id}"));
    }

    [Fact]
    public void Violations_come_hard_rules_first_and_cross_the_wrap()
    {
        var violations = Evaluator.Evaluate(Table("N~dSN~"), [Paper("C3"), Paper("C12")]).Violations;

        Assert.Equal(["C12 5 3,1", "C3 1 1,2", "C3 3 2,3", "C3 5 3,1"],
            violations.Select(violation => $"{violation.Rule.Id} {violation.Day} {string.Join(',', violation.DutyIds)}"));
    }

    [Theory]
    [InlineData(true, 0, false)]
    [InlineData(false, 5000_00, true)]
    public void Legality_follows_the_hard_flag_and_not_the_weight(bool hard, long weight, bool legal) =>
        Assert.Equal(legal, Evaluator.Evaluate(Table("N~"), [Paper("C12") with { Hard = hard, Weight = weight }]).Legal);

    [Theory]
    [InlineData("N~S", 0, true)]
    [InlineData("N~S", 1, false)]
    [InlineData("dS", 0, false)]
    public void A_broken_rule_with_no_weight_is_warned_of(string table, long weight, bool warned) =>
        Assert.Equal(warned, Evaluator.Evaluate(Table(table), [Paper("C12") with { Weight = weight }]).Warnings
            .Any(warning => warning.Code == "BROKEN_RULE_HAS_NO_WEIGHT"));

    [Theory]
    [InlineData("ddSSN~ddSN~d", 5, 40, 16, 2, 2)]
    [InlineData("d", 1, 56, 16, 0, 0)]
    [InlineData("dN~", 3, 40, 27, 0, 1)]
    [InlineData("N~SSSSSSS", 2, 8, 208, 7, 0)]
    public void Strain_has_five_figures(string table, int stretch, int paid, int rest, int block, int overnights) =>
        Assert.Equal(new Strain(stretch, paid * Hour, rest * Hour, block, overnights), Strain.Of(Table(table)));

    [Theory]
    [InlineData("ddddddS", null)]
    [InlineData("dddddddS", "Crews work 7 days in a row. Try the practical profile")]
    [InlineData("dd", "The cycle has no rest day.")]
    public void A_stretch_over_six_days_is_warned_of(string table, string? start)
    {
        var warning = Evaluator.Evaluate(Table(table), []).Warnings.SingleOrDefault(warning => warning.Code == "LONG_STRETCH");

        Assert.Equal(start, warning?.ToString()[..(start?.Length ?? 0)]);
    }

    [Fact]
    public void A_rule_that_does_not_fit_gets_a_figure_to_try()
    {
        var warning = Assert.Single(Evaluator.Evaluate(Table("ddddS"), Profiles.Paper).Warnings);

        Assert.Equal("RULE_BROKEN_ALMOST_EVERYWHERE", warning.Code);
        Assert.Contains("C1 is broken at 4 of 4 duties", warning.ToString());
        Assert.Contains("averages 32:00", warning.ToString());
    }

    [Fact]
    public void A_price_on_every_succession_is_no_misfit()
    {
        var prices = new SuccessionRule([new("1", "2"), new("2", "3"), new("3", "4"), new("4", "1")]) { Id = "r", Weight = 1 };

        Assert.Empty(Evaluator.Evaluate(Table("ddddS"), [prices]).Warnings);
    }

    [Theory]
    [InlineData(0, 300, false)]
    [InlineData(2, 100, false)]
    [InlineData(3, 0, true)]
    public void Only_violations_past_those_allowed_cost_or_make_a_roster_illegal(int allowed, int penalty, bool legal)
    {
        var evaluation = Evaluator.Evaluate(Table("ddddS"), [new MinRestRule(17 * Hour) { Id = "r", Weight = 100, Hard = true, Allowed = allowed }]);

        Assert.Equal((penalty, legal, 3), (evaluation.Penalty, evaluation.Legal, evaluation.Violations.Count()));
        Assert.Equal(penalty, evaluation.Violations.Sum(violation => violation.Penalty));
    }
}
