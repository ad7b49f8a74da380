using System.Diagnostics;
using System.Text.Json;
using CrewRoster.Benchmark.Proofs;
using CrewRoster.Benchmark.Search;
using CrewRoster.Core.Solving;
using CrewRoster.Solvers;

namespace CrewRoster.Benchmark.Support;

/// <summary>A solve of so many duties of a list, after those skipped.</summary>
internal sealed record Trial(string List, SolverOptions Options, int Duties = int.MaxValue, bool LocalSearchAlone = false)
{
    public int Skipped { get; init; }

    public Variant Variant { get; init; }
}

internal sealed record Outcome(long Penalty, long? Bound, double Seconds, double? SecondsToLegal, double? SecondsToNearBest, long PeakMegabytes);

/// <summary>Runs a trial in a process of its own, so that it pays for JIT compilation and its peak memory can be read.</summary>
internal static class FreshProcess
{
    public const string Flag = "--trial";

    public static Outcome Run(Trial trial) =>
        JsonSerializer.Deserialize<Outcome>(Runs.Output(Environment.ProcessPath!, [Flag, JsonSerializer.Serialize(trial)]))!;

    public static void Serve(string json)
    {
        var trial = JsonSerializer.Deserialize<Trial>(json)!;
        var problem = trial.Variant.Of([.. ReferenceData.Load(trial.List).Links.Skip(trial.Skipped).Take(trial.Duties)]);
        var bests = new List<SolverProgress>();
        void Note(SolverProgress progress)
        {
            if (bests.Count == 0 || progress.BestPenalty < bests[^1].BestPenalty)
            {
                bests.Add(progress);
            }
        }

        var (result, seconds) = Runs.Time(() =>
            trial.LocalSearchAlone ? LoneAnnealing.Solve(problem, trial.Options) : Solver.Solve(problem, trial.Options, Note, default));
        var legal = bests.Find(best => problem.Rules.All(rule => !rule.Hard || rule.Count(best.Best) == 0));
        var near = bests.Find(best => best.BestPenalty <= 1.01 * result.Penalty);
        using var self = Process.GetCurrentProcess();
        Console.WriteLine(JsonSerializer.Serialize(new Outcome(
            result.Penalty, result.LowerBound, seconds, legal?.Elapsed.TotalSeconds, near?.Elapsed.TotalSeconds, self.PeakWorkingSet64 >> 20)));
    }
}
