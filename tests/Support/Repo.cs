namespace CrewRoster.Testing;

/// <summary>Finds files of the checkout, and of the reference material that may lie beside it.</summary>
internal static class Repo
{
    private static readonly string Root = FindRoot();

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A path under ../shared. Skips the calling [SkippableFact] when it is not there.</summary>
    public static string Shared(string relative)
    {
        var path = PathOf(Path.Combine("..", "shared", relative));
        Skip.IfNot(Path.Exists(path), $"Needs ../shared/{relative}, which is not part of this repository.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CrewRoster.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
