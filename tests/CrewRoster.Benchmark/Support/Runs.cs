using System.Diagnostics;
using CrewRoster.Core.Model;
using CrewRoster.Core.Solving;
using CrewRoster.Solvers;

namespace CrewRoster.Benchmark.Support;

internal static class Runs
{
    public static SolverOptions Options(Method method, double seconds, int seed = 1, int threads = 1) =>
        new() { Method = method, TimeLimit = TimeSpan.FromSeconds(seconds), Seed = (ulong)seed, Threads = threads };

    public static (SolverResult Result, double Seconds) Solve(Problem problem, SolverOptions options) =>
        Time(() => Solver.Solve(problem, options, null, default));

    public static (T Result, double Seconds) Time<T>(Func<T> work)
    {
        var started = Stopwatch.GetTimestamp();
        return (work(), Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    public static T[] OnSeeds<T>(int count, Func<int, T> run) => [.. Enumerable.Range(1, count).Select(run)];

    public static T Median<T>(IReadOnlyCollection<T> values) => values.Order().ElementAt(values.Count / 2);

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Output(string program, string[] arguments, string input = "")
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
