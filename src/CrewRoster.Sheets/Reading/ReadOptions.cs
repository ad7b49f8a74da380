using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading;

/// <summary>What a request says that its sheets leave out, checked.</summary>
internal sealed class ReadOptions
{
    private const int LongestAllowance = 240;

    private readonly List<Span> standbys;

    public ReadOptions(ImportSheetRequest request)
    {
        standbys = [.. request.Standby.Select(text => ParseHours(text) ?? throw new SheetException(
            "--standby", $"{SheetFault.Quote(text)} is not a sign-on and a sign-off.", "Write them as 8:30-17:30."))];
        SignOnAllowance = Allowance("--sign-on-allowance", request.HasSignOnAllowanceMinutes, request.SignOnAllowanceMinutes);
        SignOffAllowance = Allowance("--sign-off-allowance", request.HasSignOffAllowanceMinutes, request.SignOffAllowanceMinutes);
        HasOrder = request.Order is not null;
        if (standbys.DistinctBy(span => span.Off > TimeText.Day).Count() < standbys.Count)
        {
            throw new SheetException("--standby", "Several of these hours could be meant.", "Give one for day standbys, and at most one more for overnight ones.");
        }

        if (request.DayTypes.Count > ReadLimits.Files)
        {
            throw new SheetException("--day-types", $"There are {request.DayTypes.Count} files.", $"Give at most {ReadLimits.Files}.");
        }
    }

    public int? SignOnAllowance { get; }

    public int? SignOffAllowance { get; }

    /// <summary>Whether any duty's times came from trains, so that the allowances applied.</summary>
    public bool UsedAllowances { get; set; }

    /// <summary>Whether another file gives the order, so that the first is only a list.</summary>
    public bool HasOrder { get; }

    /// <summary>The hours for a standby that fills so many cells, if any were given.</summary>
    public Span? StandbyHours(int cells) => standbys.Count == 0 ? null : standbys.MaxBy(span => span.Off > TimeText.Day == cells > 1);

    private static int? Allowance(string flag, bool isGiven, int minutes) => !isGiven ? null
        : minutes is >= 0 and <= LongestAllowance ? minutes
        : throw new SheetException(flag, $"{minutes} minutes is out of range.", $"Give 0 to {LongestAllowance}.");

    private static Span? ParseHours(string text)
    {
        static int? Minutes(Cell cell) => (int?)(BareNumbers.Parse(cell) is { } bare
            ? BareNumbers.ToMinutes(bare, NumberStyle.Digits)
            : TimeText.Parse(cell.Text)?.Minutes);
        return TimeRanges.Split(new Cell(0, 0, text)) is [var first, var last] && (Minutes(first), Minutes(last)) is ( < TimeText.Day and { } on, < 3 * TimeText.Day and { } off)
            ? new Span(on, off <= on ? off + TimeText.Day : off)
            : null;
    }
}
