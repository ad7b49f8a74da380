using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Search;

internal static class ImproveTable
{
    private const int Seconds = 10;
    private const int Seeds = 5;

    // The best that the baseline has found, in a few runs of 10 s.
    private static readonly Dictionary<string, (long Rhythm, long Pattern)> ToMatch = new()
    {
        ["ansim"] = (14204_48, 14212_56),
        ["gyeongsan"] = (11107_89, 11107_89),
        ["sinjeong-branch"] = (5073_96, 5174_02),
        ["sinjeong-main"] = (4635_91, 7076_80),
    };

    /// <summary>Each seed must match the baseline's best, its run here, and under rhythm the best that a whole run finds under pattern.</summary>
    public static void PrintAgainstBaseline(ReferenceData data)
    {
        using var baseline = new Baseline(data, "anneal_rhythm.cpp");
        Table.Head("depot", "guard", $"baseline, {Seconds} s", "to match", $"seeds of {Seeds} that do", "median s", "worst s");
        foreach (var list in data.RealDepots)
        {
            var known = ToMatch.GetValueOrDefault(ReferenceData.NameOf(list), (Rhythm: long.MaxValue, Pattern: long.MaxValue));
            var underPattern = Runs.Solve(Improving(list, Guard.Pattern), Runs.Options(Method.Auto, Seconds)).Result.Penalty;
            foreach (var (guard, best) in new[] { (Guard.Pattern, known.Pattern), (Guard.Rhythm, Math.Min(known.Rhythm, underPattern)) })
            {
                var problem = Improving(list, guard);
                var peer = baseline.Improve(problem.Links, NameOf(guard), Seconds);
                var target = Math.Min(peer, best);
                var runs = Runs.OnSeeds(Seeds, seed => Runs.Solve(problem, Runs.Options(Method.Auto, Seconds, seed) with { TargetPenalty = target }));
                double[] times = [.. runs.Select(run => run.Seconds)];
                Table.Row(
                    ReferenceData.NameOf(list), NameOf(guard), Table.Points(peer), Table.Points(target), $"{runs.Count(run => run.Result.Penalty <= target)}",
                    Table.Seconds(Runs.Median(times)), Table.Seconds(times.Max()));
            }
        }
    }

    public static void PrintFewChanges(ReferenceData data)
    {
        int[] limits = [2, 6, 12];
        Table.Head(["depot, best and worst of 3 seeds", .. limits.Select(cells => $"{cells} cells, 1 s")]);
        foreach (var list in data.RealDepots)
        {
            string Range(int cells)
            {
                var penalties = Runs.OnSeeds(3, seed => Runs.Solve(Improving(list, Guard.Rhythm, cells), Runs.Options(Method.Genetic, 1, seed)).Result.Penalty);
                return string.Join(" to ", new[] { penalties.Min(), penalties.Max() }.Distinct().Select(penalty => Table.Points(penalty)));
            }

            Table.Row([ReferenceData.NameOf(list), .. limits.Select(Range)]);
        }
    }

    public static Problem Improving(string list, Guard guard, int? mostChanges = null)
    {
        var inUse = ReferenceData.Load(list);
        return new Improvement(new(inUse.Links), guard, mostChanges).Under(inUse.Rules);
    }

    private static string NameOf(Guard guard) => guard.ToString().ToLowerInvariant();
}
