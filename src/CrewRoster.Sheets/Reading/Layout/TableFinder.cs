using CrewRoster.Sheets.Reading.Files;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A header and the lines under it, or beside it.</summary>
internal sealed record Table(Header Header, IReadOnlyList<Line> Lines);

/// <summary>Finds the tables of a grid by their headers, whichever way they run.</summary>
internal sealed class TableFinder(ColumnOptions options)
{
    private const int LinesAboveHeader = 100;
    private const int LinesBeforeLabels = 10;

    /// <summary>The line most like a header among those that lack something.</summary>
    public Header? Nearest { get; private set; }

    public List<Table> Find(Grid grid)
    {
        if (FindIn(grid.Rows, LinesAboveHeader) is { } table)
        {
            return [table];
        }

        var columns = Line.Transpose(grid.Rows);
        return FindIn(columns, LinesBeforeLabels) is { } sideways ? InBands(grid, sideways) : [];
    }

    private Table? FindIn(IReadOnlyList<Line> lines, int reach)
    {
        for (var index = 0; index < Math.Min(lines.Count, reach); index++)
        {
            var header = Read(lines, index);

            // Its second line may be still to come: "Saturday" over "sign-on" and "sign-off".
            if (header.Missing.Count == 0)
            {
                return new Table(header, [.. lines.Skip(index + 1)]);
            }

            Nearest = header.KnownCount >= 2 && header.KnownCount > (Nearest?.KnownCount ?? 0) ? header : Nearest;
        }

        return null;
    }

    private Header Read(IReadOnlyList<Line> lines, int index)
    {
        var single = new Header(lines[index], null, options);
        if (index == 0 || single.IsExported || !lines[index].Cells.Any(IsHeaderWord))
        {
            return single;
        }

        // A title is one cell, and no part of the header unless it is needed or names a day type.
        var above = lines[index - 1];
        var stacked = new Header(lines[index], above, options);
        var isTitle = above.Cells.Count == 1 && single.Missing.Count == 0 && single.KnownCount >= stacked.KnownCount;
        return isTitle || stacked.Missing.Count > single.Missing.Count ? single : stacked;
    }

    private bool IsHeaderWord(Cell cell) =>
        options.HeadingOf(cell.Text).IsKnown || Vocabulary.DayTypeNames.ContainsKey(Values.Folding.Key(cell.Text));

    /// <summary>A long cycle with a column per day is cut into bands, one under another, as in the paper's Table 4.</summary>
    private List<Table> InBands(Grid grid, Table whole)
    {
        List<List<Line>> bands = [[]];
        HashSet<Heading> seen = [];
        foreach (var row in grid.Rows)
        {
            var heading = whole.Header.Headings.GetValueOrDefault(row.Number, Heading.Unknown);
            if (heading.Field is Field.Day or Field.Id && seen.Contains(heading) && seen.Any(other => other.IsClock))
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
