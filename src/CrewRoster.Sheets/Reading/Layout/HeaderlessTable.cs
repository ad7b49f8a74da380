using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A sheet with no header: id, sign-on and sign-off in that order, and whatever the user maps by letter.</summary>
internal static class HeaderlessTable
{
    public static Table? Find(Grid grid, ColumnOptions options)
    {
        var headings = options.ByLetter(null);
        var left = grid.Rows.Min(row => row.Positions[0]);
        foreach (var (offset, field) in new[] { Field.Id, Field.SignOn, Field.SignOff }.Index())
        {
            if (!headings.Values.Any(heading => heading.Field == field && heading.DayType is null))
            {
                headings.TryAdd(left + offset, new Heading(field));
            }
        }

        var header = new Header(new Line(1), headings);
        int[] clocks = [.. headings.Where(pair => pair.Value is { IsClock: true, DayType: null }).Select(pair => pair.Key)];
        List<Line> lines = [.. grid.Rows.SkipWhile(IsTitle)];
        var timed = lines.FindAll(line => clocks.Any(position => !line[position].IsBlank));
        bool HasTimes(Line line) => clocks.All(position => BareNumbers.LooksLikeTime(line[position]));

        // Words where the first times should be are a header that is not known, whose order cannot be assumed.
        var startsWithWords = timed is [var first, ..] && !clocks.Any(position => first[position].Text.Any(char.IsDigit));
        return header.Missing.Count == 0 && !startsWithWords && timed.Count(HasTimes) * 2 > timed.Count
            ? new Table(header, lines)
            : null;
    }

    public static void Report(Grid grid, Table table, Findings findings)
    {
        var names = table.Header.Headings.OrderBy(pair => pair.Key)
            .Select(pair => $"{Cell.NameOfColumn(pair.Key)} as {pair.Value.Label}");
        var title = grid.Rows[0] == table.Lines[0] ? "" : $" Took what is above row {table.Lines[0].Number} for a title.";
        findings.Warn("NO_HEADER", null, $"There is no header, so read column {string.Join(", ", names)}.{title}");
        var unnamed = table.Lines.SelectMany(line => line.Cells)
            .Where(cell => !table.Header.Headings.ContainsKey(cell.Column) && IsNumeric(cell));
        foreach (var cell in unnamed.DistinctBy(cell => cell.Column))
        {
            findings.FaultWithoutValue(
                cell,
                "This column has times or numbers, and no header says what they are.",
                $"Add a header row, or give --column {cell.ColumnName}=FIELD with a field such as work or ignore.");
        }
    }

    // A short word alone is more likely a duty that lacks its times, which must not vanish.
    private static bool IsTitle(Line line) => line.Cells is [var only] && Markers.KindOf(only.Text) == CellRole.Duty
        && (only.Text.Any(char.IsWhiteSpace) || only.Text.Length > 12 || (only.Text.Length > 2 && !only.Text.Any(char.IsDigit)));

    private static bool IsNumeric(Cell cell) => BareNumbers.LooksLikeTime(cell) || BareNumbers.Parse(cell) is not null;
}
