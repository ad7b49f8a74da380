using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>The days or duties of one worksheet or text file, and what its captions say of them.</summary>
internal sealed record Sheet(Findings File, string? Worksheet, List<Entry> Entries)
{
    /// <summary>The file's findings, now pointed at this worksheet.</summary>
    public Findings Findings
    {
        get
        {
            File.Worksheet = Worksheet;
            return File;
        }
    }

    /// <summary>The day type that its name or title gives it.</summary>
    public string? DayType { get; init; }

    public Depot Depot { get; init; } = new();

    public bool HasWeekdays => Entries[0].Columns.Has(Field.Weekday);

    public bool IsExported => Entries[0].Columns.Header is { IsExported: true } or { IsPlainWeeks: true };

    public static SheetException NoDuties(Findings findings) =>
        findings.Refusal("The table has no duties.", "Give each duty an id, a sign-on and a sign-off under the header.");
}
