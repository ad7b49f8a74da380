using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Proofs;

/// <summary>The paper's Table 3, redone on made-up lists of the same sizes.</summary>
internal static class PaperTable
{
    public static void Print(ReferenceData data)
    {
        Table.Head(
            "list", "Y and I variables", "paper-ip", "its gap", "s", "paper-ga, mean of 5", "above the optimum", "s", "genetic, 1 s", "exact", "s");
        ProofTables.WarmUp(data);
        foreach (var list in data.StandIns)
        {
            var problem = ReferenceData.Load(list);
            var (exact, exactSeconds) = Runs.Solve(problem, Runs.Options(Method.Exact, 60));
            var (ip, ipSeconds) = Runs.Solve(problem, Runs.Options(Method.PaperIp, 30, threads: 2));
            var ga = Runs.OnSeeds(5, seed => Runs.Solve(problem, Runs.Options(Method.PaperGa, 60, seed)));
            var gaMean = ga.Average(run => run.Result.Penalty);
            Table.Row(
                ReferenceData.NameOf(list), $"{ip.ModelSize?.RunVariables}",
                Table.Points(ip.Penalty), Table.Gap(ip.Penalty, ip.LowerBound), Table.Seconds(ipSeconds),
                Table.Points(gaMean), $"{100 * ((gaMean / exact.Penalty) - 1):F1}%", Table.Seconds(ga.Average(run => run.Seconds)),
                Table.Points(Runs.Solve(problem, Runs.Options(Method.Genetic, 1)).Result.Penalty),
                ProofTables.Proven(exact), Table.Seconds(exactSeconds));
        }
    }
}
