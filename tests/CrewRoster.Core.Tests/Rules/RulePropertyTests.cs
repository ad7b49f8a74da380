using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Tests.Support;
using CsCheck;

namespace CrewRoster.Core.Tests.Rules;

public class RulePropertyTests
{
    private static readonly Gen<(Duty[] Roster, Rule[] Rules)> Cases = Gen.Select(Seeded.Roster, Seeded.Rules);

    [Fact]
    public void Rotation_changes_nothing() => Gen.Select(Cases, Gen.Int[0, 8]).ForAll(drawn =>
    {
        var ((roster, rules), turn) = drawn;

        var before = Evaluator.Evaluate(roster, rules);
        var after = Evaluator.Evaluate(Cycle.StartingAt(roster, turn % roster.Length), rules);

        Assert.Equal(before.Totals, after.Totals);
        Assert.Equal((before.Strain, before.Crews), (after.Strain, after.Crews));
        Assert.Equal(before.Violations.Select(v => v.Finding.Message).Order(),
            after.Violations.Select(v => v.Finding.Message).Order());
    }, count: 200);

    [Fact]
    public void The_violations_add_up_to_the_penalty_that_solvers_see() => Cases.ForAll(drawn =>
    {
        var evaluation = Evaluator.Evaluate(drawn.Roster, drawn.Rules);

        Assert.Equal(new Problem(drawn.Roster, drawn.Rules).Penalty(drawn.Roster), evaluation.Penalty);
        Assert.Equal(evaluation.Penalty, evaluation.Violations.Sum(violation => violation.Penalty));
    }, count: 200);

    [Fact]
    public void No_check_needs_more_than_its_reach() => Cases.ForAll(drawn => Assert.All(drawn.Rules, rule =>
    {
        var ahead = Cycle.Unroll(drawn.Roster, 30);
        var times = rule.Times(ahead.AsSpan(0, rule.Reach));

        Assert.Equal(rule.Times(ahead), times);
        Assert.InRange(times, 0, rule.MostTimes);
        Assert.InRange(times == 0 ? 1 : rule.Explain(ahead.AsSpan(0, rule.Reach)).DutyCount, 1, rule.Reach);
    }));

    [Fact]
    public void Checks_allocate_nothing() => Cases.ForAll(drawn => Assert.All(drawn.Rules, rule =>
    {
        var ahead = rule.Unroll(drawn.Roster);
        rule.Times(ahead);

        var before = GC.GetAllocatedBytesForCurrentThread();
        rule.Times(ahead);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }), count: 20);
}
