using System.Diagnostics;
using System.Globalization;
using CrewRoster.Benchmark.Support;
using CrewRoster.Messages.Mapping;
using CrewRoster.Solvers;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

namespace CrewRoster.Benchmark.Weeks;

/// <summary>Solves requests as the server does, from checking to the evaluated result, in a process whose peak memory can be read.</summary>
internal static class WeekProcess
{
    public const string Flag = "--requests";

    public static (List<(SolveResult Result, double Seconds)> Solves, long PeakMegabytes) Run(IEnumerable<SolveRequest> requests)
    {
        var lines = Runs.Output(Environment.ProcessPath!, [Flag], string.Join('\n', requests.Select(Encode))).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var solves = lines[..^1].Select(line => line.Split(' '))
            .Select(parts => (SolveResult.Parser.ParseFrom(Convert.FromBase64String(parts[0])), double.Parse(parts[1], CultureInfo.InvariantCulture)));
        return ([.. solves], long.Parse(lines[^1], CultureInfo.InvariantCulture));
    }

    public static void Serve()
    {
        foreach (var line in Console.In.ReadToEnd().Split('\n'))
        {
            var request = SolveRequest.Parser.ParseFrom(Convert.FromBase64String(line));
            var (result, seconds) = Runs.Time(() =>
            {
                var solve = RequestMapper.ToSolve(request, Solver.Refusal);
                return ResultMapper.ToResult(solve, Solver.Solve(solve.Problem, solve.Options, null, default), TimeSpan.Zero);
            });
            Console.WriteLine($"{Encode(result)} {seconds}");
        }

        using var self = Process.GetCurrentProcess();
        Console.WriteLine(self.PeakWorkingSet64 >> 20);
    }

    public static SolveRequest Request(ImportSheetResponse read, double seconds, bool improve = false, int seed = 1) => new()
    {
        Duties = { read.Duties },
        Depot = read.Depot,
        Profile = read.Profile,
        Improve = improve,
        Options = new() { TimeLimit = Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds)), Seed = (ulong)seed },
    };

    private static string Encode(IMessage message) => Convert.ToBase64String(message.ToByteArray());
}
