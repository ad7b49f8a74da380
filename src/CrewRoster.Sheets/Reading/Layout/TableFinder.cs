using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A header and the lines under it, or beside it.</summary>
internal sealed record Table(Header Header, IReadOnlyList<Line> Lines);

/// <summary>Finds the tables of a grid by their headers, whichever way they run.</summary>
internal sealed class TableFinder(ColumnOptions options)
{
    private const int LinesAboveHeader = 100;
    private const int LinesBeforeLabels = 10;
    private const int WidestHeader = 1_000;
    private const int MostCellsTried = 100_000;

    private int cellsTried;
    private string? worksheet;

    /// <summary>The line most like a header among those that lack something.</summary>
    public Header? Nearest { get; private set; }

    public string? NearestWorksheet { get; private set; }

    public List<Table> Find(Grid grid)
    {
        worksheet = grid.Worksheet;
        if (FindIn(grid.Rows, LinesAboveHeader) is { } table)
        {
            return [table];
        }

        var columns = Line.Transpose(grid.Rows);
        return FindIn(columns, LinesBeforeLabels) is { } sideways ? InBands(grid, sideways) : [];
    }

    private Table? FindIn(IReadOnlyList<Line> lines, int reach)
    {
        for (var index = 0; index < Math.Min(lines.Count, reach) && cellsTried < MostCellsTried; index++)
        {
            if (lines[index].Cells.Count > WidestHeader)
            {
                continue;
            }

            var header = Read(lines, index);
            if (header.Missing.Count == 0)
            {
                return WithSecondLine(header, lines, index + 1) ?? new Table(header, [.. lines.Skip(index + 1)]);
            }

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
        var id = first.Headings.First(pair => pair.Value.Field == Field.Id).Key;
        if (index == lines.Count || first.IsExported || lines[index][id] is { IsBlank: false, IsMerged: false })
        {
            return null;
        }

        var both = new Header(lines[index], first.Line, options);
        return both.Missing.Count == 0 && both.KnownCount > first.KnownCount ? new Table(both, [.. lines.Skip(index + 1)]) : null;
    }

    private Header Read(IReadOnlyList<Line> lines, int index)
    {
        cellsTried += lines[index].Cells.Count;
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
        options.HeadingOf(cell.Text).IsKnown || Vocabulary.DayTypeNames.ContainsKey(Folding.Key(cell.Text));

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
