using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Reads the times of a sheet's entries, each column in the style that its cells share.</summary>
internal sealed class TimeCells
{
    public const int LongestSpan = 7 * TimeText.Day;

    public static readonly Field[] Durations = [Field.Work, Field.Night, Field.Paid];

    private readonly Findings findings;
    private readonly NumberStyle clocks;
    private readonly Dictionary<Field, NumberStyle> durations;

    public TimeCells(IReadOnlyList<Entry> entries, Findings findings)
    {
        static List<BareNumber> Numbers(IEnumerable<Cell> cells) => [.. cells.Select(BareNumbers.Parse).OfType<BareNumber>()];
        this.findings = findings;
        clocks = BareNumbers.StyleOfClocks(
            Numbers(entries.SelectMany(entry => new[] { entry[Field.SignOn], entry[Field.SignOff] })));

        // A column that is surely in decimal hours speaks for its neighbours.
        var all = Numbers(entries.SelectMany(entry => Durations.Select(field => entry[field])));
        var together = BareNumbers.StyleOfDurations(all, clocks, mayBeShort: false);
        durations = Durations.ToDictionary(field => field, field =>
        {
            var own = BareNumbers.StyleOfDurations(Numbers(entries.Select(entry => entry[field])), clocks, field == Field.Night);
            return together == NumberStyle.DayFraction || (own, together) is (NumberStyle.Unclear, NumberStyle.Hours)
                ? together
                : own;
        });
    }

    /// <summary>Whether the entry has a sign-on or sign-off, other than the 0:00 that a formula shows for nothing.</summary>
    public static bool HasTimes(Entry entry) => HasTime(entry[Field.SignOn]) || HasTime(entry[Field.SignOff]);

    public static bool HasTime(Cell cell) =>
        !Markers.IsCode(cell.Text) && Folding.Fold(cell.Text).Any(digit => digit is >= '1' and <= '9');

    public int? Duration(Entry entry, Field field) => entry[field] is { IsBlank: false } cell && !Markers.IsDash(cell.Text)
        ? (int?)new TimeColumn(entry.Columns.Find(field)?.Heading.Unit ?? durations[field], isDuration: true, findings)
            .Read(cell)?.Minutes
        : null;

    /// <summary>A duty's times on another day type, or null if it has none there or they are faulty.</summary>
    public DayTypeTimes? OnDayType(Slot slot, string name, string? columns)
    {
        Cell[] cells = [slot.Entry[Field.SignOn, columns], slot.SignOff(columns).Cell];
        if (cells.All(cell => cell.IsBlank || (cell.Kind != CellKind.Broken && Markers.IsCode(cell.Text))))
        {
            if (Array.Find(cells, cell => !cell.IsBlank) is { } code)
            {
                findings.Warn(
                    "NO_TIMES_ON_DAY_TYPE",
                    code,
                    $"Took the code {SheetFault.Quote(code.Text)} to mean no times on that day type.");
            }

            return null;
        }

        return Span(slot, columns) is var (on, off)
            ? new DayTypeTimes { DayType = name, SignOnMinute = on, SignOffMinute = off }
            : null;
    }

    /// <summary>Sign-on and sign-off, both from the midnight before sign-on, or null after a fault.</summary>
    public (int On, int Off)? Span(Slot slot, string? dayType)
    {
        var onCell = slot.Entry[Field.SignOn, dayType];
        var (offCell, daysLater) = slot.SignOff(dayType);
        var duty = SheetFault.Quote(slot.Id);
        if (onCell.IsBlank && offCell.IsBlank)
        {
            findings.Fault(
                slot.Entry.Id,
                $"Duty {duty} has no sign-on or sign-off time.",
                "Fill them in (standby needs times too), or write S if this is a rest day.");
            return null;
        }

        var (signOn, signOff) = (Clock(onCell, Field.SignOn), Clock(offCell, Field.SignOff));
        if (signOn?.Minutes >= TimeText.Day)
        {
            var sameTime = TimeText.Format((int)signOn.Value.Minutes % TimeText.Day);
            findings.Fault(onCell, "A sign-on must be before 24:00.", $"Write {sameTime}, on the day that the duty starts.");
            return null;
        }

        return signOn is { } start && signOff is { } end ? Join(start, end, daysLater, offCell) : null;

        Time? Clock(Cell cell, Field field)
        {
            if (cell.IsBlank)
            {
                findings.Fault(cell, $"Duty {duty} has no {cell.Label} time.", "Fill it in, such as 6:43.");
                return null;
            }

            var inMinutes = slot.Entry.Columns.Find(field, dayType)?.Heading.Unit == NumberStyle.Minutes;
            return new TimeColumn(inMinutes ? NumberStyle.Minutes : clocks, isDuration: false, findings).Read(cell);
        }
    }

    private (int On, int Off)? Join(Time start, Time end, int daysLater, Cell offCell)
    {
        var on = (int)start.Minutes;
        var days = end.Date - start.Date ?? (end.Minutes < TimeText.Day ? daysLater : 0);
        var off = end.Minutes + ((double)days * TimeText.Day);
        off += off <= on && days == 0 ? TimeText.Day : 0;
        if (off <= on || off > LongestSpan)
        {
            findings.Fault(offCell, $"A sign-off must follow its sign-on within {LongestSpan / TimeText.Day} days.", "Correct it.");
            return null;
        }

        if (on == 0 && end.Minutes == 0)
        {
            findings.Warn("UNLIKELY_TIMES", offCell, "Read 0:00 to 0:00 as 24 hours. Clear both if they stand for no times.");
        }

        if ((start.Date ?? end.Date) is not null)
        {
            findings.Warn("DATES_IGNORED", offCell, "The times have dates, which were used only to tell on which day a duty ends.");
        }

        return (on, (int)off);
    }
}
