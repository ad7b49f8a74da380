using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>One day or duty of a table. Only known columns can be reached through it, so the others cannot leak.</summary>
internal sealed class Entry(Columns columns, Line line)
{
    private readonly List<Line> lines = [line];
    private List<Cell>? mainClocks;

    public Columns Columns { get; } = columns;

    public Cell Id => this[Field.Id];

    /// <summary>From its own cell, or else from the nearest cell or caption above it.</summary>
    public string Group { get; set; } = "";

    /// <summary>Such as "row 7", or "column H" in a table with a column per day.</summary>
    public Message Name => line.Name;

    public int Lines => lines.Count;

    public bool IsExported => Columns.Header.IsExported;

    /// <summary>Every known cell but the day's number.</summary>
    public IEnumerable<Cell> Cells => Columns.Positions.Where(position => position != Columns.Find(Field.Day)?.Position).Select(position => line[position]);

    /// <summary>Whether it has a time on any day type, other than the 0:00 that a formula shows for nothing.</summary>
    public bool HasTimes => Columns.DayTypes.Prepend(null).Any(dayType => Clocks(dayType).Exists(Markers.IsTime));

    /// <summary>The cell of a field, which is blank if the table has no such column.</summary>
    public Cell this[Field field, string? dayType = null] => Columns.Find(field, dayType) is not { } column ? line[0]
        : (lines.Count == 1 ? line : lines.Find(each => !each[column.Position].IsBlank) ?? line)[column.Position] with { Label = column.Label };

    /// <summary>A field's cell in each of its lines.</summary>
    public IEnumerable<Cell> All(Field field, string? dayType = null) =>
        Columns.Find(field, dayType) is { } column ? lines.Select(each => each[column.Position] with { Label = column.Label }) : [line[0]];

    /// <summary>Takes in the next line, which holds another leg or half of the same duty.</summary>
    public void Add(Entry part)
    {
        lines.AddRange(part.lines);
        mainClocks = null;
    }

    /// <summary>Whether its times are those of trains, rather than a sign-on and a sign-off.</summary>
    public bool HasLegs(string? dayType = null) => Columns.HasLegs || TimeRanges.IsRoute(this[Field.Times, dayType]);

    /// <summary>
    /// Its times of day in order, however the table spreads them over cells, columns and lines. There are two or more:
    /// the first starts the duty and the last ends it, and either may be blank.
    /// </summary>
    public List<Cell> Clocks(string? dayType = null) => dayType is null ? mainClocks ??= Gather(null) : Gather(dayType);

    /// <summary>A cell's text. An export guards it from being run as a formula, and keeps its spaces unless all cells are padded.</summary>
    public string TextOf(Cell cell)
    {
        var kind = this[Field.Kind];
        return Markers.Stated(kind.Text) is null && !Columns.Header.IsPlainWeeks
            ? cell.Text
            : ExportedText.Of(IsExported && kind.Raw == kind.Text ? cell : cell with { Raw = cell.Text });
    }

    private List<Cell> Gather(string? dayType)
    {
        // A row for each stop has its arrival first, but none at the first stop. A row for each leg has both, in either order.
        List<Column> timings = [.. Columns.Timings(dayType)];
        if (timings is [{ Heading.Field: Field.Arrival } arrival, _] && Markers.IsTime(line[arrival.Position]))
        {
            timings.Reverse();
        }

        List<Mark> all = [.. lines.SelectMany(each => timings.SelectMany(column => Marks(each, column)))];
        if (all.Count <= 2)
        {
            return all.Count == 2 ? [all[0].Cell, all[1].Cell] : [line[0], line[0]];
        }

        var filled = all.FindAll(mark => !mark.Cell.IsBlank && !Markers.IsDash(mark.Cell.Text) && !(mark.Cell.IsMerged && mark.Cell.Row != line.Number));
        if (filled.Count == 0)
        {
            return [all[0].Cell, all[^1].Cell];
        }

        var start = filled[0].IsStart ? [] : all.Where(mark => mark.IsStart).Take(1);
        var end = filled[^1].IsStart ? all.Skip(all.LastIndexOf(filled[^1]) + 1).DefaultIfEmpty(filled[^1]).Take(1) : [];
        return [.. start.Select(Blank), .. filled.Select(mark => mark.Cell), .. end.Select(Blank)];

        static Cell Blank(Mark mark) => mark.Cell with { Raw = "" };
    }

    private static IEnumerable<Mark> Marks(Line line, Column column)
    {
        var cell = line[column.Position] with { Label = column.Label };
        if (column.Heading.Field is not (Field.Times or Field.Route))
        {
            return [new(cell, column.Heading.Field is Field.SignOn or Field.Departure)];
        }

        var times = TimeRanges.Split(cell) ?? [cell, cell with { Raw = "" }];
        return times.Select((time, index) => new Mark(time, index < times.Length - 1));
    }

    /// <summary>A time at which a leg starts or ends.</summary>
    private sealed record Mark(Cell Cell, bool IsStart);
}
