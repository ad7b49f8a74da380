using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>Something that each node uses, and of which a roster uses just so much, or at most so much.</summary>
internal sealed record Budget(int[] Use, long Total, bool Exactly)
{
    /// <summary>The rest days, and each allowance as far as a node breaks its rule whatever follows.</summary>
    public static Budget[] Of(ProofModel model, Pace pace)
    {
        var budgets = model.Allowances
            .Select(limit => new Budget(Unavoidable(model, limit.Rule, pace), limit.Allowed, Exactly: false))
            .Where(budget => budget.Use.Sum() > budget.Total);
        return model.RestDaysMove
            ? [new(Array.ConvertAll(model.Nodes, node => node.RestDays), model.RestTotal, Exactly: true), .. budgets]
            : [.. budgets];
    }

    /// <summary>How many times each node breaks a rule, whatever follows it.</summary>
    public static int[] Unavoidable(ProofModel model, Rule rule, Pace pace)
    {
        var window = Window.Of(rule, 1, model.Nodes);
        var times = new int[model.Nodes.Length];
        for (var node = 0; node < times.Length; node++)
        {
            times[node] = int.MaxValue;
            for (var next = 0; next < times.Length && times[node] > 0; next++)
            {
                if (model.DutyOf[next] != model.DutyOf[node] || model.DutyCount == 1)
                {
                    times[node] = Math.Min(times[node], window.Look([node, next]).Least);
                    pace.Spend(20);
                }
            }
        }

        return times;
    }
}
