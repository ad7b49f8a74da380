using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>Where a roster goes. Whatever can be checked is checked before the solve.</summary>
internal sealed class OutputFlags : JsonFlag
{
    private readonly Option<string[]> _out;

    public OutputFlags() => _out = Repeated("--out", "FILE", "Also write the roster as .csv, .xlsx, .html or .ics.");

    public CalendarFlags Calendar { get; } = new();

    /// <summary>Call this after the inputs have been read, so that none of them can be overwritten.</summary>
    public RosterOutput Read(Invocation run)
    {
        var files = run.Values(_out).Select(path => (Path: path, Format: FormatOf(path))).ToList();
        foreach (var (path, format) in files)
        {
            if (format == ExportFormat.Unspecified)
            {
                run.Refuse(_out, path, "Its extension must be .csv, .xlsx, .html or .ics. For JSON, use --json.");
            }
            else
            {
                OutputPath.Check(run, path);
            }
        }

        var calendar = Calendar.Read(run, wanted: files.Exists(file => file.Format == ExportFormat.Ics));
        return new RosterOutput(run, run.Value(Json), files, calendar);
    }

    private static ExportFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => ExportFormat.Csv,
        ".xlsx" => ExportFormat.Xlsx,
        ".html" or ".htm" => ExportFormat.Html,
        ".ics" => ExportFormat.Ics,
        _ => ExportFormat.Unspecified,
    };
}
