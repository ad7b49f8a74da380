using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Scoring;

/// <summary>Scores and explains a cycle, straight from the rules. Every result is re-scored here.</summary>
internal static class Evaluator
{
    // Explanations read this far past a rule's reach, to say how long a stretch really is.
    private const int LookAhead = 366;

    public static Evaluation Evaluate(IReadOnlyList<Link> links, IReadOnlyList<Rule> rules)
    {
        var cycle = links as Cycle ?? new(links);
        var unrolled = Cycle.Unroll(cycle, rules.Select(rule => rule.Reach).DefaultIfEmpty().Max() + LookAhead);
        var totals = rules.Select(rule => Total(rule, unrolled, cycle.Count)).ToList();
        var violations = totals.Where(total => total.Count > 0).OrderByDescending(total => total.Rule.Hard)
            .SelectMany(total => Violations(total.Rule, unrolled, cycle));
        var strain = Strain.Of(cycle);
        return new(cycle, totals, violations, strain, Rhythm.Of(cycle), [.. Advice.For(cycle, strain, totals)]);
    }

    private static RuleTotal Total(Rule rule, Link[] unrolled, int duties)
    {
        var (count, places) = (0L, 0);
        for (var i = 0; i < duties; i++)
        {
            var times = rule.Times(unrolled.AsSpan(i));
            (count, places) = (count + times, places + Math.Sign(times));
        }

        return new(rule, count, places);
    }

    private static IEnumerable<Violation> Violations(Rule rule, Link[] unrolled, Cycle cycle)
    {
        var (days, free) = (cycle.SignOnDays(), rule.Allowed);
        for (var i = 0; i < cycle.Count; i++)
        {
            var times = rule.Times(unrolled.AsSpan(i));
            if (times > 0)
            {
                var finding = rule.Explain(unrolled.AsSpan(i, rule.Reach + LookAhead));
                var ids = unrolled[i..(i + finding.DutyCount)].Select(link => link.Id);
                yield return new(rule, days[i], [.. ids], rule.Weight * Math.Max(0, times - free), finding);
                free = Math.Max(0, free - times);
            }
        }
    }
}
