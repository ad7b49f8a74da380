using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Sorts a table's lines into days or duties, and the totals, notes and repeated headers among them.</summary>
internal sealed class EntryReader(Table table, Findings findings)
{
    private readonly Columns columns = new(table.Header, findings);
    private readonly int width = Math.Max(table.Header.Line.Fields ?? 0, table.Header.Headings.Keys.Max());
    private readonly int? footerStart = FooterStart(table.Lines);

    public List<Entry> Read()
    {
        var usualFields = table.Lines.CountBy(line => line.Fields ?? 0).OrderByDescending(pair => pair.Value).FirstOrDefault().Key;
        var lastFilled = table.Lines.LastOrDefault(line => !new Entry(columns, line).Id.IsBlank)?.Number;
        List<Entry> entries = [];
        foreach (var line in table.Lines)
        {
            var entry = new Entry(columns, line);
            if (WhySkipped(line, entry, line.Number > lastFilled) is { } reason)
            {
                findings.Warn("LINES_SKIPPED", line.Cells[0], $"Skipped {entry.Name}, which is {reason}.");
            }
            else if (FitsHeader(line, usualFields))
            {
                entries.Add(entry);
            }

            if (line.IsHidden)
            {
                findings.Warn("HIDDEN_ROWS", line.Cells[0], "This row is hidden, and was read like the others.");
            }
        }

        ReportIgnoredColumns();
        return entries;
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
        var expected = table.Header.Headings.Where(pair => pair.Value.Field is Field.Ignored or Field.Day).Select(pair => pair.Key);
        var ignored = table.Lines.SelectMany(line => line.Positions).Except(columns.Positions).Except(expected).Order().ToList();
        foreach (var header in ignored.Select(position => table.Header.Line[position]))
        {
            if (Vocabulary.NearlySpelt(header.Text) is { } field && columns.Find(field) is null)
            {
                findings.Warn("HEADER_MISSPELT", header, $"Ignored this column. Did you mean {Vocabulary.NameOf(field)}?");
            }
        }

        if (ignored.Count > 0)
        {
            var names = string.Join(", ", ignored.Take(mostNamed).Select(table.Header.Line.NameOf));
            var more = ignored.Count > mostNamed ? " and more" : "";
            findings.Warn("COLUMNS_IGNORED", null, $"Ignored {names}{more}. To read one, give --column HEADER=FIELD.");
        }
    }

    private string? WhySkipped(Line line, Entry entry, bool isBelowTable)
    {
        bool RepeatsHeader(Field field) => columns.Find(field) is var (position, _) && !line[position].IsBlank
            && Folding.Key(line[position].Text) == Folding.Key(table.Header.Line[position].Text);
        if (RepeatsHeader(Field.SignOn) && RepeatsHeader(Field.SignOff))
        {
            return "the header again";
        }

        if (entry.Id.IsMerged && entry.Cells.Append(entry[Field.Day]).All(cell => cell.IsBlank || cell.IsMerged))
        {
            return "merged with the row above";
        }

        if (line == table.Lines[0] && entry.Id.IsBlank && Vocabulary.IsUnit(entry[Field.SignOn].Text))
        {
            return "the columns' units";
        }

        if (Markers.Stated(entry[Field.Kind].Text) is not null)
        {
            return null;
        }

        var hasTimes = new[] { Field.SignOn, Field.SignOff }.Any(field => entry[field].Text.Any(char.IsDigit));
        var isMarker = Markers.KindOf(entry.Id.Text) != CellRole.Duty;
        var label = line.Cells[0];
        if (Markers.IsTotal(label.Text) && (entry.Id.IsBlank || (!hasTimes && !isMarker)))
        {
            return "a total";
        }

        // A phrase that stands apart below the table, such as "Printed on 4 May", is no duty.
        var isFooter = line.Number > footerStart && label.Text.Any(char.IsWhiteSpace);
        if (!hasTimes && !isMarker && line.Cells.Count == 1 && (isFooter || Markers.IsNote(label.Text)))
        {
            return "a note";
        }

        // Between the days of a table, a line with a number or a name and no duty is a day that is missing.
        var mayBeDay = columns.Find(Field.Day) is null ? !isBelowTable : int.TryParse(Folding.Fold(entry[Field.Day].Text), out _);
        return entry.Cells.All(cell => cell.IsBlank) && !mayBeDay ? "neither a day nor a duty" : null;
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
