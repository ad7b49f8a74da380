using System.Collections.Concurrent;
using System.Diagnostics;
using System.Numerics;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Method = CrewRoster.V1.Method;

namespace CrewRoster.Benchmark.Load;

/// <summary>200 concurrent streams against a small pool, in a real server process on loopback.</summary>
internal static class LoadRun
{
    private const int Solves = 2000;
    private const int SolvesPerReading = 250;

    private static readonly TimeSpan BusyTime = TimeSpan.FromSeconds(12);
    private static readonly TimeSpan LongestMixedRun = TimeSpan.FromMinutes(3);

    public static async Task RunAsync(TextWriter output)
    {
        output.WriteLine(
            $"{Callers.Count} concurrent streams and a queue of 32. A refused caller waits as it is told and tries again.");
        output.WriteLine();
        output.WriteLine("| solves | cores | threads | solved | a second | refusals | failures | health p50 | p99 | worst |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        var busy = new Scenario("100 duties, 0.1 s each", Busy, int.MaxValue, BusyTime);
        await MeasureAsync(output, busy, pinned: null);
        if (OneCore() is { } pinned)
        {
            await MeasureAsync(output, busy, pinned);
        }
        else
        {
            output.WriteLine($"| {busy.Name} | 1 | not run: needs Linux and taskset | | | | | | | |");
        }

        var memory = await MeasureAsync(output, new("6 to 12 duties, four methods", Mixed, Solves, LongestMixedRun), pinned: null);
        output.WriteLine();
        output.WriteLine($"| small solves so far | {string.Join(" | ", memory.Keys)} |");
        output.WriteLine($"|---|{string.Concat(memory.Select(_ => "--:|"))}");
        output.WriteLine($"| server's resident memory, MB | {string.Join(" | ", memory.Values)} |");
    }

    /// <summary>Prints a row, and returns the server's memory by the number of solves done.</summary>
    private static async Task<SortedDictionary<int, long>> MeasureAsync(TextWriter output, Scenario scenario, string[]? pinned)
    {
        var (cores, threads) = pinned is null ? (Environment.ProcessorCount, 2) : (1, 1);
        await using var server = await ServerProcess.StartAsync(
            [$"--Pool:Threads={threads}", "--Pool:QueueLength=32", ServerProcess.WarmUp], launcher: pinned);
        using var probe = new HealthProbe(server.Address);
        await probe.CheckAsync();
        var memory = new ConcurrentDictionary<int, long> { [0] = Megabytes(server) };
        var callers = new Callers(server.Channel, scenario.Request);

        var clock = Stopwatch.StartNew();
        var health = await probe.MeasureDuringAsync(callers.RunAsync(scenario.Solves, scenario.Longest, solved =>
        {
            if (solved % SolvesPerReading == 0)
            {
                memory[solved] = Megabytes(server);
            }
        }));
        var seconds = Math.Min(clock.Elapsed.TotalSeconds, scenario.Longest.TotalSeconds);

        var failures = callers.Failures.TryPeek(out var example) ? $"{callers.Failures.Count}, such as {example}" : "0";
        output.WriteLine(
            $"| {scenario.Name} | {cores} | {threads} | {callers.Solved} | {callers.Solved / seconds:0.0} | {callers.Refused} "
            + $"| {failures} | {health[health.Length / 2]:0.0} ms "
            + $"| {health[health.Length * 99 / 100]:0.0} ms | {health[^1]:0} ms |");
        return new(memory);
    }

    private static SolveRequest Busy(int number)
    {
        var request = Requests.Endless(duties: 100);
        request.Options.Seed = (ulong)number;
        request.Options.TimeLimit = TimeSpan.FromSeconds(0.1).ToDuration();
        return request;
    }

    private static SolveRequest Mixed(int number) => new()
    {
        Duties = { Requests.Duties(count: 6 + (number % 7), seed: number) },
        Options = new()
        {
            Method = (number % 10) switch { 0 => Method.PaperIp, < 4 => Method.Exact, < 7 => Method.Auto, _ => Method.Genetic },
            Seed = (ulong)number,
            MaxGenerations = 5,
            TimeLimit = TimeSpan.FromSeconds(0.1).ToDuration(),
        },
    };

    private static long Megabytes(ServerProcess server)
    {
        using var process = Process.GetProcessById(server.Id);
        return process.WorkingSet64 >> 20;
    }

    /// <summary>A command that runs another on one of the cores that this process may use.</summary>
    private static string[]? OneCore()
    {
        const string Taskset = "/usr/bin/taskset";
        if (!OperatingSystem.IsLinux() || !File.Exists(Taskset))
        {
            return null;
        }

        using var self = Process.GetCurrentProcess();
        return [Taskset, "--cpu-list", $"{BitOperations.TrailingZeroCount(self.ProcessorAffinity)}"];
    }

    private sealed record Scenario(string Name, Func<int, SolveRequest> Request, int Solves, TimeSpan Longest);
}
