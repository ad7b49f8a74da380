using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>Where a roster goes. Whatever can be checked is checked before the solve.</summary>
internal sealed class OutputFlags : JsonFlag
{
    private readonly Option<string[]> _out;
    private readonly Option<string[]> _monthTable;
    private readonly Option<string> _calendars;

    public OutputFlags()
    {
        _out = Repeated("--out", "FILE", "Also write the roster as .csv, .xlsx or .html, a crew's calendar as .ics, or all as .zip.");
        _monthTable = Repeated("--month-table", "FILE", "Write crews down and dates across, as .xlsx or .html.");
        _calendars = Once("--calendars", "FOLDER", "Write every crew's .ics file there.");
    }

    public CalendarFlags Calendar { get; } = new();

    /// <summary>Call this after the inputs have been read, so that none of them can be overwritten.</summary>
    public RosterOutput Read(Invocation run)
    {
        var holidays = Calendar.Holidays(run);
        List<OutputFile> files =
        [
            .. Files(run, _out, FormatOf, ".csv, .xlsx, .html, .ics or .zip. For JSON, use --json"),
            .. Files(run, _monthTable, MonthFormatOf, ".xlsx or .html"),
        ];
        foreach (var twice in files.GroupBy(file => Path.GetFullPath(file.Path)).Where(same => same.Distinct().Count() > 1))
        {
            run.Refuse($"'{twice.Key}' is named for two different exports. Give each its own name.");
        }

        if (run.Value(_calendars) is { } folder)
        {
            OutputPath.CheckFolder(run, _calendars.Name, folder);
            files.Add(new(folder, ExportFormat.IcsZip, IsFolder: true));
        }

        return new RosterOutput(run, run.Value(Json), Calendar.Apply(run, files, holidays));
    }

    private static IEnumerable<OutputFile> Files(Invocation run, Option<string[]> flag, Func<string, ExportFormat> formatOf, string extensions)
    {
        foreach (var path in run.Values(flag))
        {
            if (formatOf(path) is not ExportFormat.Unspecified and var format)
            {
                OutputPath.Check(run, flag.Name, path);
                yield return new(path, format);
            }
            else
            {
                run.Refuse(flag, path, $"Its extension must be {extensions}.");
            }
        }
    }

    private static ExportFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".csv" => ExportFormat.Csv,
        ".xlsx" => ExportFormat.Xlsx,
        ".html" or ".htm" => ExportFormat.Html,
        ".ics" => ExportFormat.Ics,
        ".zip" => ExportFormat.IcsZip,
        _ => ExportFormat.Unspecified,
    };

    private static ExportFormat MonthFormatOf(string path) => FormatOf(path) switch
    {
        ExportFormat.Xlsx => ExportFormat.MonthXlsx,
        ExportFormat.Html => ExportFormat.MonthHtml,
        _ => ExportFormat.Unspecified,
    };
}
