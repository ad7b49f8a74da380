using System.Globalization;
using CrewRoster.Benchmark.Support;
using CrewRoster.Core.Model;

namespace CrewRoster.Benchmark.Search;

/// <summary>A peer for search: one-thread simulated annealing in C++, built for this machine. Penalties are in hundredths.</summary>
internal sealed class Baseline : IDisposable
{
    private readonly DirectoryInfo _build = Directory.CreateTempSubdirectory("crewroster-baseline");
    private readonly string _source;

    public Baseline(ReferenceData data, string file = "anneal.cpp")
    {
        _source = Path.Combine(data.Folder, "baseline");
        Runs.Output("g++", ["-O3", "-march=native", "-o", Program, Path.Combine(_source, file)]);
    }

    private string Program => Path.Combine(_build.FullName, "anneal");

    /// <summary>The penalty on each seed. Its cost table is made beforehand, outside its time.</summary>
    public long[] Solve(string list, int seconds, int seeds)
    {
        var table = Runs.Output("python3", ["-B", Path.Combine(_source, "flatten.py"), list]);
        return Runs.OnSeeds(seeds, seed => PenaltyIn(Runs.Output(Program, [$"{seconds}", $"{seed}"], table)));
    }

    /// <summary>For anneal_rhythm.cpp.</summary>
    public long Improve(IEnumerable<Link> inUse, string guard, int seconds)
    {
        var rows = inUse.Select(link =>
            $"{link.SignOn} {link.SignOff} {link.Work} {link.Night} {link.Paid} {link.Days} {link.RestDays} {(link.Duty.Class.IsStandby ? 1 : 0)}\n");
        return PenaltyIn(Runs.Output(Program, [$"{seconds}", "1", guard], string.Concat(rows)));
    }

    public void Dispose() => _build.Delete(recursive: true);

    private static long PenaltyIn(string output) => (long)(100 * decimal.Parse(output.Split('\n')[0].Split(' ')[^1], CultureInfo.InvariantCulture));
}
