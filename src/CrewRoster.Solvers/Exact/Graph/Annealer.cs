using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Follows the best prices and potentials down to a low temperature, where they give a tight bound.</summary>
internal sealed class Annealer(ProofModel model, Prices prices, Pace pace)
{
    private const int Sweeps = 10;
    private const int MostRuns = 6;
    private const double Balanced = 0.04;
    private const double CutsMet = 0.1;
    private const double NearlyBalanced = 0.2;

    private readonly Balancer _balancer = new(model, prices, pace);
    private (double[][] Values, double Temperature)? _warmer;

    public double Temperature { get; private set; }

    public void Restart(double temperature) => (Temperature, _warmer) = (temperature, null);

    /// <summary>The best values lie nearly on a line in the temperature, so the last two settled ones foretell the next.</summary>
    public void CoolTo(double temperature, ReducedCosts costs)
    {
        double[][] values = [prices.OfDuty, prices.OfBudget, costs.Graph.Potential];
        var settled = Array.ConvertAll(values, part => part.ToArray());
        if (_warmer is var (warmer, warmerTemperature))
        {
            var ratio = (temperature - Temperature) / (Temperature - warmerTemperature);
            for (var part = 0; part < values.Length; part++)
            {
                for (var i = 0; i < values[part].Length; i++)
                {
                    values[part][i] += ratio * (settled[part][i] - warmer[part][i]);
                }
            }

            prices.ClampBudgets();
        }
        else
        {
            // With nothing to go on, each duty's busiest arc keeps its flow.
            for (var duty = 0; duty < model.DutyCount; duty++)
            {
                prices.OfDuty[duty] += costs.CheapestEntry[duty] * (1 - (temperature / Temperature));
            }
        }

        (_warmer, Temperature) = ((settled, Temperature), temperature);
    }

    public void Settle(WalkGraph graph)
    {
        for (var run = 1; run <= MostRuns; run++)
        {
            var error = _balancer.Run(graph, Temperature, Sweeps);
            Repair([prices.OfDuty, prices.OfBudget, graph.Potential]);
            prices.ClampBudgets();
            var adjustCuts = prices.Cuts.Apply && run < MostRuns && error < NearlyBalanced;
            var missed = adjustCuts ? prices.Cuts.Adjust(_balancer.PairFlows(graph), Temperature, pace) : 0;
            if (error < Balanced && missed < CutsMet)
            {
                return;
            }
        }
    }

    public ActiveArcs Flows(WalkGraph graph)
    {
        _balancer.Active.Select(graph, prices, Temperature);
        return _balancer.Active;
    }

    // Any finite values give a true bound. One that has overflowed would make every comparison false, and so prune everything.
    private static void Repair(double[][] values)
    {
        foreach (var part in values)
        {
            foreach (ref var value in part.AsSpan())
            {
                value = double.IsFinite(value) ? value : 0;
            }
        }
    }
}
