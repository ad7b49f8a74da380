using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Assignment;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Says, in a planner's words, why no roster can keep the limits.</summary>
internal static class Obstacles
{
    private const int MostNamed = 8;

    /// <summary>A reason that counting alone gives, or null.</summary>
    public static string? Counted(ProofModel model, Pace pace) => model.Problem.Limits
        .Select(limit => TooManyNights(model, limit) ?? TooManyRuns(model, limit) ?? TooFewRestDays(model, limit, pace))
        .FirstOrDefault(reason => reason is not null);

    /// <summary>Describes duties that have fewer possible successors than there are of them.</summary>
    public static string Crowding(ProofModel model, int[] duties, int[] successors, Pace pace)
    {
        var everyone = Enumerable.Range(0, model.DutyCount).ToArray();
        var others = everyone.Except(successors).ToArray();
        var rules = Blocking(model, duties, others, pace);

        // The same fact read backwards: the other duties can only come after duties outside the crowd.
        var outside = everyone.Except(duties).ToArray();
        return successors.Length == 0 ? $"No duty may follow {Names(model, duties)}, because of {rules}."
            : outside.Length == 0 ? $"No duty may come before {Names(model, others)}, because of {rules}."
            : duties.Length <= others.Length
                ? $"Because of {rules}, the {duties.Length} duties {Names(model, duties)} can be followed only by " +
                    $"{Words.Count(successors.Length, "other")} ({Names(model, successors)}), and each needs its own."
                : $"Because of {rules}, the {others.Length} duties {Names(model, others)} can follow only " +
                    $"{Words.Count(outside.Length, "other")} ({Names(model, outside)}), and each needs its own.";
    }

    public static string Exhausted(Problem problem) =>
        $"Every order of the {problem.Duties.Count} duties{(problem.RestRanges is null ? "" : ", wherever the rest days go,")} " +
        $"breaks {List(problem.Limits.Select(limit => limit.Rule.Id), "or")}.";

    private static string? TooManyNights(ProofModel model, Limit limit)
    {
        if (limit.Rule is not NightPairRule rule)
        {
            return null;
        }

        var nights = model.Problem.Duties.Count(duty => rule.Times(duty, duty) > 0);
        var amount = rule.NightMinutes % 60 == 0 ? $"{rule.NightMinutes / 60} h" : Words.Hours(rule.NightMinutes);
        return (2 * nights) - model.DutyCount > limit.Allowed
            ? $"{nights} of {model.DutyCount} duties have {amount} of night work or more, so two must be adjacent, {Breaks(limit)}."
            : null;
    }

    private static string? TooManyRuns(ProofModel model, Limit limit) => limit.Rule switch
    {
        _ when CountingBound.Violations(model, limit.Rule) <= limit.Allowed => null,
        MaxWorkingDaysRule rule =>
            $"{Words.Count(model.Problem.Duties.Sum(duty => duty.Days), "working day")} with at most " +
            $"{Words.Count(CountingBound.MostRestBlocks(model), "block")} of rest days must have more than {rule.Days} in a row, " +
            $"{Breaks(limit)}. More crews would add rest days.",
        NightRunRule rule =>
            $"{model.Problem.Duties.Sum(rule.Value)} of {model.DutyCount} duties have night work, " +
            $"so {rule.Length} must come in a row, {Breaks(limit)}.",
        RunHoursRule rule =>
            $"{rule.Length} duties in a row average " +
            $"{Words.Hours(model.Problem.Duties.Sum(rule.Value) * rule.Length / model.DutyCount)} " +
            $"of {rule.Measure.Noun()} in any order, so some run must be out of range, {Breaks(limit)}.",
        _ => null,
    };

    private static string? TooFewRestDays(ProofModel model, Limit limit, Pace pace)
    {
        if (limit.Allowed > 0)
        {
            return null;
        }

        var (times, needed) = (Budget.Unavoidable(model, limit.Rule, pace), 0);
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            var node = Array.IndexOf(times, 0, model.FirstNode[duty], model.FirstNode[duty + 1] - model.FirstNode[duty]);
            if (node < 0)
            {
                return $"Duty {model.Problem.Duties[duty].Id} breaks {limit.Rule.Id} whichever duty follows it.";
            }

            needed += model.Nodes[node].RestDays;
        }

        return needed > model.RestTotal
            ? $"Keeping {limit.Rule.Id} takes {Words.Count(needed, "rest day")}, and the cycle has {model.RestTotal}. " +
                $"It needs at least {Words.Count(needed - model.RestTotal, "more crew")}."
            : null;
    }

    private static string Blocking(ProofModel model, int[] duties, int[] barred, Pace pace)
    {
        IEnumerable<Duty> NodesOf(int duty) => model.Nodes[model.FirstNode[duty]..model.FirstNode[duty + 1]];
        bool Blocks(PairRule rule, int duty, int next)
        {
            pace.Spend(100);
            return (duty != next || model.DutyCount == 1) && NodesOf(duty).Any(a => NodesOf(next).Any(b => rule.Times(a, b) > 0));
        }

        var rules = model.Problem.Limits.Where(limit => limit.Allowed == 0).Select(limit => limit.Rule).OfType<PairRule>();
        return List(rules.Where(rule => duties.Any(duty => barred.Any(next => Blocks(rule, duty, next))))
            .Select(rule => rule.Id), "and");
    }

    private static string Breaks(Limit limit) =>
        limit.Allowed == 0 ? $"which breaks {limit.Rule.Id}" : $"more often than {limit.Rule.Id} allows ({limit.Allowed})";

    private static string Names(ProofModel model, int[] duties) =>
        List(duties.Order().Select(duty => model.Problem.Duties[duty].Id), "and");

    private static string List(IEnumerable<string> names, string conjunction)
    {
        string[] all = [.. names.Distinct()];
        string[] shown = all.Length > MostNamed ? [.. all[..(MostNamed - 1)], $"{all.Length - MostNamed + 1} more"] : all;
        return shown.Length < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} {conjunction} {shown[^1]}";
    }
}
