using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A sheet with no header: id, sign-on and sign-off in that order, and whatever the user maps by letter.</summary>
internal static class HeaderlessTable
{
    /// <summary>Where a day type is expected, a first line such as 休日 names it, and is no rest day.</summary>
    public static Table? Find(Grid grid, ColumnOptions options, bool expectsDayType)
    {
        List<Line> lines = [.. grid.Rows.SkipWhile(line => IsTitle(line) || (line == grid.Rows[0] && NamesDayType(grid, expectsDayType)))];
        var headings = options.ByLetter(null);
        var left = grid.Rows.Min(row => row.Positions[0]);
        var inOneCell = lines.Count(line => TimeRanges.Split(line[left + 1]) is not null) > lines.Count(line => BareNumbers.LooksLikeTime(line[left + 1]));
        Field[] fields = headings.Values.Any(heading => heading is { IsTiming: true, IsClock: false }) ? [Field.Id]
            : inOneCell ? [Field.Id, Field.Times]
            : [Field.Id, Field.SignOn, Field.SignOff];
        foreach (var (offset, field) in fields.Index())
        {
            if (!headings.Values.Any(heading => heading.Field == field && heading.DayType is null))
            {
                headings.TryAdd(left + offset, new Heading(field));
            }
        }

        var header = new Header(new Line(1), headings);
        int[] clocks = [.. headings.Where(pair => pair.Value is { IsTiming: true, DayType: null }).Select(pair => pair.Key)];
        var timed = lines.FindAll(line => clocks.Any(position => line[position] is { IsBlank: false } cell && !Markers.IsDash(cell.Text)));
        bool HasTimes(Line line) => clocks.Any(position => TimeRanges.Split(line[position]) is not null)
            || clocks.Count(position => BareNumbers.LooksLikeTime(line[position])) >= 2;

        // Words where the first times should be are a header that is not known, whose order cannot be assumed.
        var startsWithWords = timed is [var first, ..] && !clocks.Any(position => first[position].Text.Any(char.IsDigit));
        return header.Missing.Count == 0 && !startsWithWords && timed.Count(HasTimes) * 2 > timed.Count
            ? new Table(header, lines)
            : null;
    }

    /// <summary>An order with no header: a column of ids and markers, which may be numbered, or a row of them.</summary>
    public static Table? FindIds(Grid grid)
    {
        List<Line> lines = [.. grid.Rows.SkipWhile(IsTitle)];
        lines = lines.Count is 1 or 2 && lines[0].Cells.Count > 2 ? Line.Transpose(lines) : lines;
        Field[] fields = lines.TrueForAll(line => line.Cells.Count == 1) ? [Field.Id] : [Field.Day, Field.Id];
        int[] positions = [.. lines.SelectMany(line => line.Positions).Distinct().Order()];
        return positions.Length == fields.Length
            ? new Table(new Header(new Line(1), positions.Zip(fields).ToDictionary(pair => pair.First, pair => new Heading(pair.Second))), lines)
            : null;
    }

    public static void Report(Grid grid, Table table, Findings findings)
    {
        var names = table.Header.Headings.OrderBy(pair => pair.Key)
            .Select(pair => new Message("sheet.read-as", ("column", Cell.NameOfColumn(pair.Key)), ("field", pair.Value.Label))).ToArray();
        findings.Warn(grid.Rows[0] == table.Lines[0] ? "NO_HEADER" : "NO_HEADER.title", null, ("columns", names), ("row", table.Lines[0].Number));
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

    // 休日 is also a rest day, unless the sheet has another word for those.
    private static bool NamesDayType(Grid grid, bool isExpected)
    {
        if (grid.Rows[0].Cells is not [var first] || !Vocabulary.IsDayType(first.Text))
        {
            return false;
        }

        var restDays = grid.Rows.Skip(1).Select(row => row.Cells[0].Text).Where(text => Markers.KindOf(text) == CellRole.Rest).ToList();
        return isExpected || Markers.KindOf(first.Text) != CellRole.Rest || (restDays.Count > 0 && !restDays.Contains(first.Text));
    }

    private static bool IsNumeric(Cell cell) => BareNumbers.LooksLikeTime(cell) || BareNumbers.Parse(cell) is not null;
}
