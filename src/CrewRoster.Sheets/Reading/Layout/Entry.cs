using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>One day or duty of a table. Only known columns can be reached through it, so the others cannot leak.</summary>
internal sealed class Entry(Columns columns, Line line)
{
    public Columns Columns { get; } = columns;

    public Cell Id => this[Field.Id];

    /// <summary>Such as "row 7", or "column H" in a table with a column per day.</summary>
    public string Name => line.IsColumn ? $"column {Cell.NameOfColumn(line.Number)}" : $"row {line.Number}";

    /// <summary>Whether its table numbers its entries and has no column for rest days, as a day table would.</summary>
    public bool LooksLikeDay => Columns.Find(Field.Day) is not null && Columns.Find(Field.RestDays) is null;

    /// <summary>Every known cell but the day's number.</summary>
    public IEnumerable<Cell> Cells =>
        Columns.Positions.Where(position => position != Columns.Find(Field.Day)?.Position).Select(position => line[position]);

    /// <summary>The cell of a field, which is blank if the table has no such column.</summary>
    public Cell this[Field field, string? dayType = null] => Columns.Find(field, dayType) is var (position, heading)
        ? line[position] with { Label = heading.Label }
        : line[0];
}
