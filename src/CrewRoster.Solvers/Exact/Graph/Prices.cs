using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Lagrange multipliers: a reward for visiting each duty, and a charge for using each budget.</summary>
internal sealed class Prices(ProofModel model, Budget[] budgets)
{
    public Budget[] Budgets { get; } = budgets;

    public double[] OfDuty { get; } = new double[model.DutyCount];

    public Mixes Mixes { get; } = new(model.Allowances.Length);

    /// <summary>Each lies between its budget's least price and its weight.</summary>
    public double[] OfBudget { get; } = new double[budgets.Length];

    public SubcycleCuts Cuts { get; } = new(model);

    /// <summary>What must be added to a roster's priced cost to get back to no more than its real cost.</summary>
    public double Refund => OfDuty.Sum() + Cuts.Refund - Budgets.Zip(OfBudget).Sum(budget => budget.First.Total * budget.Second);

    public void ClampBudgets()
    {
        for (var budget = 0; budget < Budgets.Length; budget++)
        {
            OfBudget[budget] = Math.Clamp(OfBudget[budget], Budgets[budget].LeastPrice, Budgets[budget].Weight);
        }
    }

    /// <summary>For each mix, what it adds to an arc's cost.</summary>
    public double[] OfMixes()
    {
        var prices = new double[Mixes.Count];
        for (var mix = 0; mix < prices.Length; mix++)
        {
            for (var allowance = 0; allowance < Mixes[mix].Length; allowance++)
            {
                prices[mix] += OfBudget[allowance] * Mixes[mix][allowance];
            }
        }

        return prices;
    }

    /// <summary>For each state, what entering it adds to an arc's cost.</summary>
    public double[] Tolls(WalkGraph graph)
    {
        var ofNode = Array.ConvertAll(model.DutyOf, duty => -OfDuty[duty]);
        for (var budget = 0; budget < Budgets.Length; budget++)
        {
            for (var node = 0; node < ofNode.Length; node++)
            {
                ofNode[node] += OfBudget[budget] * Budgets[budget].Use[node];
            }
        }

        var tolls = new double[graph.StateCount];
        for (var state = 0; state < tolls.Length; state++)
        {
            tolls[state] = graph.Potential[state] + ofNode[graph.NodeOf[state]];
        }

        return tolls;
    }
}
