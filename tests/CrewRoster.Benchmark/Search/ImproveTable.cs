using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Search;

internal static class ImproveTable
{
    public static void Print(ReferenceData data)
    {
        Table.Head("depot", "in use", "improved, 10 s", "bound", "gap", "seconds");
        foreach (var list in data.RealDepots)
        {
            var inUse = ReferenceData.Load(list);
            var (result, seconds) = Runs.Solve(new Improvement(new(inUse.Links), Guard.Strain).Under(inUse.Rules), Runs.Options(Method.Auto, 10));
            Table.Row(
                ReferenceData.NameOf(list), Table.Points(inUse.Penalty(inUse.Links)), Table.Points(result.Penalty),
                Table.Points(result.LowerBound ?? 0), Table.Gap(result.Penalty, result.LowerBound), Table.Seconds(seconds));
        }
    }
}
