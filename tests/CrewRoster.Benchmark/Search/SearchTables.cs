using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Search;

internal static class SearchTables
{
    private const int Seeds = 5;

    public static void PrintAgainstBaseline(ReferenceData data)
    {
        using var baseline = new Baseline(data);
        Table.Head("list", "baseline, 10 s", "genetic, 1 s", "ratio", "auto, 1 s", "local search alone, 1 s");
        int[] sizes = [100, 200, 500, 1000];
        foreach (var list in sizes.Select(data.MadeDepot).Concat(data.RealDepots))
        {
            long Ours(Method method, bool alone = false) => Runs.Median(Runs.OnSeeds(Seeds, seed =>
                FreshProcess.Run(new Trial(list, Runs.Options(method, 1, seed), LocalSearchAlone: alone)).Penalty));

            var (peer, genetic) = (Runs.Median(baseline.Solve(list, 10, Seeds)), Ours(Method.Genetic));
            Table.Row(
                ReferenceData.NameOf(list), Table.Points(peer), Table.Points(genetic), $"{(double)genetic / peer:F4}",
                Table.Points(Ours(Method.Auto)), Table.Points(Ours(Method.Genetic, alone: true)));
        }
    }

    public static void PrintAgainstLoneAnnealing(ReferenceData data)
    {
        Table.Head("list", "seconds", "seeds", "genetic, median", "local search alone, median", "ratio");
        foreach (var list in new[] { data.MadeDepot(500), data.MadeDepot(1000) })
        {
            foreach (var (seconds, seeds) in new[] { (1, 7), (10, 3) })
            {
                long Median(bool alone) => Runs.Median(Runs.OnSeeds(seeds, seed =>
                    FreshProcess.Run(new Trial(list, Runs.Options(Method.Genetic, seconds, seed), LocalSearchAlone: alone)).Penalty));

                var (genetic, lone) = (Median(alone: false), Median(alone: true));
                Table.Row(ReferenceData.NameOf(list), $"{seconds}", $"{seeds}", Table.Points(genetic), Table.Points(lone), $"{(double)genetic / lone:F4}");
            }
        }
    }

    public static void PrintDayRules(ReferenceData data)
    {
        static double Nanoseconds(Problem problem)
        {
            var runs = Runs.OnSeeds(3, seed => Runs.Solve(problem, Runs.Options(Method.Genetic, 1, seed)));
            return 1e9 * runs.Sum(run => run.Seconds) / runs.Sum(run => run.Result.MovesScored);
        }

        Table.Head("list", "paper, ns a move", "practical", "ratio", "improve under rhythm", "ratio");
        foreach (var list in data.RealDepots)
        {
            var problem = ReferenceData.Load(list);
            var (paper, practical) = (Nanoseconds(problem), Nanoseconds(problem with { Rules = Profiles.Practical }));
            var rhythm = Nanoseconds(ImproveTable.Improving(list, Guard.Rhythm));
            Table.Row(ReferenceData.NameOf(list), $"{paper:F0}", $"{practical:F0}", $"{practical / paper:F2}", $"{rhythm:F0}", $"{rhythm / paper:F2}");
        }
    }

    public static void PrintTimeToTarget(ReferenceData data)
    {
        Table.Head("list", "target", "seeds of 10 that reach it", "median s", "worst s");
        foreach (var list in data.StandIns)
        {
            var optimum = Runs.Solve(ReferenceData.Load(list), Runs.Options(Method.Exact, 60)).Result.LowerBound;
            var outcomes = Runs.OnSeeds(10, seed =>
                FreshProcess.Run(new Trial(list, Runs.Options(Method.Genetic, 1, seed) with { TargetPenalty = optimum })));
            PrintTimes(list, "the optimum", [.. outcomes.Where(outcome => outcome.Penalty == optimum).Select(outcome => outcome.Seconds)]);
        }

        var largest = data.MadeDepot(1000);
        var legal = Runs.OnSeeds(10, seed => FreshProcess.Run(new Trial(largest, Runs.Options(Method.Genetic, 2, seed))).SecondsToLegal);
        PrintTimes(largest, "a legal roster", [.. legal.OfType<double>()]);
    }

    public static void PrintThreads(ReferenceData data)
    {
        Table.Head("list", "million moves a second, one thread", "two threads", "ratio");
        int[] sizes = [100, 1000];
        foreach (var list in sizes.Select(data.MadeDepot))
        {
            var problem = ReferenceData.Load(list);

            // A run's rate depends on the recipes that it happens to draw, so this takes the mean of many.
            double Rate(int threads) => Runs.OnSeeds(10, seed => Runs.Solve(problem, Runs.Options(Method.Genetic, 3, seed, threads)))
                .Average(run => run.Result.MovesScored / run.Seconds / 1e6);

            var (one, two) = (Rate(1), Rate(2));
            Table.Row(ReferenceData.NameOf(list), $"{one:F1}", $"{two:F1}", $"{two / one:F2}");
        }
    }

    private static void PrintTimes(string list, string target, double[] seconds) => Table.Row(
        ReferenceData.NameOf(list), target, $"{seconds.Length}",
        Table.Seconds(seconds.Length > 0 ? Runs.Median(seconds) : null), Table.Seconds(seconds.Length > 0 ? seconds.Max() : null));
}
