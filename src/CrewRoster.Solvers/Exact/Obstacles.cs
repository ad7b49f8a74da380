using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Says, in a planner's words, why no roster can keep the limits.</summary>
internal static class Obstacles
{
    private const long QuickWork = 30_000_000;

    /// <summary>A reason that counting alone gives, or null. Totals come first, as they cost no work.</summary>
    public static Message? Counted(ProofModel model, Pace pace) => model.Problem.Limits
        .Select(limit => limit.ForcedBy(model.Census) is { } forced && forced.Times > limit.Allowed ? forced.Reason : null)
        .Concat(model.Problem.Limits.Select(limit => TooFewRestDays(model, limit, pace)))
        .FirstOrDefault(reason => reason is not null);

    /// <summary>The same for a method that proves nothing, and so can spare only a moment.</summary>
    public static Message? CountedQuickly(Problem problem, CancellationToken cancellation)
    {
        try
        {
            return Counted(new(problem), new(work => new CancellationToken(work > QuickWork || cancellation.IsCancellationRequested).ThrowIfCancellationRequested()));
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Describes duties that have fewer possible successors than there are of them.</summary>
    public static Message Crowding(ProofModel model, int[] duties, int[] successors, Pace pace)
    {
        var everyone = Enumerable.Range(0, model.DutyCount).ToArray();
        var others = everyone.Except(successors).ToArray();
        var rules = ("rules", Blocking(model, duties, others, pace));
        Message Shortage(string key, int[] crowd, int[] few) => new(
            key, rules, ("count", crowd.Length), ("duties", Ids(model, crowd)), ("otherCount", few.Length), ("others", Ids(model, few)));

        // The same fact read backwards: the other duties can only come after duties outside the crowd.
        var outside = everyone.Except(duties).ToArray();
        return successors.Length == 0 ? new("NO_SUCCESSOR", rules, ("duties", Ids(model, duties)))
            : outside.Length == 0 ? new("NO_PREDECESSOR", rules, ("duties", Ids(model, others)))
            : duties.Length <= others.Length ? Shortage("TOO_FEW_SUCCESSORS", duties, successors)
            : Shortage("TOO_FEW_PREDECESSORS", others, outside);
    }

    public static Message Exhausted(Problem problem) => new(
        problem.RestRanges is null ? "EVERY_ORDER_BREAKS" : "EVERY_ORDER_BREAKS.with-rest-days",
        ("duties", problem.Links.Count), ("rules", problem.LimitNames));

    private static Message? TooFewRestDays(ProofModel model, Rule limit, Pace pace)
    {
        if (limit.Allowed > 0)
        {
            return null;
        }

        var (times, needed) = (Budget.Unavoidable(model, limit, pace), 0);
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            var node = Array.IndexOf(times, 0, model.FirstNode[duty], model.FirstNode[duty + 1] - model.FirstNode[duty]);
            if (node < 0)
            {
                return new("DUTY_BREAKS_RULE", ("duty", model.Problem.Links[duty].Id), ("rule", limit.Id));
            }

            needed += model.Nodes[node].RestDays;
        }

        return needed > model.RestTotal
            ? new("TOO_FEW_REST_DAYS", ("rule", limit.Id), ("needed", needed), ("restDays", model.RestTotal), ("crews", needed - model.RestTotal))
            : null;
    }

    private static string[] Blocking(ProofModel model, int[] duties, int[] barred, Pace pace)
    {
        IEnumerable<Link> NodesOf(int duty) => model.Nodes[model.FirstNode[duty]..model.FirstNode[duty + 1]];
        bool Blocks(PairRule rule, int duty, int next)
        {
            pace.Spend(100);
            return (duty != next || model.DutyCount == 1) && NodesOf(duty).Any(a => NodesOf(next).Any(b => rule.Times(a, b) > 0));
        }

        var rules = model.Problem.Limits.Where(limit => limit.Allowed == 0).OfType<PairRule>();
        return [.. rules.Where(rule => duties.Any(duty => barred.Any(next => Blocks(rule, duty, next)))).Select(rule => rule.Id).Distinct()];
    }

    private static string[] Ids(ProofModel model, int[] duties) => [.. duties.Order().Select(duty => model.Problem.Links[duty].Id)];
}
