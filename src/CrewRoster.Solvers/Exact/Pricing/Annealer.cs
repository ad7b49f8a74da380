using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Keeps prices and potentials at their best while the temperature changes. The lower it is, the tighter their bound.</summary>
internal sealed class Annealer(ProofModel model, Prices prices, ActiveArcs active, Pace pace)
{
    // Where no flow keeps the budgets, the prices never settle.
    private const int MostRuns = 8;
    private const int LeastWork = 10_000_000;
    private const int MostWorkPerArc = 250;

    private const double Balanced = 0.04;
    private const double NearlyBalanced = 0.2;
    private const double CutsMet = 0.1;

    // Of the mean flow through a state. It keeps a price on the arcs of idle ones.
    private const double LeastFavour = 0.03;

    private double _error;

    public double Temperature { get; set; }

    /// <summary>Balances the flows, and leaves them in the active arcs. False if it gave up first.</summary>
    /// <param name="graph">Where they flow.</param>
    /// <param name="tolerance">The imbalance that will do, as a multiple of the usual.</param>
    /// <param name="favour">See <see cref="ActiveArcs.Select"/>.</param>
    public bool Settle(WalkGraph graph, double tolerance = 1, double[]? favour = null)
    {
        var lastWork = pace.Spent + LeastWork + ((long)MostWorkPerArc * graph.ArcCount);
        for (var (run, earlier) = (1, default(Balancer)); ; run++)
        {
            Select(graph, favour);
            var balancer = new Balancer(model, graph, prices, active, Temperature, pace);
            balancer.Run(Balanced * tolerance, earlier);
            (earlier, _error) = (balancer, balancer.Error);
            Repair([prices.OfDuty, prices.OfBudget, graph.Potential]);
            prices.ClampBudgets();
            if (run == MostRuns || pace.Spent > lastWork)
            {
                return _error < 2 * Balanced;
            }

            var cutsMoved = prices.Cuts.Apply && _error < NearlyBalanced && prices.Cuts.Adjust(active.BetweenDuties(model, graph), Temperature, pace) > CutsMet;
            if (_error < 2 * Balanced * tolerance && !balancer.MovedFar && !cutsMoved)
            {
                return true;
            }
        }
    }

    /// <summary>
    /// Settles with each arc favoured by the flow through its ends, which is one step of Blahut and Arimoto's method.
    /// The flow then spreads over paths rather than over arcs, and such prices leave the fewest paths to search.
    /// </summary>
    public void SettleOnPaths(WalkGraph graph, double temperature)
    {
        Temperature = temperature;
        Settle(graph, tolerance: 3);
        var favour = new double[graph.StateCount];
        for (var state = 0; state < favour.Length; state++)
        {
            favour[state] = Math.Log((Math.Min(1, active.FlowOutOf(state)) * favour.Length / model.DutyCount) + LeastFavour) / 2;
        }

        Settle(graph, tolerance: 1.5, favour);
    }

    /// <summary>Leaves the flows in the active arcs, each with its draw.</summary>
    public void Select(WalkGraph graph, double[]? favour = null) =>
        active.Select(graph, prices, Temperature, prices.Draws.Count > 1 ? prices.Draws.OfMix : null, favour);

    public Stage Save(WalkGraph graph) => new(Temperature, [[.. prices.OfDuty], [.. prices.OfBudget], [.. graph.Potential]], prices.Cuts.Copy());

    public void Restore(Stage stage, WalkGraph graph)
    {
        (Temperature, prices.Cuts) = (stage.Temperature, stage.Cuts);
        stage.Values[0].CopyTo(prices.OfDuty, 0);
        stage.Values[1].CopyTo(prices.OfBudget, 0);
        stage.Values[2].CopyTo(graph.Potential, 0);
    }

    /// <summary>The best values lie nearly on a line in the temperature, so the present ones and a warmer stage's foretell the next.</summary>
    public void CoolTo(double temperature, Stage? warmer, ReducedCosts costs)
    {
        if (warmer is not null)
        {
            double[][] values = [prices.OfDuty, prices.OfBudget, costs.Graph.Potential];
            var ratio = (temperature - Temperature) / (Temperature - warmer.Temperature);
            for (var part = 0; part < values.Length; part++)
            {
                for (var i = 0; i < values[part].Length; i++)
                {
                    values[part][i] += ratio * (values[part][i] - warmer.Values[part][i]);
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

        Temperature = temperature;
    }

    /// <summary>Null if nothing is counted.</summary>
    public FlowCounts? Counts(WalkGraph graph)
    {
        if (model.Counters.Length == 0)
        {
            return null;
        }

        var (flows, counts) = (new double[prices.Mixes.Count], new double[model.Counters.Length]);
        active.Select(graph, prices, Temperature, [.. Enumerable.Range(0, flows.Length)]);
        for (var arc = 0; arc < active.Count; arc++)
        {
            flows[active.Kind[arc]] += active.Flow[arc];
        }

        var scale = model.DutyCount / (flows.Sum() + double.Epsilon);
        for (var mix = 0; mix < flows.Length; mix++)
        {
            for (var counter = 0; counter < counts.Length; counter++)
            {
                counts[counter] += scale * flows[mix] * prices.Mixes[mix][counter];
            }
        }

        return new(counts, _error);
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

    /// <summary>The settled values at one temperature.</summary>
    internal sealed record Stage(double Temperature, double[][] Values, SubcycleCuts Cuts);
}
