namespace CrewRoster.Sheets.Reading;

/// <summary>Loads a user's file, and never more of it than the size limit.</summary>
internal static class InputFile
{
    public static byte[] Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new SheetException(path, "This is a folder.", "Name a file.");
        }

        try
        {
            // Excel keeps an open workbook open for writing.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Read(stream, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new SheetException(path, "There is no such file.", "Check its name and folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SheetException(path, $"The file cannot be read: {error.Message}", "Check its permissions, or close it.");
        }
    }

    /// <summary>Counts as it reads, because a pipe has no length.</summary>
    public static byte[] Read(Stream stream, string name)
    {
        ReadLimits.CheckFileSize(stream.CanSeek ? stream.Length : 0, name);
        using var content = new MemoryStream();
        var buffer = new byte[64 * 1024];
        while (stream.Read(buffer) is > 0 and var count)
        {
            ReadLimits.CheckFileSize(content.Length + count, name);
            content.Write(buffer, 0, count);
        }

        return content.ToArray();
    }
}
