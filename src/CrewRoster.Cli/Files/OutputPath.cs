using CrewRoster.Cli.Client;
using CrewRoster.Reports;
using Grpc.Core;

namespace CrewRoster.Cli.Files;

/// <summary>Checks a file that is to be written, before any work is done, and writes it afterwards.</summary>
internal static class OutputPath
{
    public static void Check(Invocation run, string flag, string path) => Refuse(run, flag, path, Objection(path, run.InputPaths));

    /// <summary>A folder that does not exist yet must be one that could be made.</summary>
    public static void CheckFolder(Invocation run, string flag, string path) => Refuse(run, flag, path, File.Exists(path)
        ? "It is a file. Give a folder."
        : Objection(Directory.Exists(path) ? Path.Combine(path, "crew.ics") : Path.TrimEndingDirectorySeparator(path), []));

    /// <summary>Returns the line that says so.</summary>
    public static string Save(Invocation run, string path, byte[] content)
    {
        AtomicFile.Write(path, content);
        return run.Language.Say("cli.wrote", ("path", path));
    }

    /// <summary>Puts on stderr the line that the writing returns, or why it failed.</summary>
    public static bool TryWrite(Invocation run, string path, Func<string> write)
    {
        try
        {
            run.Error.Line(write());
            return true;
        }
        catch (RpcException e)
        {
            run.Error.Errors(RpcFailure.Faults(e).Select(fault => $"Cannot write '{path}': {fault}"));
            return false;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            run.Error.Errors([e.Message]);
            return false;
        }
    }

    private static void Refuse(Invocation run, string flag, string path, string? objection)
    {
        if (objection is not null)
        {
            run.Refuse($"{flag} '{path}' cannot be written. {objection}");
        }
    }

    private static string? Objection(string path, IEnumerable<string> inputs)
    {
        try
        {
            var target = Resolve(path);
            var folder = Path.GetDirectoryName(target);
            if (Directory.Exists(target))
            {
                return "It is a folder. Give a file name.";
            }

            if (!Directory.Exists(folder))
            {
                return $"There is no folder {folder}. Create it first.";
            }

            var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
            if (inputs.Any(input => File.Exists(input) && Resolve(input).Equals(target, comparison)))
            {
                return "It is an input of this command, and would be lost. Choose another name.";
            }

            if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
            {
                return "It is read-only. Choose another name.";
            }

            File.Create(Path.Combine(folder, "." + Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return null;
        }
        catch (UnauthorizedAccessException)
        {
            return "You may not write in its folder. Choose another.";
        }
        catch (Exception e) when (e is IOException or ArgumentException)
        {
            return e.Message;
        }
    }

    /// <summary>The full path, with the links in it and in its folders followed.</summary>
    private static string Resolve(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return file.LinkTarget is null ? file.FullName : Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
