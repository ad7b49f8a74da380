using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Reads the times and hours of a sheet's cells, each column in the style that its cells share.</summary>
internal sealed class TimeCells
{
    private static readonly Field[] Durations = [Field.Work, Field.Night, Field.Paid];

    private readonly Findings findings;
    private readonly NumberStyle clocks;
    private readonly Dictionary<Field, NumberStyle> durations;

    public TimeCells(Sheet sheet)
    {
        findings = sheet.Findings;
        List<BareNumber> Numbers(Func<Entry, string?, IEnumerable<Cell>> cells) =>
            [.. sheet.Entries.SelectMany(entry => entry.Columns.DayTypes.Prepend(null).SelectMany(dayType => cells(entry, dayType))).Select(BareNumbers.Parse).OfType<BareNumber>()];
        clocks = BareNumbers.StyleOfClocks(Numbers((entry, dayType) => entry.Clocks(dayType)));

        // A column that is surely in decimal hours speaks for its neighbours.
        var numbers = Durations.ToDictionary(field => field, field => Numbers((entry, dayType) => entry.All(field, dayType)));
        var together = BareNumbers.StyleOfDurations([.. numbers.Values.SelectMany(each => each)], clocks, mayBeShort: false);
        durations = Durations.ToDictionary(field => field, field =>
        {
            var own = BareNumbers.StyleOfDurations(numbers[field], clocks, field == Field.Night);
            return together == NumberStyle.DayFraction || (own, together) is (NumberStyle.Unclear, NumberStyle.Hours) ? together : own;
        });
    }

    /// <summary>The cell's time of day, or null after a fault.</summary>
    public Time? Clock(Slot slot, Cell cell, Field field, string? dayType)
    {
        if (cell.IsBlank)
        {
            findings.Fault(cell, $"Duty {SheetFault.Quote(slot.Id)} has no {new Heading(field, dayType).Label} time.", "Fill it in, such as 6:43.");
            return null;
        }

        var inMinutes = slot.Entry.Columns.Find(field, dayType)?.Heading.Unit == NumberStyle.Minutes;
        return new TimeColumn(inMinutes ? NumberStyle.Minutes : clocks, isDuration: false, findings).Read(cell);
    }

    /// <summary>A duty's hours, added up over its parts, unless each part only repeats the whole duty's.</summary>
    public int? Duration(Slot slot, Field field, string? dayType, int span)
    {
        if (slot.Entry.Columns.Find(field, dayType) is not { } column)
        {
            return null;
        }

        var reader = new TimeColumn(column.Heading.Unit ?? durations[field], isDuration: true, findings);
        var parts = slot.Continuations.Where(entry => Markers.IsTime(entry.Clocks(dayType)[0])).Prepend(slot.Entry);
        var given = Filled(parts, field, dayType) is [_, ..] cells ? cells : Filled(slot.Continuations, field, dayType);
        List<Time> times = [.. given.Select(reader.Read).OfType<Time>()];
        var sum = times.Sum(time => time.Minutes);
        var isRepeated = sum > span && times.TrueForAll(time => time.Minutes == times[0].Minutes);
        return times.Count == 0 ? null : (int)Math.Min(int.MaxValue, Math.Round(isRepeated ? times[0].Minutes : sum));
    }

    private static List<Cell> Filled(IEnumerable<Entry> entries, Field field, string? dayType) =>
        [.. entries.SelectMany(entry => entry.All(field, dayType)).Where((cell, index) => !cell.IsBlank && !Markers.IsDash(cell.Text) && (index == 0 || !cell.IsMerged))];
}
