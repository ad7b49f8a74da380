using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Matrices;

/// <summary>One matrix in a grid: a header of rule ids, and under it a row that starts with each of them.</summary>
internal sealed class MatrixBlock
{
    private const int MostRules = 15;

    private static readonly string[] Summaries = Folding.Keys("""
        weight weights priority geomean rank note notes remark remarks comment comments
        가중치 중요도 기하평균 순위 비고 重み 備考 gewicht bemerkung
        """);

    private readonly Findings findings;
    private readonly Cell corner;
    private readonly OrderedDictionary<string, int> columns = [];
    private readonly Dictionary<string, Line> rows = [];

    private MatrixBlock(Line header, int labels, Findings findings)
    {
        this.findings = findings;
        corner = header[labels];
        foreach (var cell in header.Cells.Where(cell => cell.Column > labels))
        {
            if (Markers.IsTotal(cell.Text) || Summaries.Contains(Folding.Key(cell.Text)))
            {
                findings.Warn("COLUMNS_IGNORED.matrix", cell, ("header", SheetFault.Quote(cell.Text)));
            }
            else if (!columns.TryAdd(cell.Text, cell.Column))
            {
                findings.Fault(cell, "This rule heads two columns.", "Keep one.");
            }
        }

        if (columns.Count is < 2 or > MostRules)
        {
            throw findings.Refusal(
                $"The matrix under row {header.Number} compares {columns.Count} rules.", $"Compare 2 to {MostRules}.");
        }
    }

    public IEnumerable<string> RuleIds => columns.Keys;

    public static List<MatrixBlock> FindAll(IReadOnlyList<Line> lines, Findings findings)
    {
        List<MatrixBlock> blocks = [];
        var index = 0;
        while (index + 1 < lines.Count)
        {
            var (header, label) = (lines[index], lines[++index].Cells[0]);
            if (!IsHeaderOf(header, label))
            {
                if (blocks.Count > 0)
                {
                    findings.Warn("LINES_SKIPPED.matrix", header.Cells[0]);
                }

                continue;
            }

            var block = new MatrixBlock(header, label.Column, findings);
            for (; index < lines.Count && block.Takes(lines[index]); index++)
            {
                block.Add(lines[index], header);
            }

            blocks.Add(block);
        }

        return blocks;
    }

    public ComparisonMatrix ToMatrix(IReadOnlyList<string> order)
    {
        var matrix = new ComparisonMatrix();
        order = [.. order.Select(id => columns.ContainsKey(id) ? id : RuleIds.FirstOrDefault(own => Folding.Fold(own) == Folding.Fold(id)) ?? id)];
        foreach (var id in RuleIds.Where(id => !rows.ContainsKey(id)))
        {
            findings.Fault(
                corner with { Column = columns[id], Raw = id },
                "This rule has a column but no row.",
                "Add its row, or remove the column.");
        }

        if (!order.ToHashSet().SetEquals(RuleIds))
        {
            var different = order.Except(RuleIds).Concat(RuleIds.Except(order)).Select(SheetFault.Quote);
            findings.FaultWithoutValue(
                corner, $"This matrix and the first differ in {string.Join(", ", different)}.",
                "Have every expert compare the same rules.");
        }
        else if (rows.Count == columns.Count)
        {
            var values = order.Select(row => order.Select(column => Judgement.Read(At(row, column), findings)).ToArray()).ToArray();
            matrix.Rows.Add(
                order.Select((_, row) => new ComparisonRow { Cells = { order.Select((_, column) => Complete(row, column)) } }));

            // A triangle may lie on either side of the diagonal, the more so once the rules are put in order.
            string Complete(int row, int column)
            {
                if (column > row && values[row][column] == "" && values[column][row] == "")
                {
                    findings.Fault(At(order[row], order[column]), "This comparison is missing.", "Write a number from 1/9 to 9.");
                }

                return column > row && values[row][column] == ""
                    ? Judgement.Reciprocal(values[column][row])
                    : values[row][column] ?? "";
            }
        }

        return matrix;
    }

    // A header holds the label of the row under it. Its corner is no number, or bare judgements would pass for one.
    private static bool IsHeaderOf(Line line, Cell label)
    {
        var rules = line.Cells.Where(cell => cell.Column > label.Column).Select(cell => Folding.Fold(cell.Text)).ToList();
        var corner = line[label.Column];
        return rules.Count >= 2 && rules.Contains(Folding.Fold(label.Text)) && (corner.IsBlank || corner.Text.Any(char.IsLetter));
    }

    private static bool IsNumberedAlike(string a, string b) =>
        char.IsDigit(a[^1]) && char.IsDigit(b[^1]) && a.Where(char.IsLetter).SequenceEqual(b.Where(char.IsLetter));

    private Cell At(string row, string column) => rows[row][columns[column]] with { Label = $"{row} against {column}" };

    private string? RuleOf(Line line) => RuleIds.FirstOrDefault(id => Folding.Fold(id) == Folding.Fold(line[corner.Column].Text));

    // Below the last rule come sums and results, but a label spelt like a rule's is a rule that lacks its column.
    private bool Takes(Line line)
    {
        var label = line[corner.Column];
        return RuleOf(line) is not null || (!label.IsBlank
            && (rows.Count < columns.Count || RuleIds.Any(id => IsNumberedAlike(id, label.Text))));
    }

    private void Add(Line line, Line header)
    {
        if (RuleOf(line) is not { } id)
        {
            findings.Fault(line[corner.Column], "No column has this rule.", "Spell it as the header does.");
        }
        else if (!rows.TryAdd(id, line))
        {
            findings.Fault(
                line[corner.Column],
                $"This rule already has row {rows[id].Number}.",
                "Keep one, or repeat the header above a second matrix.");
        }
        else if (line.Fields is not null && line.Positions[^1] > header.Positions[^1])
        {
            findings.FaultWithoutValue(
                line.Cells[^1], "This cell is under no rule.", "Remove it, or put quotes round a decimal comma: \"2,5\".");
        }
    }
}
