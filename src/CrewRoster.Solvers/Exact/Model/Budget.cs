using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>Something that each node uses, and of which a roster uses just so much, or at most so much.</summary>
internal sealed record Budget(int[] Use, long Total, bool Exactly)
{
    private const int LargestDivisor = 4;

    /// <summary>The rest days with their remainders, and each allowance as far as a node breaks its rule whatever follows.</summary>
    public static Budget[] Of(ProofModel model, Pace pace)
    {
        var budgets = model.Allowances.Where(window => window.Weight == ProofModel.Forbidden)
            .Select(limit => new Budget(Unavoidable(model, limit.Rule, pace), limit.Rule.Allowed, Exactly: false))
            .Where(budget => budget.Use.Sum() > budget.Total);
        return model.RestDaysMove
            ? [new(Array.ConvertAll(model.Nodes, node => node.RestDays), model.RestTotal, Exactly: true), .. Remainders(model), .. budgets]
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

    /// <summary>
    /// Gomory's cuts on the total of rest days. Ten days fill 3⅓ blocks of three in a relaxation, but a roster needs a shorter
    /// block too. That is a least use, so its signs are turned.
    /// </summary>
    private static IEnumerable<Budget> Remainders(ProofModel model)
    {
        int[] extra = [.. model.DutyOf.Select((duty, node) => node - model.FirstNode[duty])];
        for (var divisor = 2; divisor <= Math.Min(LargestDivisor, extra.Max()); divisor++)
        {
            var left = model.SpareRest % divisor;
            int Use(int days) => -Math.Min(days % divisor * (divisor - left), (divisor - (days % divisor)) * left);
            if (left > 0)
            {
                yield return new(Array.ConvertAll(extra, Use), Use(model.SpareRest), Exactly: false);
            }
        }
    }
}
