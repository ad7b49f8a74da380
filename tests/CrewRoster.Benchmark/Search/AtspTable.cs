using System.Globalization;
using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Core.Solving;
using Google.OrTools.ConstraintSolver;

namespace CrewRoster.Benchmark.Search;

/// <summary>TSPLIB's asymmetric instances, each as one succession rule.</summary>
internal static class AtspTable
{
    private const int Seconds = 5;
    private const int Seeds = 5;

    public static void Print(ReferenceData data)
    {
        var optima = File.ReadLines(data.Lists("atsp", "optima.csv").Single()).Skip(1).Select(line => line.Split(','))
            .ToDictionary(cells => cells[0], cells => long.Parse(cells[2], CultureInfo.InvariantCulture));
        Table.Head("instance", "optimum", $"genetic, worst of {Seeds} seeds", "median s", "worst s", "local search alone", "OR-Tools routing");
        foreach (var file in data.Lists("atsp", "*.atsp"))
        {
            var (distances, optimum) = (ReadFullMatrix(file), optima[ReferenceData.NameOf(file)]);
            var problem = AsRoster(distances);
            var runs = Runs.OnSeeds(Seeds, seed =>
                Runs.Solve(problem, Runs.Options(Method.Genetic, Seconds, seed) with { TargetPenalty = 100 * optimum }));
            double[] times = [.. runs.Select(run => run.Seconds)];
            Table.Row(
                ReferenceData.NameOf(file), $"{optimum}", $"{runs.Max(run => run.Result.Penalty) / 100}",
                Table.Seconds(Runs.Median(times)), Table.Seconds(times.Max()),
                $"{LoneAnnealing.Solve(problem, Runs.Options(Method.Genetic, Seconds)).Penalty / 100}", $"{Route(distances)}");
        }
    }

    private static long[][] ReadFullMatrix(string file)
    {
        var numbers = File.ReadAllText(file).Split("EDGE_WEIGHT_SECTION")[1].Replace("EOF", "", StringComparison.Ordinal)
            .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries).Select(long.Parse).ToArray();
        return [.. numbers.Chunk((int)Math.Sqrt(numbers.Length))];
    }

    private static Problem AsRoster(long[][] distances)
    {
        var duties = distances.Select((_, city) => new Link(new($"{city}", 480, 960, 480, 0, 480, 1))).ToArray();
        var pairs = from a in duties.Index()
                    from b in duties.Index()
                    where a.Index != b.Index
                    select new SuccessionPair(a.Item.Id, b.Item.Id, (int)distances[a.Index][b.Index]);
        return new Problem(duties, [new SuccessionRule([.. pairs]) { Id = "distance", Weight = 100 }]);
    }

    /// <summary>Guided local search, on a matrix held in native memory.</summary>
    private static long Route(long[][] distances)
    {
        using var cities = new RoutingIndexManager(distances.Length, 1, 0);
        using var model = new RoutingModel(cities);
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(distances));
        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.PathCheapestArc;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = new() { Seconds = Seconds };
        return model.SolveWithParameters(parameters).ObjectiveValue();
    }
}
