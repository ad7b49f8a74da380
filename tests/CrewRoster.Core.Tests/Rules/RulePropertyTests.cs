using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Scoring;
using CrewRoster.Core.Tests.Support;
using CrewRoster.Core.Text;
using CsCheck;

namespace CrewRoster.Core.Tests.Rules;

public class RulePropertyTests
{
    private static readonly Gen<(Link[] Roster, Rule[] Rules)> Cases =
        Gen.Select(Seeded.Roster, Seeded.Rules, (roster, rules) => (roster, Array.ConvertAll(rules, rule => rule.For(roster))));

    [Fact]
    public void Rotation_changes_nothing() => Gen.Select(Cases, Gen.Int[0, 8]).ForAll(drawn =>
    {
        var ((roster, rules), turn) = drawn;

        var before = Evaluator.Evaluate(roster, rules);
        var after = Evaluator.Evaluate(new Cycle(roster).StartingAt(turn % roster.Length), rules);

        Assert.Equal(before.Totals, after.Totals);
        Assert.Equal((before.Strain, before.Rhythm), (after.Strain, after.Rhythm));
        Assert.Equal(before.Violations.Select(v => v.Finding.Message.ToString()).Order(),
            after.Violations.Select(v => v.Finding.Message.ToString()).Order());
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
    public void A_verdict_from_the_first_few_links_never_changes() => Cases.ForAll(drawn => Assert.All(drawn.Rules.OfType<SpanRule>(), rule =>
    {
        var ahead = Cycle.Unroll(drawn.Roster, 30);
        var (times, early) = (rule.Times(ahead), rule.Expecting(drawn.Roster));
        Outlook[] outlooks = [.. Enumerable.Range(1, rule.Reach).Select(known => early.Look(ahead.AsSpan(0, known)))];

        Assert.All(outlooks, outlook => Assert.InRange(outlook.Least, outlook.Settled ? times : 0, times));
        Assert.True(outlooks[^1].Settled);
    }));

    [Fact]
    public void Links_of_one_shape_are_alike_to_a_rule() => Cases.ForAll(drawn => Assert.All(drawn.Rules.OfType<SpanRule>(), rule =>
    {
        var ahead = Cycle.Unroll(drawn.Roster, 30);
        var standIns = Array.ConvertAll(ahead, link => rule.ShapeOf(link) is { } shape ? drawn.Roster.Last(other => rule.ShapeOf(other) == shape) : link);

        Assert.Equal(rule.Times(ahead), rule.Times(standIns));
    }));

    [Fact]
    public void No_order_has_fewer_violations_than_totals_force() => Cases.ForAll(drawn => Assert.All(drawn.Rules, rule =>
    {
        var forced = rule.ForcedBy(new(drawn.Roster, drawn.Roster.Count(link => link.RestDays > 0)));

        Assert.InRange(forced?.Times ?? 0, 0, rule.Count(drawn.Roster));
        Assert.All(Language.All, language => Assert.NotEmpty(forced is null ? "none" : language.Say(forced.Reason)));
    }));

    [Fact]
    public void Everything_said_of_a_roster_can_be_said_in_every_language() => Cases.ForAll(drawn =>
    {
        var evaluation = Evaluator.Evaluate(drawn.Roster, drawn.Rules);
        var messages = evaluation.Violations.Select(violation => violation.Finding.Message).Concat(evaluation.Warnings);

        Assert.All(messages, message => Assert.Equal(Language.All.Count, Language.All.Select(language => language.Say(message)).Distinct().Count()));
    }, count: 60);

    [Fact]
    public void Checks_allocate_nothing() => Cases.ForAll(drawn => Assert.All(drawn.Rules, rule =>
    {
        var ahead = Cycle.Unroll(drawn.Roster, rule.Reach);
        rule.Times(ahead);

        var before = GC.GetAllocatedBytesForCurrentThread();
        rule.Times(ahead);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }), count: 20);
}
