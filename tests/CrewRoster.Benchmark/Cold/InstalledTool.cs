using System.Runtime.InteropServices;
using CrewRoster.Benchmark.Support;

namespace CrewRoster.Benchmark.Cold;

/// <summary>The tool, packed and installed in a temporary folder as a user would, and an empty program to compare it with.</summary>
internal sealed class InstalledTool : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("crewroster-cold-");

    public InstalledTool()
    {
        Dotnet("pack", "src/CrewRoster.Cli", $"-p:ToolPlatforms={Platform}", "--artifacts-path", In("build"), "--output", In("feed"));
        Dotnet("tool", "install", "CrewRoster.Cli", "--tool-path", In("tool"), "--source", In("feed"));
        Dotnet("new", "console", "--output", In("empty"), "--no-update-check");
        File.WriteAllText(In("empty/Program.cs"), "return 0;");
        Dotnet("build", In("empty"), "--configuration", "Release", "--output", In("empty/out"));
    }

    public static string Platform => RuntimeInformation.RuntimeIdentifier;

    public string Command => In("tool/crewroster");

    public string EmptyProgram => In("empty/out/empty");

    public long PackageBytes => new DirectoryInfo(In("feed")).GetFiles().Sum(package => package.Length);

    public void Dispose() => folder.Delete(recursive: true);

    // A build server that stayed behind would compete with the runs being timed.
    private static void Dotnet(params string[] arguments) =>
        Runs.Output("dotnet", arguments[0] is "pack" or "build" ? [.. arguments, "--disable-build-servers"] : arguments);

    private string In(string name) => Path.Combine(folder.FullName, name);
}
