using System.IO.Compression;
using CrewRoster.Reports;
using CrewRoster.V1;

namespace CrewRoster.Cli.Files;

/// <summary>An export that the user asked for.</summary>
/// <param name="IsFolder">The archive's files go into a folder of that name.</param>
internal sealed record OutputFile(string Path, ExportFormat Format, CalendarOptions? Calendar = null, bool IsFolder = false)
{
    /// <summary>Says on stderr how it went.</summary>
    public bool TryWrite(Invocation run, ExportRosterRequest request, List<Warning> warnings) => OutputPath.TryWrite(run, Path, () =>
    {
        (request.Format, request.Calendar) = (Format, Calendar);
        var export = RosterWriter.Write(request);
        warnings.AddRange(export.Warnings);
        return IsFolder
            ? run.Language.Say("cli.wrote-calendars", ("count", Unpack(export.Content.ToByteArray())), ("path", Path))
            : OutputPath.Save(run, Path, export.Content.ToByteArray());
    });

    private int Unpack(byte[] zip)
    {
        using var archive = new ZipArchive(new MemoryStream(zip));
        Directory.CreateDirectory(Path);
        foreach (var entry in archive.Entries)
        {
            using var content = entry.Open();
            AtomicFile.Write(System.IO.Path.Combine(Path, entry.Name), content.CopyTo);
        }

        return archive.Entries.Count;
    }
}
