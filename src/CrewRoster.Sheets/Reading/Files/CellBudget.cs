namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Stops a file as soon as it holds more than any roster could need.</summary>
internal sealed class CellBudget(string file)
{
    private int rows;
    private int cells;
    private long characters;

    public void CountRow() => Require(++rows <= ReadLimits.Rows, "The file has more filled rows", ReadLimits.Rows);

    public void CheckRow(int row) => Require(row <= ReadLimits.LastRow, "The file has more rows", ReadLimits.LastRow);

    public void CheckColumn(int column) => Require(column <= ReadLimits.Columns, "A row has more columns", ReadLimits.Columns);

    // Many cells of a workbook can share one long string, so the text is counted too.
    public void Count(Cell cell)
    {
        Require(++cells <= ReadLimits.Cells, "The file has more filled cells", ReadLimits.Cells);
        Require(cell.Raw.Length <= ReadLimits.CellCharacters, "A cell has more characters", ReadLimits.CellCharacters);
        Require((characters += cell.Raw.Length) <= ReadLimits.FileBytes, "The cells have more characters", ReadLimits.FileBytes);
    }

    private void Require(bool holds, string what, int limit)
    {
        if (!holds)
        {
            throw ReadLimits.TooLarge(file, $"{what} than the limit of {limit:N0}.");
        }
    }
}
