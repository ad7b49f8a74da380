using System.Text.Json;
using CrewRoster.Benchmark.Support;
using Outcome = CrewRoster.V1.Outcome;

namespace CrewRoster.Benchmark.Weeks;

/// <summary>Rotating Workforce Scheduling, against the reference's answers, its checker and its flow model in HiGHS.</summary>
internal static class RotatingTable
{
    private const int WarmingInstances = 30;

    /// <param name="data">Where the instances are.</param>
    /// <param name="every">Takes one instance in so many.</param>
    public static void Print(ReferenceData data, int every)
    {
        var folder = Directory.CreateTempSubdirectory("crewroster-rotating");
        string Scratch(string name, IEnumerable<string> lines)
        {
            File.WriteAllLines(Path.Combine(folder.FullName, name), lines);
            return Path.Combine(folder.FullName, name);
        }

        string[] lines = [.. File.ReadLines(RotatingInstance.FileIn(data)).Where((_, line) => line % every == 0)];
        var (instances, chosen) = (Array.ConvertAll(lines, RotatingInstance.Parse), Scratch("instances.jsonl", lines));
        var answers = File.ReadLines(Path.Combine(data.Folder, "data", "rws", "answers.csv")).Select(line => line.Split(',')).ToDictionary(row => row[0], row => row[1]);
        var (all, peak) = WeekProcess.Run(instances.Take(WarmingInstances).Concat(instances).Select(instance => instance.Request()));
        var solves = instances.Zip(all.TakeLast(instances.Length), (instance, solve) => (Instance: instance, solve.Result, solve.Seconds)).ToList();

        // The checker fails the run if any schedule breaks a rule.
        var schedules = Scratch("schedules.jsonl", solves.Where(solve => solve.Result.Outcome == Outcome.Solved).Select(solve => solve.Instance.Schedule(solve.Result)));
        var report = JsonDocument.Parse(Runs.Output("python3", ["-B", Path.Combine(data.Folder, "baseline", "rws.py"), chosen, schedules])).RootElement;
        void Row(string solver, List<(string Name, string Answer, double Seconds)> runs, string checkedSchedules, string megabytes) => Table.Row(
            solver, $"{runs.Count(run => run.Answer == "feasible")}", checkedSchedules, $"{runs.Count(run => run.Answer == "infeasible")}",
            $"{runs.Count(run => run.Answer == answers[run.Name])} of {runs.Count}", Table.Seconds(runs.Sum(run => run.Seconds)),
            Table.Seconds(Runs.Median([.. runs.Select(run => run.Seconds)])), Table.Seconds(runs.Max(run => run.Seconds)), megabytes);

        Table.Head("solver", "schedules", "accepted by the checker", "proven impossible", "as the known answers", "s in all", "median s", "worst s", "peak MB");
        Row("auto", [.. solves.Select(solve => (solve.Instance.Name, Answer(solve.Result.Outcome), solve.Seconds))], $"{report.GetProperty("valid")}", $"{peak}");
        if (Peer(data, chosen, Scratch("peer.jsonl", [])) is { } peer)
        {
            Row("flow model in HiGHS", peer, "", "");
            Console.WriteLine($"\nRatio of the times in all: {solves.Sum(solve => solve.Seconds) / peer.Sum(run => run.Seconds):F2}");
        }
        else
        {
            Console.WriteLine("\nThe peer is skipped: set CREWROSTER_PYTHON to a Python that has highspy.");
        }

        folder.Delete(recursive: true);
    }

    private static string Answer(Outcome outcome) => outcome switch { Outcome.Solved => "feasible", Outcome.ProvenImpossible => "infeasible", _ => "unknown" };

    // It keeps its own default of 3 s an instance. A quarter of its limit goes on rounding, so a longer one would only slow it.
    private static List<(string Name, string Answer, double Seconds)>? Peer(ReferenceData data, string instances, string results)
    {
        if (Environment.GetEnvironmentVariable("CREWROSTER_PYTHON") is not { Length: > 0 } python)
        {
            return null;
        }

        Runs.Output(python, ["-B", Path.Combine(data.Folder, "baseline", "rws_flow.py"), instances, results, "--budget", "3600"]);
        return [.. File.ReadLines(results).Select(line => JsonDocument.Parse(line).RootElement)
            .Select(run => (run.GetProperty("name").GetString()!, run.GetProperty("answer").GetString()!, run.GetProperty("seconds").GetDouble()))];
    }
}
