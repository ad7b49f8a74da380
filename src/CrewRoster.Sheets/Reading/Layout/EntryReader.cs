using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Sorts a table's lines into days or duties, and the totals, notes, captions and repeated headers among them.</summary>
internal sealed class EntryReader(Table table, Findings findings)
{
    private readonly Columns columns = new(table.Header, findings);
    private readonly int width = table.Header.Headings.Keys.Aggregate(table.Header.Line.Fields ?? 0, Math.Max);
    private readonly int? footerStart = FooterStart(table.Lines);
    private readonly Weekdays weekdays = new([]);

    /// <summary>The entries, which are in the given group until a cell or caption names another.</summary>
    public List<Entry> Read(string group)
    {
        if ((long)table.Lines.Count * columns.Positions.Count() > ReadLimits.TableCells)
        {
            throw ReadLimits.TooLarge(findings.File, $"The table has more cells, filled or not, than the limit of {ReadLimits.TableCells:N0}.");
        }

        var usualFields = table.Lines.GroupBy(line => line.Fields ?? 0).MaxBy(alike => alike.Count())?.Key ?? 0;
        var lastFilled = table.Lines.LastOrDefault(line => !new Entry(columns, line).Id.IsBlank)?.Number;
        List<Entry> entries = [];
        foreach (var line in table.Lines)
        {
            var entry = new Entry(columns, line);
            if (Captions.GroupIn(line) is { } caption)
            {
                group = caption;
            }
            else if (WhySkipped(line, entry, line.Number > lastFilled) is { } reason)
            {
                findings.Warn("LINES_SKIPPED", line.Cells[0], ("line", entry.Name), ("reason", new Message($"sheet.skipped.{reason}")));
            }
            else if (FitsHeader(line, usualFields))
            {
                entry.Group = group = entry[Field.Group].IsBlank ? group : entry.TextOf(entry[Field.Group]);
                entries.Add(entry);
            }

            if (line.IsHidden)
            {
                findings.Warn("HIDDEN_ROWS", line.Cells[0]);
            }
        }

        ReportIgnoredColumns();
        return Parts.Fold(entries, findings);
    }

    /// <summary>The first blank line after the last one that has several cells.</summary>
    private static int? FooterStart(IReadOnlyList<Line> lines)
    {
        var numbers = lines.Select(line => line.Number).ToHashSet();
        var number = lines.LastOrDefault(line => line.Cells.Count > 1)?.Number;
        while (number is { } filled && numbers.Contains(filled))
        {
            number++;
        }

        return number;
    }

    // By letter, since even a header can be someone's name.
    private void ReportIgnoredColumns()
    {
        const int mostNamed = 20;
        var expected = table.Header.PositionsOf(heading => heading.Field is Field.Ignored or Field.Day);
        var ignored = table.Lines.SelectMany(line => line.Positions).Except(columns.Positions).Except(expected).Order().ToList();
        foreach (var header in ignored.Select(position => table.Header.Line[position]))
        {
            if (Vocabulary.NearlySpelt(header.Text) is { } field && !columns.Has(field))
            {
                findings.Warn("HEADER_MISSPELT", header, ("field", Vocabulary.NameOf(field)));
            }
        }

        if (ignored.Count > 0)
        {
            var names = ignored.Take(mostNamed).Select(table.Header.Line.NameOf).ToArray();
            findings.Warn(ignored.Count > mostNamed ? "COLUMNS_IGNORED.many" : "COLUMNS_IGNORED", null, ("columns", names));
        }
    }

    private string? WhySkipped(Line line, Entry entry, bool isBelowTable)
    {
        var telling = columns.Timings(null).Take(2).DefaultIfEmpty(columns.Find(Field.Id)!).Select(column => column.Position);
        if (telling.All(position => !line[position].IsBlank && Folding.Key(line[position].Text) is { Length: > 0 } key
            && key == Folding.Key(table.Header.Line[position].Text)))
        {
            return "header";
        }

        if (entry.Id.IsMerged && entry.Cells.Append(entry[Field.Day]).All(cell => cell.IsBlank || cell.IsMerged))
        {
            return "merged";
        }

        var clocks = entry.Clocks();
        if (line == table.Lines[0] && entry.Id.IsBlank && Vocabulary.IsUnit(clocks[0].Text))
        {
            return "units";
        }

        if (Markers.Stated(entry[Field.Kind].Text) is not null)
        {
            return null;
        }

        var hasTimes = clocks.Exists(cell => cell.Text.Any(char.IsDigit));
        var isMarker = Markers.KindOf(entry.Id.Text) != CellRole.Duty;
        var label = line.Cells[0];
        var lacksWeekday = columns.Has(Field.Weekday) && !hasTimes && weekdays.Parse(entry[Field.Weekday].Text) is null;
        if ((Markers.IsTotal(label.Text) || (lacksWeekday && Markers.IsTotal(label.Text.Split(' ')[0]))) && (entry.Id.IsBlank || (!hasTimes && !isMarker)))
        {
            return "total";
        }

        // A phrase that stands apart below the table, such as "Printed on 4 May", is no duty.
        var isPhrase = (line.Number > footerStart || lacksWeekday) && label.Text.Any(char.IsWhiteSpace);
        if (!hasTimes && !isMarker && line.Cells.Count == 1 && (isPhrase || Markers.IsNote(label.Text)))
        {
            return "note";
        }

        // Between the days of a table, a line with a number or a name and no duty is a day that is missing.
        var mayBeDay = columns.Has(Field.Day) ? int.TryParse(Folding.Fold(entry[Field.Day].Text), out _) : !isBelowTable && !columns.HasLegs;
        return (entry.Cells.All(cell => cell.IsBlank) && !mayBeDay) || (lacksWeekday && entry.Id.IsBlank) ? "other" : null;
    }

    // An unquoted "8,5" in a comma-separated file moves every later cell under the wrong header.
    private bool FitsHeader(Line line, int usualFields)
    {
        var overflows = line.Positions[^1] > width || (line.Fields > width && usualFields <= width);
        if (table.Header.Line.Fields is null || !overflows)
        {
            return true;
        }

        findings.FaultWithoutValue(
            line[width + 1],
            $"The row has {line.Fields} cells and the header has {width}.",
            "Put quotes round a value that holds the delimiter, as in \"8,5\", or add the missing header.");
        return false;
    }
}
