namespace CrewRoster.Reports;

/// <summary>Replaces a file in one step, so that a failed write leaves the old one whole.</summary>
internal static class AtomicFile
{
    /// <exception cref="IOException">Any failure. Its message names the path and the cause.</exception>
    public static void Write(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            Replace(Target(path), write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new IOException($"Cannot write '{path}': {Cause(error)} Nothing was changed.", error);
        }
    }

    /// <summary>The file that a link leads to, so that the link survives.</summary>
    private static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (Directory.Exists(target.FullName))
        {
            throw new IOException("it is a folder. Name a file.");
        }

        // A rename needs only the folder's permission, so it would go straight through a file's write protection.
        return target is { Exists: true, IsReadOnly: true }
            ? throw new IOException("it is read-only. Choose another name, or allow writing to it.")
            : target;
    }

    private static void Replace(FileInfo target, Action<Stream> write)
    {
        // Beside the target, because a rename is atomic only within one file system.
        var draft = Path.Combine(target.DirectoryName!, $".crewroster-{Guid.NewGuid():N}.tmp");
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static string Cause(Exception error) => error switch
    {
        DirectoryNotFoundException => "its folder does not exist. Create the folder first.",
        UnauthorizedAccessException => "permission is denied. Close the file if it is open, or choose another place.",
        _ => error.Message.TrimEnd('.') + ".",
    };
}
