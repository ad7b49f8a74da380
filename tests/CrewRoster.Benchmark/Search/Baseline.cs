using System.Globalization;
using CrewRoster.Benchmark.Support;

namespace CrewRoster.Benchmark.Search;

/// <summary>The peer for search: one-thread simulated annealing in C++ with constant-time moves, built for this machine.</summary>
internal sealed class Baseline : IDisposable
{
    private readonly DirectoryInfo _build = Directory.CreateTempSubdirectory("crewroster-baseline");
    private readonly string _source;

    public Baseline(ReferenceData data)
    {
        _source = Path.Combine(data.Folder, "baseline");
        Runs.Output("g++", ["-O3", "-march=native", "-o", Program, Path.Combine(_source, "anneal.cpp")]);
    }

    private string Program => Path.Combine(_build.FullName, "anneal");

    /// <summary>The penalty in hundredths on each seed. Its cost table is made beforehand, outside its time.</summary>
    public long[] Solve(string list, int seconds, int seeds)
    {
        var table = Runs.Output("python3", ["-B", Path.Combine(_source, "flatten.py"), list]);
        return Runs.OnSeeds(seeds, seed =>
            (long)(100 * decimal.Parse(Runs.Output(Program, [$"{seconds}", $"{seed}"], table).Split('\n')[0], CultureInfo.InvariantCulture)));
    }

    public void Dispose() => _build.Delete(recursive: true);
}
