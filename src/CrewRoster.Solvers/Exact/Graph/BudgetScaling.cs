using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Moves the budgets' prices, between the sweeps of the <see cref="Balancer"/>, until the flows use what there is.</summary>
internal sealed class BudgetScaling(ProofModel model, Prices prices)
{
    // As exponents of the scale on the node that uses most.
    private const double LongestStep = 0.9;
    private const double LongestDrift = 12;
    private const double Momentum = 0.7;

    private readonly int[] _mostUse = Array.ConvertAll(prices.Budgets, budget => Math.Max(3, budget.Use.Max(Math.Abs)));
    private readonly double[] _drift = new double[prices.Budgets.Length];
    private readonly double[] _pending = new double[prices.Budgets.Length];
    private double _temperature;

    /// <summary>The factor on the flow both into and out of each node.</summary>
    public double[] NodeScale { get; } = new double[model.Nodes.Length];

    public void Begin(double temperature)
    {
        _temperature = temperature;
        Array.Fill(NodeScale, 1);
        Array.Clear(_drift);
        Array.Clear(_pending);
    }

    /// <summary>Takes a Newton step for each budget, and returns by how much the flows missed them.</summary>
    public double Adjust(double[] nodeFlow)
    {
        double missed = 0;

        // Budgets that move together share one step; a slack one should not slow the rest.
        var binding = Math.Max(1, prices.OfBudget.Count(price => price != 0));
        foreach (var (index, budget) in prices.Budgets.Index())
        {
            // The last step counts only now that a sweep has scaled the flows by it.
            prices.OfBudget[index] += 2 * _temperature * _pending[index];
            var floor = budget.Exactly ? double.NegativeInfinity : 0;
            prices.ClampBudgets();

            var (used, variance) = Spread(budget.Use, nodeFlow);
            var newton = (used - budget.Total) / (variance + 0.01) / binding;
            var (longest, furthest) = (LongestStep / _mostUse[index], LongestDrift / _mostUse[index]);
            var step = Math.Clamp(newton + (Momentum * _pending[index]), -longest, longest);
            step = Math.Clamp(step, -furthest - _drift[index], furthest - _drift[index]);
            step = Math.Max(step, (floor - prices.OfBudget[index]) / (2 * _temperature));
            missed += step == 0 && used < budget.Total && !budget.Exactly ? 0 : Math.Abs(used - budget.Total);
            _drift[index] += _pending[index] = step;
            for (var node = 0; node < NodeScale.Length; node++)
            {
                NodeScale[node] *= Math.Exp(-step * budget.Use[node]);
            }
        }

        return missed;
    }

    private (double Mean, double Variance) Spread(int[] use, double[] nodeFlow)
    {
        double mean = 0, variance = 0;
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            double flow = double.Epsilon, first = 0, second = 0;
            for (var node = model.FirstNode[duty]; node < model.FirstNode[duty + 1]; node++)
            {
                flow += nodeFlow[node];
                first += nodeFlow[node] * use[node];
                second += nodeFlow[node] * use[node] * use[node];
            }

            mean += first / flow;
            variance += Math.Max(0, (second / flow) - (first / flow * first / flow));
        }

        return (mean, variance);
    }
}
