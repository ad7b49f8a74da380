using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Solving;

namespace CrewRoster.Benchmark.Proofs;

/// <summary>What ten seconds certify of the requests that depots make.</summary>
internal static class BoundTables
{
    private static readonly SolverOptions TenSeconds = Runs.Options(Method.Auto, 10);
    private static readonly Variant[] Guards = [Variant.Strain, Variant.Rhythm, Variant.Pattern];

    // The list, the duties skipped and the duties taken. The last four are among the hardest of 67 that were tried.
    private static readonly (string List, int Skipped, int Duties)[] SmallCuts =
    [
        ("ansim", 0, 19), ("gyeongsan", 0, 18), ("gyeongsan", 12, 20), ("sinjeong-main", 0, 19), ("sinjeong-main", 30, 20),
        ("depot-50", 0, 19), ("depot-100", 0, 20), ("depot-200", 40, 18),
        ("sinjeong-main", 25, 20), ("sinjeong-main", 27, 20), ("depot-100", 70, 20), ("depot-200", 100, 20),
    ];

    private static readonly (string List, int Skipped, int Duties)[] MiddlingCuts =
    [
        ("ansim", 5, 32), ("gyeongsan", 3, 28), ("sinjeong-main", 0, 40), ("sinjeong-main", 10, 44), ("sinjeong-main", 20, 37),
        ("depot-100", 0, 40), ("depot-200", 100, 36),
    ];

    public static void PrintDepots(ReferenceData data)
    {
        Table.Head("list", "request", "penalty", "bound", "gap", "seconds", "peak MB");
        var trials = data.RealDepots.SelectMany(list => Guards.Append(Variant.PracticalMovable).Select(variant => new Trial(list, TenSeconds) { Variant = variant }))
            .Concat(Guards.Select(guard => new Trial(Path.Combine("samples", "depot.csv"), TenSeconds) { Variant = guard }))
            .Append(new(data.MadeDepot(1000), TenSeconds));
        foreach (var trial in trials)
        {
            var run = FreshProcess.Run(trial);
            Table.Row(
                ReferenceData.NameOf(trial.List), trial.Variant.Caption(), Table.Points(run.Penalty), Table.Points(run.Bound ?? 0),
                Table.Gap(run.Penalty, run.Bound), Table.Seconds(run.Seconds), $"{run.PeakMegabytes}");
        }
    }

    public static void PrintSmall(ReferenceData data) => PrintCuts(data, SmallCuts);

    public static void PrintMiddling(ReferenceData data) => PrintCuts(data, MiddlingCuts);

    // A cell has the seconds to a proof, or else the gap that is left.
    private static void PrintCuts(ReferenceData data, (string List, int Skipped, int Duties)[] cuts)
    {
        Variant[] variants = [Variant.Movable, Variant.PracticalMovable, .. Guards];
        Table.Head(["duties", .. variants.Select(variant => variant.Caption())]);
        foreach (var (name, skipped, duties) in cuts)
        {
            var list = data.RealDepots.Concat(data.Lists("made", "*.csv")).Single(path => ReferenceData.NameOf(path) == name);
            var runs = variants.Select(variant => FreshProcess.Run(new Trial(list, TenSeconds, duties) { Skipped = skipped, Variant = variant }));
            Table.Row(
            [
                $"{name}, {skipped + 1} to {skipped + duties}",
                .. runs.Select(run => run.Bound == run.Penalty ? $"{Table.Seconds(run.Seconds)} s" : Table.Gap(run.Penalty, run.Bound)),
            ]);
        }
    }
}
