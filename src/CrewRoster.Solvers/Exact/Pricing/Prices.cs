using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Lagrange multipliers: a reward for visiting each duty, and a charge for using each budget.</summary>
internal sealed class Prices(ProofModel model, Budget[] budgets)
{
    private Draws? _draws;

    public Budget[] Budgets { get; } = budgets;

    public double[] OfDuty { get; private init; } = new double[model.DutyCount];

    public Mixes Mixes { get; private init; } = new(model.Counters.Length);

    public Draws Draws => _draws?.OfMix.Length == Mixes.Count ? _draws : _draws = new(Mixes, Budgets);

    /// <summary>Each lies between its budget's least price and its weight.</summary>
    public double[] OfBudget { get; } = new double[budgets.Length];

    public SubcycleCuts Cuts { get; set; } = new(model);

    /// <summary>What must be added to a roster's priced cost to get back to no more than its real cost.</summary>
    public double Refund => OfDuty.Sum() + Cuts.Refund - Budgets.Select((budget, index) => budget.Total * OfBudget[index]).Sum();

    /// <summary>A copy for the rosters whose count lies in a narrower range.</summary>
    public Prices Within(int counter, CountRange range)
    {
        Budget[] budgets = [.. Budgets.Where(budget => budget.Counter != counter), .. Budget.Within(model, counter, range)];
        var copy = new Prices(model, budgets) { OfDuty = [.. OfDuty], Mixes = Mixes, Cuts = Cuts.Copy() };
        for (var old = 0; old < Budgets.Length; old++)
        {
            for (var index = 0; index < budgets.Length; index++)
            {
                var same = Budgets[old].Counter == counter ? budgets[index].Counter == counter : ReferenceEquals(budgets[index], Budgets[old]);
                copy.OfBudget[index] += same ? OfBudget[old] : 0;
            }
        }

        copy.ClampBudgets();
        return copy;
    }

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
            for (var budget = 0; budget < Budgets.Length; budget++)
            {
                prices[mix] += Budgets[budget].Counter == Tariff.None ? 0 : OfBudget[budget] * Mixes[mix][Budgets[budget].Counter];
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
