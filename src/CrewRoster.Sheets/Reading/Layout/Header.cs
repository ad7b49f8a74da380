using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A line, or a line and the one above it, read as the headers of a table.</summary>
internal sealed class Header
{
    private static readonly Field[] Required = [Field.Id, Field.SignOn, Field.SignOff];

    private static readonly Field[] ExportedFields =
        [Field.Day, Field.Id, Field.SignOn, Field.SignOff, Field.Work, Field.Night, Field.Paid, Field.Kind];

    public Header(Line line, Dictionary<int, Heading> headings)
    {
        Line = line;
        Headings = headings;
    }

    public Header(Line line, Line? above, ColumnOptions options)
    {
        Line = line;
        var positions = line.Positions.Union(above?.Positions ?? []).Order().ToList();
        var group = "";
        foreach (var position in positions)
        {
            // A header merged over several columns is stored in the first of them.
            var upper = above?[position].Text ?? "";
            group = upper.Length > 0 ? upper : group;
            Headings[position] = Combine(group, upper, line[position], options);
        }

        MapLetters(options);

        IsExported = ExportedFields.Index().All(field => Headings.GetValueOrDefault(field.Index + 1) == new Heading(field.Item));
        KeepExportedDayTypes();
        FindId(positions, above);
    }

    public Line Line { get; }

    public Dictionary<int, Heading> Headings { get; } = [];

    /// <summary>Whether it begins as the day table that CrewRoster writes does.</summary>
    public bool IsExported { get; }

    /// <summary>The header that was taken for the id because there is no plainer one.</summary>
    public Cell? AssumedId { get; private set; }

    public List<Field> Missing => [.. Required.Except(Headings.Values.Select(heading => heading.Field))];

    public int KnownCount => Headings.Values.Where(heading => heading.IsKnown).Distinct().Count();

    private static Heading Combine(string group, string upper, Cell lower, ColumnOptions options)
    {
        if (lower.IsBlank || lower.IsMerged)
        {
            return options.HeadingOf(lower.IsBlank ? upper : lower.Text);
        }

        var own = options.HeadingOf(lower.Text);
        if (group.Length == 0)
        {
            return own;
        }

        // Under "Saturday", "start" is Saturday's. Under "Times", or a title, it is just the start.
        var joined = options.HeadingOf($"{group} {lower.Text}");
        var ownDayType = joined.DayType is { } name && !Vocabulary.DayTypeNames.Values.Contains(name);
        if (joined.IsKnown && !(ownDayType && own.IsKnown))
        {
            return joined;
        }

        return own.IsClock && own.DayType is null ? own with { Group = group } : own;
    }

    // Letters fit any row, so they must not make a header of a title or of the first duty.
    private void MapLetters(ColumnOptions options)
    {
        var letters = Line.IsColumn ? [] : options.ByLetter(Line);
        var clocks = letters.Where(pair => pair.Value.IsClock).Select(pair => Line[pair.Key]);
        if (letters.Count > 0 && !clocks.Any(cell => cell.IsBlank) && !Line.Cells.Any(BareNumbers.LooksLikeTime))
        {
            letters.ToList().ForEach(pair => Headings[pair.Key] = pair.Value);
        }
    }

    private void KeepExportedDayTypes()
    {
        foreach (var position in Line.Positions.Where(position => IsExported && position > ExportedFields.Length))
        {
            var text = ExportedText.Of(Line[position]);
            var space = text.LastIndexOf(' ');
            if (space > 0 && Heading.Parse(text[space..]) is { IsClock: true, DayType: null } heading && !Headings[position].IsMapped)
            {
                Headings[position] = heading with { DayType = text[..space] };
            }
        }
    }

    private void FindId(List<int> positions, Line? above)
    {
        if (!Missing.Contains(Field.Id) || Missing.Count == Required.Length)
        {
            return;
        }

        var cells = positions.Where(position => !Headings[position].IsMapped)
            .Select(position => (Position: position, Cell: Line[position].IsBlank ? above![position] : Line[position]))
            .ToLookup(entry => Folding.Key(entry.Cell.Text));
        foreach (var (position, cell) in Vocabulary.MaybeId.SelectMany(key => cells[key]).Take(1))
        {
            Headings[position] = new Heading(Field.Id);
            AssumedId = cell;
        }
    }
}
