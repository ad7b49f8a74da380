using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A header and the lines under it, or beside it.</summary>
internal sealed record Table(Header Header, IReadOnlyList<Line> Lines)
{
    /// <summary>The row at which it starts. Those above are titles.</summary>
    public int Top => Header.Line.IsColumn ? Header.PositionsOf(heading => heading.IsKnown).First()
        : Header.Line.Cells.Count > 0 ? Header.Line.Number
        : Lines[0].Number;
}

/// <summary>Finds the tables of a grid by their headers, whichever way they run and however they are cut up.</summary>
internal sealed class TableFinder(ColumnOptions options)
{
    public const int LinesAboveHeader = 100;

    private const int LinesBeforeLabels = 10;
    private const int MostCellsTried = 100_000;
    private const int MostBlocks = 100;

    private string? worksheet;

    /// <summary>The line most like a header among those that lack something.</summary>
    public Header? Nearest { get; private set; }

    public string? NearestWorksheet { get; private set; }

    public List<Table> Find(Grid grid)
    {
        worksheet = grid.Worksheet;
        if (FindIn(grid.Rows, LinesAboveHeader) is { } table)
        {
            return SideBySide(grid, table);
        }

        var columns = Line.Transpose(grid.Rows);
        return FindIn(columns, LinesBeforeLabels) is { } sideways ? InBands(grid, sideways) : [];
    }

    // With ids alone, only the values beside a label show that its table runs the other way.
    private bool IsComplete(Header header) => options.NeedsOnlyIds
        ? header.Has(Field.Id) && header.Line.Cells.Count(IsValue) * 2 < header.Line.Cells.Count
        : header.Missing.Count == 0;

    private bool IsValue(Cell cell) => !IsHeaderWord(cell) && (cell.Text.Any(char.IsDigit) || Markers.KindOf(cell.Text) != CellRole.Duty);

    private Table? FindIn(IReadOnlyList<Line> lines, int reach)
    {
        for (var (index, tried) = (0, 0); index < Math.Min(lines.Count, reach) && tried < MostCellsTried; index++)
        {
            var sample = ColumnContents.Sample(lines, index + 1);
            var header = Read(lines, index, sample);
            if (IsComplete(header))
            {
                return WithSecondLine(header, lines, index + 1) ?? new Table(header, [.. lines.Skip(index + 1)]);
            }

            tried += lines[index].Cells.Count + (header.KnownCount > 0 ? sample.Sum(line => line.Cells.Count) / 2 : 0);

            // Markers such as OFF and 公休 are headers too, so a line of those alone does not count.
            var isCloser = header.KnownCount > (Nearest?.KnownCount ?? 1);
            if (isCloser && !(header.Missing.Contains(Field.Id) && header.Missing.Contains(Field.SignOn)))
            {
                (Nearest, NearestWorksheet) = (header, worksheet);
            }
        }

        return null;
    }

    /// <summary>A header that is complete may still go on: "sign-on" over "weekday" and "holiday".</summary>
    private Table? WithSecondLine(Header first, IReadOnlyList<Line> lines, int index)
    {
        var id = first.PositionsOf(heading => heading.Field == Field.Id).First();
        if (index == lines.Count || first.IsExported || lines[index][id] is { IsBlank: false, IsMerged: false })
        {
            return null;
        }

        var both = new Header(lines[index], first.Line, options, ColumnContents.Sample(lines, index + 1));
        return both.Missing.Count == 0 && both.KnownCount > first.KnownCount ? new Table(both, [.. lines.Skip(index + 1)]) : null;
    }

    private Header Read(IReadOnlyList<Line> lines, int index, List<Line> sample)
    {
        var single = new Header(lines[index], null, options, sample);
        if (index == 0 || single.IsExported || single.IsPlainWeeks || !lines[index].Cells.Any(IsHeaderWord))
        {
            return single;
        }

        // A title is one cell, and no part of the header unless it is needed or names a day type.
        var above = lines[index - 1];
        var stacked = new Header(lines[index], above, options, sample);
        var isTitle = above.Cells.Count == 1 && IsComplete(single) && single.KnownCount >= stacked.KnownCount;
        return isTitle || stacked.Missing.Count > single.Missing.Count ? single : stacked;
    }

    private bool IsHeaderWord(Cell cell) => options.HeadingOf(cell.Text).IsKnown || Vocabulary.IsDayType(cell.Text);

    /// <summary>A long cycle with a row per day may be cut into blocks that stand side by side, each with the same headers.</summary>
    private List<Table> SideBySide(Grid grid, Table whole)
    {
        var (first, labels) = (whole.Header.PositionsOf(heading => heading.IsKnown).Aggregate(Math.Min), whole.Header.Labels);
        var repeats = labels.Keys.Where(position => position > first && labels[position].Text == labels.GetValueOrDefault(first)?.Text);
        List<int> starts = [1, .. repeats, int.MaxValue];

        // Blocks under "weekday" and "holiday" are one table, with another id on each day type.
        var byDayType = whole.Header.Headings.Values.Any(heading => heading is { Field: Field.Id, DayType: not null });
        if (starts.Count is 2 or > MostBlocks || byDayType)
        {
            return [whole];
        }

        List<Table?> tables = [];
        foreach (var (from, to) in starts.Zip(starts.Skip(1)))
        {
            List<Line> block = [.. grid.Rows.Select(row => row.Slice(from, to)).Where(row => row.Cells.Count > 0)];
            tables.Add(FindIn(block, LinesAboveHeader) ?? (tables is [{ } left, ..] ? Like(left, from - first, block) : null));
        }

        return tables.Contains(null) ? [whole] : [.. tables.OfType<Table>()];
    }

    // A block of markers alone has no times to show what its columns hold.
    private static Table? Like(Table first, int offset, List<Line> block) =>
        block.Find(line => line.Number == first.Header.Line.Number) is { } header && header.Cells.Select(cell => cell.Text).SequenceEqual(first.Header.Line.Cells.Select(cell => cell.Text))
            ? new Table(new Header(header, first.Header.Headings.ToDictionary(pair => pair.Key + offset, pair => pair.Value)), block.FindAll(line => line.Number > header.Number))
            : null;

    /// <summary>A long cycle with a column per day is cut into bands, one under another, as in the paper's Table 4.</summary>
    private List<Table> InBands(Grid grid, Table whole)
    {
        List<List<Line>> bands = [[]];
        HashSet<Heading> seen = [];
        foreach (var row in grid.Rows)
        {
            var heading = whole.Header.Headings.GetValueOrDefault(row.Number, Heading.Unknown);
            if (heading.Field is Field.Day or Field.Id && seen.Contains(heading) && (options.NeedsOnlyIds || seen.Any(other => other.IsTiming)))
            {
                bands.Add([]);
                seen.Clear();
            }

            seen.Add(heading);
            bands[^1].Add(row);
        }

        List<Table?> tables = [.. bands.Select(band => FindIn(Line.Transpose(band), LinesBeforeLabels))];
        return tables.Contains(null) ? [whole] : [.. tables.OfType<Table>()];
    }
}
