using System.CommandLine;
using CrewRoster.Cli.Files;
using CrewRoster.V1;

namespace CrewRoster.Cli.Flags;

/// <summary>How to open a sheet.</summary>
internal sealed class SheetFlags : FlagGroup
{
    private readonly Option<string> _encoding;
    private readonly Option<string> _worksheet;
    private readonly Option<string[]>? _columns;
    private readonly DepotFlags? _depot;

    public SheetFlags(bool hasColumns)
        : base("Reading sheets")
    {
        _encoding = Once("--encoding", "NAME", "Such as cp949, shift_jis, gbk or windows-1252. Default: detected.");
        _worksheet = Once("--worksheet", "NAME", "The worksheet to read in FILE, if it is a workbook.");
        _columns = hasColumns ? Repeated("--column", "HEADER=FIELD", "What a header stands for, such as Start=sign_on.") : null;
        _depot = hasColumns ? new DepotFlags(this) : null;
    }

    /// <summary>The flags as a request with no file in it yet.</summary>
    public SheetOpener Read(Invocation run)
    {
        var template = new ImportSheetRequest { Encoding = run.Value(_encoding) ?? "", Worksheet = run.Value(_worksheet) ?? "" };
        foreach (var text in _columns is null ? [] : run.Values(_columns))
        {
            if (SplitAssignment(text) is var (header, field))
            {
                template.Columns[header] = field;
            }
            else
            {
                run.Refuse(_columns!, text, "Give HEADER=FIELD, such as Start=sign_on.");
            }
        }

        _depot?.Apply(run, template);
        return new SheetOpener(run, template);
    }
}
