using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>A time of day, on the duty's first cell (0) or a later one.</summary>
internal sealed record Clock(Cell Cell, int Day);

/// <summary>A duty's entry, with the days after it that belong to it.</summary>
internal sealed class Slot(Entry entry, int day = 0)
{
    public Entry Entry { get; } = entry;

    public string Id { get; } = entry.TextOf(entry.Id);

    /// <summary>Its place among its sheet's days, from 0.</summary>
    public int Day { get; } = day;

    public List<Entry> Continuations { get; } = [];

    public int RestDays { get; set; }

    /// <summary>The day type of a row that is one of several for its duty, or "".</summary>
    public string DayType => Vocabulary.DayTypeOf(Entry[Field.DayType].Text);

    /// <summary>A field's cell on the first of its days that has one.</summary>
    public Cell this[Field field] => Continuations.Prepend(Entry).Select(each => each[field]).FirstOrDefault(cell => !cell.IsBlank) ?? Entry[field];

    /// <summary>
    /// Its times over all its days. A later day may give the sign-off, or a morning part with both its times, or repeat the
    /// duty's own. Any other time there is a stray, which would be lost.
    /// </summary>
    public (List<Clock> Clocks, List<Cell> Strays) Clocks(string? dayType)
    {
        List<Clock> clocks = [.. Entry.Clocks(dayType).Select(cell => new Clock(cell, 0))];
        List<Cell> strays = [];
        foreach (var (index, later) in Continuations.Select(each => each.Clocks(dayType)).Index())
        {
            var (start, end) = (later[0], later[^1]);
            var isOpen = clocks[^1].Cell.IsBlank || Folding.Fold(clocks[^1].Cell.Text) == "~";
            var hasEnd = end.Text.Any(char.IsDigit) && !Markers.IsCode(end.Text);
            var hasStart = Markers.IsTime(start) || (start.Text.Contains('0') && !isOpen && Markers.IsTime(end) && !IsSameTime(end, clocks[^1].Cell));
            var startsAnew = hasStart && !(IsSameTime(start, clocks[0].Cell) && (isOpen || !hasEnd || IsSameTime(end, clocks[^1].Cell)));
            if (hasEnd && (isOpen || startsAnew))
            {
                clocks.RemoveRange(clocks.Count - (isOpen ? 1 : 0), isOpen ? 1 : 0);
                clocks.AddRange(later.Skip(startsAnew ? 0 : later.Count - 1).Select(cell => new Clock(cell, index + 1)));
            }
            else if (startsAnew || (Markers.IsTime(end) && !IsSameTime(end, clocks[^1].Cell)))
            {
                strays.Add(startsAnew ? start : end);
            }
        }

        return (clocks, strays);
    }

    private static bool IsSameTime(Cell a, Cell b)
    {
        static double? Minute(Cell cell) => TimeText.Parse(Folding.Fold(cell.Text))?.Minutes % TimeText.Day;
        return a.Text == b.Text || (Minute(a) is { } minute && minute == Minute(b));
    }
}
