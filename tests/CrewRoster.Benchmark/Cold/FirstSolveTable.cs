using System.Diagnostics;
using CrewRoster.Benchmark.Load;
using CrewRoster.Benchmark.Support;
using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Support;
using CrewRoster.Sheets.Reading;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Benchmark.Cold;

/// <summary>A new server's first solve, sent as soon as it reports ready, against the same solve once the server is warm.</summary>
internal static class FirstSolveTable
{
    private const int Servers = 5;
    private const int WarmingSolves = 60;
    private const int WarmSolves = 15;

    public static async Task PrintAsync()
    {
        var sheet = new ImportSheetRequest { Content = ByteString.CopyFrom(await File.ReadAllBytesAsync("samples/depot.csv")) };
        var request = new SolveRequest { Duties = { SheetReader.Read(sheet).Duties }, Options = new() { Seed = 1 } };

        // The first server only warms this program's own client.
        await MeasureAsync(request);
        Table.Head("server", "s until ready", "first solve, s", "warm solve, s", "ratio");
        for (var number = 1; number <= Servers; number++)
        {
            var (ready, first, warm) = await MeasureAsync(request);
            Table.Row($"{number}", Table.Seconds(ready), Table.Seconds(first), Table.Seconds(warm), $"{first / warm:F2}");
        }
    }

    private static async Task<(double Ready, double First, double Warm)> MeasureAsync(SolveRequest request)
    {
        var clock = Stopwatch.StartNew();
        await using var server = await ServerProcess.StartAsync([ServerProcess.WarmUp]);
        using var probe = new HealthProbe(server.Address);
        await probe.CheckAsync();
        var ready = clock.Elapsed.TotalSeconds;

        var seconds = new List<double>();
        while (seconds.Count < 1 + WarmingSolves + WarmSolves)
        {
            clock.Restart();
            await WarmUp.SolveAsync(new(server.Channel), request);
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        return (ready, seconds[0], Runs.Median(seconds[^WarmSolves..]));
    }
}
