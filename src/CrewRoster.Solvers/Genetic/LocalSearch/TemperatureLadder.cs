using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.LocalSearch;

/// <summary>
/// The temperatures worth visiting, measured on the problem itself so that the scale of its weights does not matter.
/// From each rung to the next, moves that raise the cost become half as frequent.
/// </summary>
internal sealed class TemperatureLadder(float[] rungs)
{
    private const double CoolingPerTrial = 0.75;
    private const int ClimbsPerTrial = 100;
    private const double Frozen = 0.05;

    public static TemperatureLadder Measure(CompiledCosts costs, Annealer annealer, Span<int> roster, Func<bool> interrupted, ref Rng random)
    {
        var (top, count) = (Tune.D("TOP", 8), Tune.I("RUNGS", 8));
        var mostSteps = Math.Min(20_000, 400 * costs.DutyCount);
        var temperature = Math.Max(1, TypicalCost(costs, ref random));
        var rungs = new List<float>();
        double? hottestRate = null;
        annealer.Begin(roster);
        for (; rungs.Count < count && temperature > Frozen && !interrupted(); temperature *= CoolingPerTrial)
        {
            var (steps, climbs) = (0, 0);
            for (; steps < mostSteps && climbs < ClimbsPerTrial && !interrupted(); steps += Annealer.StepsPerStage)
            {
                climbs += annealer.Walk((float)temperature, roster, ref random);
            }

            var rate = (double)climbs / Math.Max(1, steps);
            hottestRate = Math.Max(rate, hottestRate ?? 0);
            while (rungs.Count < count && rate <= hottestRate / top / (1 << rungs.Count))
            {
                rungs.Add((float)temperature);
            }
        }

        if (Tune.I("V", 0) > 0) { Console.WriteLine($"{hottestRate} " + string.Join(" ", rungs.Select(r => (r / 100).ToString("F1", null)))); }
        return new TemperatureLadder([.. rungs, .. Enumerable.Repeat((float)temperature, count - rungs.Count)]);
    }

    /// <summary>The temperature at a point from 0, the top, to 1, the foot.</summary>
    public float At(double point)
    {
        var position = point * (rungs.Length - 1);
        var above = Math.Min((int)position, rungs.Length - 2);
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
