using CrewRoster.Core.Model;
using CrewRoster.Core.Solving;
using CrewRoster.Solvers;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Evolution;
using CrewRoster.Solvers.Genetic.LocalSearch;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Benchmark.Search;

/// <summary>The genetic search's local search with no population: one roster, cooled once over the whole time.</summary>
internal static class LoneAnnealing
{
    private const int FromRung = 3;

    public static SolverResult Solve(Problem problem, SolverOptions options)
    {
        var clock = new StopRules(options, default);
        var (costs, random) = (new CompiledCosts(problem), new Rng(options.Seed));
        var candidates = Candidates.Build(costs, () => false)!;
        var annealer = new Annealer(costs, candidates, () => false);
        var roster = new int[costs.DutyCount];
        new NearestNeighbour(costs, candidates).Build(roster, ref random);
        var ladder = TemperatureLadder.Measure(costs, annealer, roster, () => false, ref random);
        var begun = clock.Elapsed;
        while (clock.Interruption is null)
        {
            var done = Math.Min(1, (clock.Elapsed - begun) / (options.TimeLimit - begun));
            annealer.Walk(ladder.At(double.Lerp(FromRung, TemperatureLadder.Foot, done)), roster, ref random);
        }

        var penalty = annealer.KeepIfBest(roster);
        return new SolverResult(costs.Variants.Decode(roster), penalty, StopReason.TimeLimit);
    }
}
