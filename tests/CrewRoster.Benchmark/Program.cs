using CrewRoster.Benchmark.Cold;
using CrewRoster.Benchmark.Files;
using CrewRoster.Benchmark.Groups;
using CrewRoster.Benchmark.Load;
using CrewRoster.Benchmark.Proofs;
using CrewRoster.Benchmark.Search;
using CrewRoster.Benchmark.Support;
using CrewRoster.Benchmark.Weeks;

if (args is [FreshProcess.Flag, var trial])
{
    FreshProcess.Serve(trial);
    return 0;
}

if (args is [WeekProcess.Flag])
{
    WeekProcess.Serve();
    return 0;
}

if (args is [GroupTables.Flag, var list, var groups, var seed])
{
    GroupTables.Serve(list, groups, seed);
    return 0;
}

var data = new ReferenceData(Environment.GetEnvironmentVariable("CREWROSTER_REFERENCE") ?? Path.Combine("..", "shared"));
(string Name, Action Print)[] tables =
[
    ("table3", () => PaperTable.Print(data)),
    ("proofs", () => ProofTables.PrintSpeed(data)),
    ("gaps", () => ProofTables.PrintGaps(data)),
    ("bounds", () => BoundTables.PrintDepots(data)),
    ("small", () => BoundTables.PrintSmall(data)),
    ("middling", () => BoundTables.PrintMiddling(data)),
    ("search", () => SearchTables.PrintAgainstBaseline(data)),
    ("first", () => SearchTables.PrintTimeToTarget(data)),
    ("threads", () => SearchTables.PrintThreads(data)),
    ("atsp", () => AtspTable.Print(data)),
    ("groups", () => GroupTables.PrintAgainstPeer(data)),
    ("split-first", () => GroupTables.PrintGain(data)),
    ("guards", () => ImproveTable.PrintAgainstBaseline(data)),
    ("changes", () => ImproveTable.PrintFewChanges(data)),
    ("population", () => SearchTables.PrintAgainstLoneAnnealing(data)),
    ("day-rules", () => SearchTables.PrintDayRules(data)),
    ("scale", () => ScaleTable.Print(data)),
    ("sheets", SheetTable.Print),
    ("exports", ExportTable.Print),
    ("jobs", () => JobRun.RunAsync().GetAwaiter().GetResult()),
    ("weeks-evaluate", () => WeekTables.PrintEvaluate(data)),
    ("weeks-improve", () => WeekTables.PrintImprove(data)),
    ("weeks-scale", () => WeekScaleTable.Print(data)),
    ("rotating-sample", () => RotatingTable.Print(data, every: 20)),
    ("rotating", () => RotatingTable.Print(data, every: 1)),
    ("page", PageTable.Print),
    ("cold", () => ColdTables.Print(data)),
    ("ready", () => FirstSolveTable.PrintAsync().GetAwaiter().GetResult()),
    ("load", () => LoadRun.RunAsync(Console.Out).GetAwaiter().GetResult()),
];
if (args.Except(tables.Select(table => table.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no table '{unknown}'. Name any of: {string.Join(' ', tables.Select(table => table.Name))}.");
    return 2;
}

foreach (var (name, print) in tables.Where(table => args.Length == 0 || args.Contains(table.Name)))
{
    Console.WriteLine($"\n## {name}\n");
    if (name is "page" or "cold" or "ready" or "load" or "jobs" || Directory.Exists(data.Folder))
    {
        print();
    }
    else
    {
        Console.WriteLine($"Skipped: no reference data in {data.Folder}. Set CREWROSTER_REFERENCE to its folder.");
    }
}

return 0;
