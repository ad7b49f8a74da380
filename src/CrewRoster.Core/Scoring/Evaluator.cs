using System.Text;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Scoring;

/// <summary>Scores and explains a roster, straight from the rules. Every result is re-scored here.</summary>
internal static class Evaluator
{
    // Improve returns two evaluations, and gRPC clients accept 4 MB unless told otherwise.
    private const int ViolationBytes = 1_500_000;
    private const int BytesBesideText = 40;

    // Explanations read this far past a rule's reach, to say how long a stretch really is.
    private const int LookAhead = 366;

    public static Evaluation Evaluate(IReadOnlyList<Duty> roster, IReadOnlyList<Rule> rules)
    {
        var unrolled = Cycle.Unroll(roster, rules.Select(rule => rule.Reach).DefaultIfEmpty().Max() + LookAhead);
        var totals = rules.Select(rule => Total(rule, unrolled, roster.Count)).ToList();
        var violations = AsManyAsFit(rules.OrderByDescending(rule => rule.Hard)
            .SelectMany(rule => Violations(rule, unrolled, roster)));
        var strain = Strain.Of(roster);
        return new(
            totals,
            [.. violations.OrderBy(violation => violation.Day)],
            strain,
            [.. roster.SelectMany(Cells)],
            [.. Advice.For(roster, strain, totals, violations.Count)]);
    }

    private static RuleTotal Total(Rule rule, Duty[] unrolled, int duties)
    {
        var charges = Enumerable.Range(0, duties).Select(i => (long)rule.Times(unrolled.AsSpan(i))).ToList();
        return new(rule, charges.Sum(), charges.Count(times => times > 0));
    }

    private static IEnumerable<Violation> Violations(Rule rule, Duty[] unrolled, IReadOnlyList<Duty> roster)
    {
        var days = Cycle.SignOnDays(roster);
        for (var i = 0; i < roster.Count; i++)
        {
            var times = rule.Times(unrolled.AsSpan(i));
            if (times > 0)
            {
                var finding = rule.Explain(unrolled.AsSpan(i, rule.Reach + LookAhead));
                var ids = unrolled[i..(i + finding.DutyCount)].Select(duty => duty.Id);
                yield return new(rule, days[i], [.. ids], rule.Weight * times, finding);
            }
        }
    }

    private static List<Violation> AsManyAsFit(IEnumerable<Violation> violations)
    {
        var bytes = 0;
        return [.. violations.TakeWhile(violation => (bytes += Size(violation)) <= ViolationBytes)];
    }

    private static int Size(Violation violation)
    {
        string[] texts = [violation.Rule.Id, violation.Finding.Message, .. violation.DutyIds, .. violation.Finding.DayTypes];
        return BytesBesideText + texts.Sum(text => Encoding.UTF8.GetByteCount(text) + 2);
    }

    private static IEnumerable<RosterDay> Cells(Duty duty) =>
    [
        new(DayKind.Duty, duty.Id),
        .. Enumerable.Repeat(new RosterDay(DayKind.Continuation, duty.Id), duty.Days - 1),
        .. Enumerable.Repeat(new RosterDay(DayKind.Rest, ""), duty.RestDays),
    ];
}
