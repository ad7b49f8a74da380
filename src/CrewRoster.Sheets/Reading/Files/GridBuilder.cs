namespace CrewRoster.Sheets.Reading.Files;

/// <summary>Gathers a worksheet's filled cells, row by row, within the file's budget.</summary>
internal sealed class GridBuilder(CellBudget budget)
{
    private readonly List<Line> rows = [];

    public Grid Build(string name) => new(name, rows);

    public void Add(Line row, Cell cell)
    {
        budget.CheckColumn(cell.Column);
        if (cell.IsBlank)
        {
            return;
        }

        if (row.Cells.Count == 0)
        {
            budget.CountRow();
            rows.Add(row);
        }

        budget.Count(cell);
        row[cell.Column] = cell;
    }

    /// <summary>A cell merged with those below it speaks for their rows too. Rows that hold nothing else stay blank.</summary>
    public void FillDown(int top, int bottom, int column)
    {
        var index = rows.BinarySearch(new Line(top), Comparer<Line>.Create((a, b) => a.Number.CompareTo(b.Number)));
        if (index < 0 || rows[index][column] is not { IsBlank: false } merged)
        {
            return;
        }

        while (++index < rows.Count && rows[index].Number <= bottom)
        {
            budget.Count(merged);
            rows[index][column] = merged with { Row = rows[index].Number, IsMerged = true };
        }
    }
}
