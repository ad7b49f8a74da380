using CrewRoster.Benchmark.Proofs;
using CrewRoster.Benchmark.Support;
using CrewRoster.V1;

namespace CrewRoster.Benchmark.Cold;

/// <summary>The installed tool, timed from before its process starts until after it has ended.</summary>
internal static class ColdTables
{
    private const int Rounds = 21;
    private const int ProofRounds = 5;

    private static readonly string[] Commands =
    [
        "evaluate samples/depot.csv",
        "evaluate samples/depot.csv --json",
        "solve samples/depot.csv --seed 1",
        "solve samples/depot.csv --seed 1 --json",
        "improve samples/depot.csv --seed 1 --threads 1",
    ];

    public static void Print(ReferenceData data)
    {
        using var tool = new InstalledTool();
        Console.WriteLine($"The package for {InstalledTool.Platform} is {tool.PackageBytes / 1e6:F1} MB.\n");
        PrintCommands(tool);
        Console.WriteLine();
        if (Directory.Exists(data.Folder))
        {
            PrintProofs(tool, data);
        }
        else
        {
            Console.WriteLine($"The proofs are skipped: no reference data in {data.Folder}.");
        }
    }

    private static void PrintCommands(InstalledTool tool)
    {
        // In turns, so that a slow spell of the machine falls on all alike.
        var rounds = Runs.OnSeeds(Rounds, _ => Commands.Select(line => Seconds(tool.Command, line.Split(' ')))
            .Prepend(Seconds(tool.EmptyProgram, [])).ToArray());
        var medians = Runs.OnSeeds(Commands.Length + 1, column => Runs.Median([.. rounds.Select(round => round[column - 1])]));

        Table.Head("process", "s", "times the empty program");
        foreach (var (name, seconds) in Commands.Select(line => $"`crewroster {line}`").Prepend("an empty .NET program").Zip(medians))
        {
            Table.Row(name, Table.Seconds(seconds), $"{seconds / medians[0]:F1}");
        }
    }

    private static void PrintProofs(InstalledTool tool, ReferenceData data)
    {
        Table.Head("list", "CP-SAT, warm", "s", "`solve --method exact`", "s, whole process", "times faster");
        ProofTables.WarmUp(data);
        var (peerTotal, ownTotal) = (0.0, 0.0);
        foreach (var list in data.StandIns)
        {
            string[] arguments = ["solve", list, "--method", "exact", "--seed", "1", "--threads", "1", "--time", "2m", "--json"];
            var (peer, peerSeconds) = Runs.Time(() => CpSatPeer.Solve(ReferenceData.Load(list), TimeSpan.FromMinutes(2), threads: 2));
            var runs = Runs.OnSeeds(ProofRounds, _ => Runs.Time(() => Runs.Output(tool.Command, arguments)));
            var (own, ownSeconds) = (SolveResult.Parser.ParseJson(runs[0].Result), Runs.Median([.. runs.Select(run => run.Seconds)]));
            (peerTotal, ownTotal) = (peerTotal + peerSeconds, ownTotal + ownSeconds);
            Table.Row(
                ReferenceData.NameOf(list), ProofTables.Proven(peer), Table.Seconds(peerSeconds),
                $"{own.Evaluation.Penalty:F2}{(own.ProvenOptimal ? "" : ", not proven")}", Table.Seconds(ownSeconds),
                $"{peerSeconds / ownSeconds:F1}");
        }

        Table.Row("all six", "", Table.Seconds(peerTotal), "", Table.Seconds(ownTotal), $"{peerTotal / ownTotal:F1}");
    }

    private static double Seconds(string program, string[] arguments) => Runs.Time(() => Runs.Output(program, arguments)).Seconds;
}
