using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Where a sheet gives a duty's times for one day type: a slot, and the day type of its columns, or null for the main ones.</summary>
internal sealed record Source(string DayType, Slot Slot, string? Columns)
{
    public Cell this[Field field] => field switch
    {
        Field.SignOn => Slot.Clocks(Columns).Clocks[0].Cell,
        Field.SignOff => Slot.Clocks(Columns).Clocks[^1].Cell,
        _ => Slot.Entry[field, Columns],
    };

    /// <summary>Whether it holds times, or what was meant for them, rather than nothing or a code such as 운휴.</summary>
    public bool IsFilled => Slot.Clocks(Columns).Clocks.Exists(clock => clock.Cell is { IsBlank: false } cell && (cell.Kind == CellKind.Broken || !Markers.IsCode(cell.Text)));

    /// <summary>A slot's sources, the main one first. That one has the given day type, unless its row or its header names one.</summary>
    public static IEnumerable<Source> Of(Slot slot, string dayType)
    {
        var columns = slot.Entry.Columns;
        var main = new Source(columns.Has(Field.DayType) ? slot.DayType : columns.MainDayType ?? dayType, slot, null);
        return columns.DayTypes.Select(name => new Source(name, slot, name)).Prepend(main);
    }
}
