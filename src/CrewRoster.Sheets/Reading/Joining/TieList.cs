using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Joining;

/// <summary>Reads tied pairs: two ids to a row, the earlier duty first, under any title and header.</summary>
internal static class TieList
{
    public static List<Tie> Read(Grid grid, List<Duty> duties, Findings findings)
    {
        findings.Worksheet = grid.Worksheet;
        var ids = duties.Select(duty => duty.Id).ToHashSet();
        bool IsHeader(Line line) => !line.Cells.Any(cell => ids.Contains(cell.Text)) && (line.Cells.Count == 1 || !line.Cells.Any(cell => cell.Text.All(char.IsDigit)));
        var titles = grid.Rows.TakeWhile(IsHeader).ToList();
        var header = titles.FindIndex(line => line.Cells.Count > 1);
        List<Tie> ties = [];
        foreach (var line in grid.Rows.Skip(header < 0 ? titles.Count : header + 1).Where(line => !Markers.IsNote(line.Cells[0].Text)))
        {
            if (line.Cells is not [var first, var second])
            {
                findings.FaultWithoutValue(line.Cells[0], $"The row has {line.Cells.Count} cell(s).", "Write two ids: a duty, and the one on the next day.");
            }
            else if (ids.Contains(first.Text) && ids.Contains(second.Text))
            {
                ties.Add(new Tie { FirstId = first.Text, SecondId = second.Text });
            }
            else
            {
                // One list may serve a whole depot, of which the roster is a part.
                findings.Warn("TIE_UNUSED", ids.Contains(first.Text) ? second : first);
            }
        }

        return ties.Count > 0 || findings.FaultCount > 0
            ? [.. ties.Distinct()]
            : throw findings.Refusal("No row has the ids of two of the duties.", "Write two ids to a row: a duty, and the one on the next day.");
    }
}
