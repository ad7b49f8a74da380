using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Search;

/// <summary>Time and memory on the first 60 and 600 duties of the largest list.</summary>
internal static class ScaleTable
{
    public static void Print(ReferenceData data)
    {
        Table.Head("method", "duties", "penalty", "gap", "s to a legal roster", "s to within 1% of that penalty", "s in all", "peak MB");
        foreach (var duties in (int[])[60, 600])
        {
            foreach (var (name, method) in ((string, Method)[])[("paper-ga", Method.PaperGa), ("genetic", Method.Genetic), ("auto", Method.Auto)])
            {
                var run = FreshProcess.Run(new Trial(data.MadeDepot(1000), Runs.Options(method, 10), duties));
                Table.Row(
                    name, $"{duties}", Table.Points(run.Penalty), Table.Gap(run.Penalty, run.Bound), Table.Seconds(run.SecondsToLegal),
                    Table.Seconds(run.SecondsToNearBest), Table.Seconds(run.Seconds), $"{run.PeakMegabytes}");
            }
        }
    }
}
