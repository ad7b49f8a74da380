using CrewRoster.Core.Model;
using CrewRoster.Core.Weights;

namespace CrewRoster.Messages.Mapping;

/// <summary>Checks one expert's matrix and completes it from either triangle.</summary>
internal sealed class MatrixMapper(V1.ComparisonMatrix matrix, string path, IReadOnlyList<string> ruleIds, Faults faults)
{
    private readonly string owner = matrix.Name.Length > 0 ? $" of {Words.Quote(matrix.Name)}" : "";

    public double[][] Read()
    {
        var size = ruleIds.Count;
        var values = ruleIds.Select(_ => Enumerable.Repeat(1.0, size).ToArray()).ToArray();
        if (!IsSquare(size))
        {
            return values;
        }

        for (var row = 0; row < size; row++)
        {
            if (Cell(row, row) is not (null or 1))
            {
                Refuse(row, row, "but a rule matters as much as itself; give 1 or leave it empty");
            }

            for (var column = row + 1; column < size; column++)
            {
                values[row][column] = Judgement(row, column);
                values[column][row] = 1 / values[row][column];
            }
        }

        return values;
    }

    private bool IsSquare(int size)
    {
        var before = faults.Count;
        if (matrix.Rows.Count != size)
        {
            faults.Add($"{path}.rows", $"The matrix{owner} has {matrix.Rows.Count} rows; give {size}, one for each rule.");
        }

        foreach (var (i, row) in matrix.Rows.Take(size).Index().Where(row => row.Item.Cells.Count != size))
        {
            faults.Add($"{path}.rows[{i}].cells",
                $"Row {Words.Quote(ruleIds[i])}{owner} has {row.Cells.Count} cells; give {size}, " +
                "empty below the diagonal if you like.");
        }

        return faults.Count == before;
    }

    private double Judgement(int row, int column)
    {
        if (string.IsNullOrWhiteSpace(Text(row, column) + Text(column, row)))
        {
            Refuse(row, column, "as is its mirror; give a value from 1/9 to 9");
        }

        var (upper, lower) = (Cell(row, column), Cell(column, row));
        if (upper is not { } above || lower is not { } below)
        {
            return upper ?? 1 / lower ?? 1;
        }

        if (!Comparison.AreReciprocal(above, below))
        {
            Refuse(column, row,
                $"which is not the reciprocal of {Words.Quote(Text(row, column))} in {Name(row, column)}; " +
                $"give {1 / above:0.###} or leave it empty");
        }

        // Of 3 and 0.33, the larger is the one that was meant.
        return above >= below ? above : 1 / below;
    }

    private double? Cell(int row, int column)
    {
        if (string.IsNullOrWhiteSpace(Text(row, column)))
        {
            return null;
        }

        var value = Comparison.Parse(Text(row, column));
        if (value is >= 1 / Comparison.Largest and <= Comparison.Largest)
        {
            return value;
        }

        var problem = value switch { null => "not a number or a fraction", <= 0 => "not positive", _ => "far off the scale" };
        Refuse(row, column, $"which is {problem}; give a value from 1/9 to 9");
        return null;
    }

    private void Refuse(int row, int column, string why)
    {
        var text = string.IsNullOrWhiteSpace(Text(row, column)) ? "empty" : Words.Quote(Text(row, column));
        faults.Add($"{path}.rows[{row}].cells[{column}]", $"Cell {Name(row, column)}{owner} is {text}, {why}.");
    }

    private string Text(int row, int column) => matrix.Rows[row].Cells[column];

    private string Name(int row, int column) => $"({Words.Quote(ruleIds[row])}, {Words.Quote(ruleIds[column])})";
}
