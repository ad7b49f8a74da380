using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// The temperatures worth visiting, measured on the problem itself so that the scale of its weights does not matter.
/// From each rung to the next, moves that raise the cost become half as frequent.
/// </summary>
internal sealed class TemperatureLadder(float[] rungs)
{
    public const int Foot = 11;

    private const double CoolingPerTrial = 0.75;
    private const int ClimbsPerTrial = 100;
    private const int FewestTrials = 2;
    private const double Frozen = 0.05;

    /// <summary>Cools the roster once, quickly, and leaves it as the best that this found.</summary>
    public static TemperatureLadder Measure(
        CompiledCosts costs, Annealer annealer, Span<int> roster, Func<bool> interrupted, ref Rng random)
    {
        var mostSteps = Math.Min(20_000, 400 * costs.DutyCount);
        var temperature = Math.Max(1, TypicalCost(costs, ref random));
        var rungs = new List<float>();
        var hottestRate = 0.0;
        annealer.Begin(roster);
        for (var trial = 0; rungs.Count <= Foot && temperature > Frozen && !interrupted(); temperature *= CoolingPerTrial, trial++)
        {
            // Where no move climbs even when hot, or the roster is perfect, there is nothing to measure.
            if (trial >= FewestTrials && (hottestRate == 0 || annealer.KeepIfBest(roster) == 0))
            {
                break;
            }

            var (steps, climbs) = (0, 0);
            for (; steps < mostSteps && climbs < ClimbsPerTrial && !interrupted(); steps += Annealer.StepsPerStage)
            {
                climbs += annealer.Walk((float)temperature, roster, ref random);
            }

            var rate = (double)climbs / Math.Max(1, steps);
            hottestRate = Math.Max(rate, hottestRate);
            while (rungs.Count <= Foot && hottestRate > 0 && rate <= hottestRate / (2 << rungs.Count))
            {
                rungs.Add((float)temperature);
            }
        }

        annealer.KeepIfBest(roster);
        for (; rungs.Count <= Foot; temperature = Math.Max(Frozen, temperature / 2))
        {
            rungs.Add((float)temperature);
        }

        return new TemperatureLadder([.. rungs]);
    }

    /// <summary>The temperature at a rung, or between two. The top rung is 0.</summary>
    public float At(double position)
    {
        var above = Math.Clamp((int)position, 0, rungs.Length - 2);
        return rungs[above] * MathF.Pow(rungs[above + 1] / rungs[above], (float)position - above);
    }

    /// <summary>What a random place in a roster might cost: hot enough to accept most moves.</summary>
    private static double TypicalCost(CompiledCosts costs, ref Rng random)
    {
        const int Samples = 256;
        var variants = costs.Variants.All.Length;
        double total = 0;
        for (var i = 0; i < Samples; i++)
        {
            total += costs.Pairs.Cost(random.Below(variants), random.Below(variants)) % costs.LimitWeight;
        }

        return (2 * total / Samples) + costs.RunWeights;
    }
}
