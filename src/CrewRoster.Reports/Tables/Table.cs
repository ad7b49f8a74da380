namespace CrewRoster.Reports.Tables;

/// <summary>What a table says, apart from how a workbook or a page draws it. It may have no headers.</summary>
internal sealed record Table(string Title, IReadOnlyList<string> Headers, IReadOnlyList<Row> Rows)
{
    /// <summary>A sentence below the rows.</summary>
    public string? Note { get; init; }

    /// <summary>Figures are set to the right, and their header with them.</summary>
    public bool HoldsFigures(int column) => Rows.Any(row => row.Cells[column].Type != CellType.Text);
}

internal sealed record Row(IReadOnlyList<Cell> Cells, Tone Tone = Tone.Plain);

internal enum Tone
{
    Plain,
    Faint,
    Shaded,
    Alert,
    Total,
}
