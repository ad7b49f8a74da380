using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Tests.Support;

namespace CrewRoster.Benchmark.Support;

/// <summary>The lists and the C++ peer that the benchmark reads. They are not part of this repository.</summary>
internal sealed record ReferenceData(string Folder)
{
    public IEnumerable<string> StandIns => Lists("made", "paper-*.csv");

    public IEnumerable<string> RealDepots => Lists("real", "*.csv").Where(path => !path.Contains(".daytypes", StringComparison.Ordinal));

    public static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    public static Problem Load(string path) => new(PlainCsv.Read(path), Profiles.Paper);

    public string MadeDepot(int duties) => Path.Combine(Folder, "data", "made", $"depot-{duties}.csv");

    public IEnumerable<string> Lists(string folder, string pattern) =>
        Directory.GetFiles(Path.Combine(Folder, "data", folder), pattern).Order(StringComparer.Ordinal);
}
