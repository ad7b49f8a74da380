using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Follows the best prices and potentials down to a low temperature, where they give a tight bound.</summary>
internal sealed class Annealer(ProofModel model, Prices prices, Pace pace)
{
    private static readonly int Sweeps = (int)T.Get("sweeps", 15);
    private static readonly int MostRuns = (int)T.Get("runs", 8);
    private static readonly double Balanced = T.Get("tol", 0.02);
    private static readonly double CutsMet = T.Get("ctol", 0.1);
    private const double NearlyBalanced = 0.2;

    private readonly Balancer _balancer = new(model, prices, pace);
    private (double[][] Values, double Temperature)? _warmer;

    public double Temperature { get; private set; }

    public void Restart(double temperature) => (Temperature, _warmer) = (temperature, null);

    /// <summary>The best values lie nearly on a line in the temperature, so the last two settled ones foretell the next.</summary>
    public void CoolTo(WalkGraph graph, double temperature)
    {
        double[][] values = [prices.OfDuty, prices.OfBudget, graph.Potential];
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

        (_warmer, Temperature) = ((settled, Temperature), temperature);
    }

    public void Settle(WalkGraph graph)
    {
        for (var run = 1; run <= MostRuns; run++)
        {
            var error = _balancer.Run(graph, Temperature, Sweeps);
            var adjustCuts = prices.Cuts.Apply && run < MostRuns && error < NearlyBalanced;
            var missed = adjustCuts ? prices.Cuts.Adjust(_balancer.PairFlows(graph), Temperature, pace) : 0;
            if (T.Log2) Console.WriteLine($"      T {Temperature:F2} err {error:F4} cuts {prices.Cuts.Count} {missed:F3} active {_balancer.Active.Count} lp {new ReducedCosts(model, graph, prices, new Pace(_ => { })).Bound:F0}");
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
}
