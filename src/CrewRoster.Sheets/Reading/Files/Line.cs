using CrewRoster.Core.Text;

namespace CrewRoster.Sheets.Reading.Files;

/// <summary>A row of a sheet, or a column when the sheet is read sideways. It stores only the cells that hold something.</summary>
internal sealed class Line(int number, bool isColumn = false)
{
    private readonly SortedList<int, Cell> cells = [];

    public int Number { get; } = number;

    public bool IsColumn { get; } = isColumn;

    public bool IsHidden { get; init; }

    /// <summary>In a delimited file, how many fields the row has, empty ones included.</summary>
    public int? Fields { get; init; }

    public IList<Cell> Cells => cells.Values;

    public IList<int> Positions => cells.Keys;

    public Cell this[int position]
    {
        get => cells.GetValueOrDefault(position) ?? (IsColumn ? new Cell(position, Number, "") : new Cell(Number, position, ""));
        set => cells[position] = value;
    }

    /// <summary>Such as "row 7".</summary>
    public Message Name => Named(Number, IsColumn);

    /// <summary>Such as "column C" for a position in a row.</summary>
    public Message NameOf(int position) => Named(position, !IsColumn);

    /// <summary>The part from one position up to another, as a line of its own.</summary>
    public Line Slice(int from, int to)
    {
        var part = new Line(Number, IsColumn) { IsHidden = IsHidden };
        foreach (var position in Positions.Where(position => position >= from && position < to))
        {
            part[position] = cells[position];
        }

        return part;
    }

    public static List<Line> Transpose(IEnumerable<Line> rows) =>
        [.. rows.SelectMany(row => row.Cells).GroupBy(cell => cell.Column).OrderBy(column => column.Key).Select(ToColumn)];

    private static Message Named(int number, bool isColumn) =>
        isColumn ? new("sheet.column", ("column", Cell.NameOfColumn(number))) : new("sheet.row", ("row", number));

    private static Line ToColumn(IGrouping<int, Cell> cells)
    {
        var column = new Line(cells.Key, isColumn: true);
        foreach (var cell in cells)
        {
            column[cell.Row] = cell;
        }

        return column;
    }
}
