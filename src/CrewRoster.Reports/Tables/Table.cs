namespace CrewRoster.Reports.Tables;

/// <summary>What a table says, apart from how the terminal, a workbook or a page draws it. It may have no headers.</summary>
internal sealed record Table(string Title, IReadOnlyList<Cell> Headers, IReadOnlyList<Row> Rows)
{
    /// <summary>A sentence below the rows.</summary>
    public string? Note { get; init; }

    public int Columns => Rows.Count > 0 ? Rows[0].Cells.Count : Headers.Count;

    /// <summary>A table with neither title nor headers.</summary>
    public static Table Bare(IEnumerable<Row> rows) => new("", [], [.. rows]);

    /// <summary>Figures are set to the right, and their header with them.</summary>
    public bool HoldsFigures(int column) => Rows.Any(row => row.Cells[column].IsFigure);

    /// <summary>Leaves out the columns that have nothing in any row.</summary>
    public Table WithoutEmptyColumns() =>
        Rows.Count == 0 ? this : With([.. Enumerable.Range(0, Columns).Where(column => Rows.Any(row => row.Cells[column].Text.Length > 0))]);

    /// <summary>For forms in which long text would push the figures apart.</summary>
    public Table WithProseLast() =>
        With([.. Enumerable.Range(0, Columns).OrderBy(column => Rows.Any(row => row.Cells[column].Type == CellType.Prose))]);

    private Table With(int[] columns) => this with
    {
        Headers = Headers.Count == 0 ? Headers : Array.ConvertAll(columns, column => Headers[column]),
        Rows = [.. Rows.Select(row => row with { Cells = Array.ConvertAll(columns, column => row.Cells[column]) })],
    };
}

internal sealed record Row(IReadOnlyList<Cell> Cells, Tone Tone = Tone.Plain)
{
    public Tone ToneOf(Cell cell) => cell.Tone == Tone.Plain ? Tone : cell.Tone;
}

/// <summary>What a cell or a row stands out for. The text says it too, so nothing depends on colour.</summary>
internal enum Tone
{
    Plain,
    Faint,
    Strong,
    Total,
    Good,
    Caution,
    Bad,
    Rest,
    Night,
    Changed,
    Saturday,
    Holiday,
}
