using CrewRoster.V1;

namespace CrewRoster.Cli.Tests.Support;

/// <summary>Gives each test a folder of its own, and the files that many need.</summary>
public abstract class CommandTests : IDisposable
{
    /// <summary>Two long nights, which in a cycle of two must be adjacent and so break C12.</summary>
    protected const string TwoNights = "id,sign_on,sign_off\nN1,21:00,06:00\nN2,21:30,06:30\n";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("crewroster-cli-");

    protected static string Depot => Sample("depot.csv");

    /// <summary>Flags for a search that is short and can be repeated.</summary>
    protected static string[] Briefly => ["--method", "genetic", "--seed", "1", "--generations", "3", "--time", "1m"];

    /// <summary>Flags for a search that goes on until it is stopped.</summary>
    protected static string[] Endlessly => ["--method", "genetic", "--time", "1h", "--stall", "1000000000"];

    protected string Folder => _folder.FullName;

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Sample(string name) => Repo.PathOf(Path.Combine("samples", name));

    protected static List<string> Ids(Roster roster) => [.. roster.Entries.Select(entry => entry.DutyId)];

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Write(string name, string content)
    {
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    private protected static Task<Finished> RunAsync(params string[] args) => CommandRun.RunAsync(args);
}
