using System.Diagnostics;
using System.Globalization;
using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Solvers;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Benchmark.Groups;

/// <summary>The split into groups, against annealing in C++ and against splitting first and ordering afterwards.</summary>
internal static class GroupTables
{
    public const string Flag = "--split";

    private const int Seconds = 2;
    private const int PeerSeconds = 20;
    private const int Seeds = 3;
    private const long Missed = long.MaxValue;

    public static void PrintAgainstPeer(ReferenceData data)
    {
        var build = Directory.CreateTempSubdirectory("crewroster-baseline");
        var peer = Path.Combine(build.FullName, "anneal_groups");
        Runs.Output("g++", ["-O3", "-march=native", "-o", peer, Path.Combine(data.Folder, "baseline", "anneal_groups.cpp")]);
        Table.Head("list", "groups", $"C++ annealing, {PeerSeconds} s", $"ours, {Seconds} s, cold", "worst seed", "gap", "peak MB");
        foreach (var (list, groups) in Cases(data))
        {
            var rows = ReferenceData.Load(list).Links.Select(link => $"{link.SignOn} {link.SignOff} {link.Work} {link.Night} {link.Paid} {link.Days} {link.RestDays} 0\n");
            var theirs = Runs.Output(peer, [$"{PeerSeconds}", "1", $"{groups}"], string.Concat(rows)).Split('\n')[0];
            var ours = Runs.OnSeeds(Seeds, seed => Runs.Output(Environment.ProcessPath!, [Flag, list, $"{groups}", $"{seed}"]).Split(' ').Select(long.Parse).ToArray());
            var median = ours.OrderBy(run => run[0]).ElementAt(Seeds / 2);
            Table.Row(
                ReferenceData.NameOf(list), $"{groups}", theirs, Shown(median[0]), Shown(ours.Max(run => run[0])),
                Table.Gap(median[0], median[1]), $"{ours.Max(run => run[2])}");
        }

        build.Delete(recursive: true);
    }

    /// <summary>The first split meets the same sizes and spreads, and knows nothing of the rules.</summary>
    public static void PrintGain(ReferenceData data)
    {
        Table.Head("list", "groups", $"split, then ordered for {Seconds} s", $"in one search, {Seconds} s", "lower by");
        foreach (var (list, groups) in Cases(data))
        {
            var apart = Runs.Median(Runs.OnSeeds(Seeds, seed =>
            {
                var (blind, ordering) = (Request(list, groups, seed), Request(list, groups, seed));
                blind.Profile = new() { Rules = { new V1.Rule { Id = "none", MinRest = new() { Minutes = 0 } } } };
                var split = Solve(blind);
                (ordering.Start, ordering.Split) = (WholeRoster.Of(split), null);
                return PenaltyOf(split) == Missed ? Missed : PenaltyOf(Solve(ordering));
            }));
            var together = Runs.Median(Runs.OnSeeds(Seeds, seed => PenaltyOf(Solve(Request(list, groups, seed)))));
            Table.Row(ReferenceData.NameOf(list), $"{groups}", Shown(apart), Shown(together), Math.Max(apart, together) == Missed ? "" : Table.Gap(apart, together));
        }
    }

    /// <summary>One split in this process. Prints its penalty and bound in hundredths, and the peak megabytes.</summary>
    public static void Serve(string list, string groups, string seed)
    {
        var result = Solve(Request(list, int.Parse(groups, CultureInfo.InvariantCulture), int.Parse(seed, CultureInfo.InvariantCulture)));
        using var self = Process.GetCurrentProcess();
        Console.Write($"{PenaltyOf(result)} {Points.ToHundredths(result.LowerBound)} {self.PeakWorkingSet64 >> 20}");
    }

    private static (string List, int Groups)[] Cases(ReferenceData data) =>
    [
        (data.Lists("real", "ansim.csv").Single(), 2), (data.Lists("real", "sinjeong-main.csv").Single(), 3),
        (data.MadeDepot(100), 6), (data.MadeDepot(200), 12), (data.MadeDepot(1000), 50),
    ];

    private static V1.SolveRequest Request(string list, int groups, int seed) => new()
    {
        Duties = { ReferenceData.Load(list).Links.Select(ToMessage) },
        Split = new() { Count = groups },
        Options = new() { Seed = (ulong)seed, TimeLimit = TimeSpan.FromSeconds(Seconds).ToDuration() },
    };

    private static V1.Duty ToMessage(Link link) => new()
    {
        Id = link.Id,
        SignOnMinute = link.SignOn,
        SignOffMinute = link.SignOff,
        WorkMinutes = link.Work,
        NightMinutes = link.Night,
        PaidMinutes = link.Paid,
        Days = link.Days,
        RestDays = link.RestDays,
    };

    private static V1.SolveResult Solve(V1.SolveRequest request)
    {
        var solve = RequestMapper.ToSolve(request, Solver.Refusal);
        return ResultMapper.ToResult(solve, Solver.Solve(solve.Problem, solve.Options, null, default), TimeSpan.Zero);
    }

    private static long PenaltyOf(V1.SolveResult result) =>
        result.Evaluation?.Spreads.Any(spread => spread.Exceeded) == false ? Points.ToHundredths(result.Evaluation.Penalty) : Missed;

    private static string Shown(long penalty) => penalty == Missed ? "sizes or spreads missed" : Table.Points(penalty);
}
