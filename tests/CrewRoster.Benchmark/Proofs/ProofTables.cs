using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Proofs;

internal static class ProofTables
{
    private const int Threads = 2;

    public static void PrintSpeed(ReferenceData data)
    {
        Table.Head("list", "CP-SAT, two threads", "s", "exact, one thread", "s", "times faster");
        WarmUp(data);
        var (peerTotal, ownTotal) = (0.0, 0.0);
        foreach (var list in data.StandIns)
        {
            var problem = ReferenceData.Load(list);
            var (peer, peerSeconds) = Runs.Time(() => CpSatPeer.Solve(problem, TimeSpan.FromMinutes(2), Threads));
            var (own, ownSeconds) = Runs.Solve(problem, Runs.Options(Method.Exact, 120));
            (peerTotal, ownTotal) = (peerTotal + peerSeconds, ownTotal + ownSeconds);
            Table.Row(
                ReferenceData.NameOf(list), Proven(peer), Table.Seconds(peerSeconds), Proven(own), Table.Seconds(ownSeconds),
                $"{peerSeconds / ownSeconds:F0}");
        }

        Table.Row("all six", "", Table.Seconds(peerTotal), "", Table.Seconds(ownTotal), $"{peerTotal / ownTotal:F0}");
    }

    public static void PrintGaps(ReferenceData data)
    {
        Table.Head("list", "penalty", "bound", "gap", "seconds", "peak MB");
        foreach (var list in data.RealDepots.Append(data.MadeDepot(100)).Append(data.MadeDepot(1000)))
        {
            var run = FreshProcess.Run(new Trial(list, Runs.Options(Method.Auto, 30)));
            Table.Row(
                ReferenceData.NameOf(list), Table.Points(run.Penalty), Table.Points(run.Bound ?? 0), Table.Gap(run.Penalty, run.Bound),
                Table.Seconds(run.Seconds), $"{run.PeakMegabytes}");
        }
    }

    public static string Proven(SolverResult result) => Table.Points(result.Penalty) + (result.ProvenOptimal ? "" : ", not proven");

    /// <summary>Loads and compiles both solvers, as a running server has, on a list that is not timed.</summary>
    public static void WarmUp(ReferenceData data)
    {
        var problem = ReferenceData.Load(data.MadeDepot(30));
        CpSatPeer.Solve(problem, TimeSpan.FromSeconds(1), Threads);
        Runs.Solve(problem, Runs.Options(Method.Exact, 1));
    }
}
