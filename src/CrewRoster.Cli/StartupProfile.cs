using System.Runtime;

namespace CrewRoster.Cli;

/// <summary>
/// Most of a short command's time goes on compiling code. The runtime can note what a run needed, and next time compile
/// it ahead on a spare core. Each run works on its own copy of those notes, as runs that share a file can tear it.
/// </summary>
internal sealed class StartupProfile(string kept, string copy) : IDisposable
{
    public static StartupProfile? Start(string? command)
    {
        if (command is not ("solve" or "improve" or "evaluate" or "weights" or "profile" or "jobs") || Environment.ProcessorCount == 1)
        {
            return null;
        }

        try
        {
            var folder = Directory.CreateDirectory(CacheFolder()).FullName;
            var kept = Path.Combine(folder, command + ".jit");
            var copy = $"{kept}.{Path.GetRandomFileName()}";
            if (File.Exists(kept))
            {
                File.Copy(kept, copy);
            }

            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(copy));

            // The runtime has read it, and a process that is killed must leave nothing behind.
            File.Delete(copy);
            return new StartupProfile(kept, copy);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        try
        {
            ProfileOptimization.StartProfile(null);
            File.Move(copy, kept, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // The next run is only a little slower.
        }
    }

    private static string CacheFolder()
    {
        var root = OperatingSystem.IsWindows() ? Environment.GetEnvironmentVariable("LOCALAPPDATA")
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } cache ? cache
            : Path.Combine(Environment.GetEnvironmentVariable("HOME") ?? "", ".cache");
        return Path.IsPathRooted(root) ? Path.Combine(root, "crewroster") : throw new DirectoryNotFoundException("No home.");
    }
}
