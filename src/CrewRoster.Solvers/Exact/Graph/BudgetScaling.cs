using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Moves the budgets' prices, between the sweeps of the <see cref="Balancer"/>, until the flows use what there is.
/// It takes Newton steps for all at once, since budgets such as rest days and long breaks move together.
/// </summary>
internal sealed class BudgetScaling(ProofModel model, Prices prices, Pace pace)
{
    // In temperatures, on the node that uses most.
    private const double LongestStep = 1.8;
    private const double LongestDrift = 24;
    private const double Momentum = 0.7;
    private const double Rebound = 0.2;
    private const double Boost = 1.5;
    private const double Ridge = 0.02;
    private const int Passes = 8;

    private readonly int _count = prices.Budgets.Length;
    private readonly int[] _mostUse = Array.ConvertAll(prices.Budgets, budget => Math.Max(3, budget.Use.Max(Math.Abs)));
    private readonly double[] _drift = new double[prices.Budgets.Length];
    private readonly double[] _lastStep = new double[prices.Budgets.Length];
    private readonly double[] _used = new double[prices.Budgets.Length];
    private readonly double[] _covariance = new double[prices.Budgets.Length * prices.Budgets.Length];
    private double[] _flows = [];
    private double _temperature;

    /// <summary>The factor on the flow both into and out of each node.</summary>
    public double[] NodeScale { get; } = new double[model.Nodes.Length];

    /// <summary>The factor on the flow along an arc, by its mix.</summary>
    public float[] MixScale { get; private set; } = [];

    public void Begin(double temperature)
    {
        (_temperature, MixScale) = (temperature, new float[prices.Mixes.Count]);
        _flows = new double[(model.Nodes.Max(node => node.RestDays) + 1) * MixScale.Length];
        Array.Fill(NodeScale, 1);
        Array.Fill(MixScale, 1);
        Array.Clear(_drift);
        Array.Clear(_lastStep);
    }

    /// <summary>Where to add up, by mix, the flow into a node of the duty that is counted next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> FlowsInto(int node) => _flows.AsSpan(model.Nodes[node].RestDays * MixScale.Length, MixScale.Length);

    /// <summary>Adds what one unit of a duty's flow uses to the sweep's totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(int duty)
    {
        var total = double.Epsilon;
        Span<double> use = stackalloc double[_count], mean = stackalloc double[_count];
        for (var node = model.FirstNode[duty]; node < model.FirstNode[duty + 1]; node++)
        {
            foreach (var flow in FlowsInto(node))
            {
                total += flow;
            }
        }

        for (var node = model.FirstNode[duty]; node < model.FirstNode[duty + 1] && _count > 0; node++)
        {
            var flows = FlowsInto(node);
            for (var mix = 0; mix < flows.Length; flows[mix++] = 0)
            {
                if (flows[mix] / total is > 1e-9 and var share)
                {
                    var drawn = prices.Mixes[mix];
                    for (var budget = 0; budget < _count; budget++)
                    {
                        use[budget] = prices.Budgets[budget].Use[node] + (budget < drawn.Length ? drawn[budget] : 0);
                        mean[budget] += share * use[budget];
                        _used[budget] += share * use[budget];
                    }

                    AddSquare(use, share);
                }
            }
        }

        AddSquare(mean, -1);
    }

    /// <summary>Returns by how much the sweep's flows missed the budgets, and takes a step if asked.</summary>
    public double Adjust(bool step)
    {
        double missed = 0;
        for (var index = 0; index < _count; index++)
        {
            var (budget, price) = (prices.Budgets[index], prices.OfBudget[index]);
            var over = _used[index] -= budget.Total;
            missed += (over < 0 ? price > budget.LeastPrice : price < budget.Weight) ? Math.Abs(over) : 0;
        }

        if (step && _count > 0)
        {
            Take(NewtonStep());
        }

        Array.Clear(_used);
        Array.Clear(_covariance);
        return missed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSquare(ReadOnlySpan<double> use, double weight)
    {
        pace.Spend(_count * (2 + (_count / 2)));
        for (var one = 0; one < use.Length; one++)
        {
            for (var other = 0; use[one] != 0 && other < use.Length; other++)
            {
                _covariance[(one * _count) + other] += weight * use[one] * use[other];
            }
        }
    }

    // Gauss-Seidel, with each step kept within its price's range.
    private double[] NewtonStep()
    {
        var (steps, uphill) = (new double[_count], 0.0);
        for (var index = 0; index < _count; index++)
        {
            uphill += _used[index] * _lastStep[index];
        }

        // Momentum that has carried the prices past their best would keep them swinging.
        var momentum = uphill > 0 ? Momentum : Rebound;
        for (var turn = 0; turn < Passes * _count; turn++)
        {
            var (index, budget) = (turn % _count, prices.Budgets[turn % _count]);
            var (wanted, variance) = (Boost * _used[index], Math.Max(0, _covariance[(index * _count) + index]) + Ridge);
            for (var other = 0; other < _count; other++)
            {
                wanted -= other == index ? 0 : _covariance[(index * _count) + other] * (steps[other] - (momentum * _lastStep[other]));
            }

            var (longest, furthest, price) = (LongestStep / _mostUse[index], LongestDrift / _mostUse[index], prices.OfBudget[index]);
            var step = Math.Clamp((wanted / variance) + (momentum * _lastStep[index]), -longest, longest);
            step = Math.Clamp(step, -furthest - _drift[index], furthest - _drift[index]);
            steps[index] = Math.Clamp(step, (budget.LeastPrice - price) / _temperature, (budget.Weight - price) / _temperature);
        }

        return steps;
    }

    private void Take(double[] steps)
    {
        for (var index = 0; index < _count; index++)
        {
            _drift[index] += _lastStep[index] = steps[index];
            prices.OfBudget[index] += _temperature * steps[index];
        }

        prices.ClampBudgets();
        pace.Spend((NodeScale.Length + MixScale.Length) * (15L + _count));
        for (var node = 0; node < NodeScale.Length; node++)
        {
            double exponent = 0;
            for (var index = 0; index < _count; index++)
            {
                exponent += _drift[index] * prices.Budgets[index].Use[node];
            }

            NodeScale[node] = Math.Exp(-exponent / 2);
        }

        for (var mix = 1; mix < MixScale.Length; mix++)
        {
            double exponent = 0;
            for (var index = 0; index < prices.Mixes[mix].Length; index++)
            {
                exponent += _drift[index] * prices.Mixes[mix][index];
            }

            MixScale[mix] = (float)Math.Exp(-Math.Clamp(exponent, -LongestDrift, LongestDrift));
        }
    }
}
