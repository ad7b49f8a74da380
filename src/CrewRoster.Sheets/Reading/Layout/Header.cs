using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A line, or a line and the one above it, read as the headers of a table.</summary>
internal sealed class Header
{
    private static readonly Field[] Required = [Field.Id, Field.SignOn, Field.SignOff];

    private static readonly Field[] ExportedFields =
        [Field.Day, Field.Id, Field.SignOn, Field.SignOff, Field.Work, Field.Night, Field.Paid, Field.Kind];

    private static readonly Field[] PlainWeekFields = [Field.Group, Field.Week, Field.Weekday, Field.Id, Field.SignOn, Field.SignOff];

    public Header(Line line, Dictionary<int, Heading> headings)
    {
        Line = line;
        Headings = headings;
    }

    /// <summary>Names the columns by their headers, then by the user's letters, then by what a sample of their lines holds.</summary>
    public Header(Line line, Line? above, ColumnOptions options, IReadOnlyList<Line> sample)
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
        (IsExported, IsPlainWeeks) = (BeginsWith(ExportedFields), BeginsWith(PlainWeekFields));
        KeepExportedDayTypes();
        Labels = positions.ToDictionary(position => position, position => line[position].IsBlank ? above![position] : line[position]);
        if (!IsExported && (Has(Field.Id) || Vague(Vocabulary.MaybeId) is not null))
        {
            StandIn(Field.SignOn, Vocabulary.MaybeSignOn);
            ColumnContents.Name(Headings, Labels, sample);
            AssumedId = Headings.Values.Any(heading => heading.IsTiming) || options.NeedsOnlyIds ? StandIn(Field.Id, Vocabulary.MaybeId) : null;
        }
    }

    public Line Line { get; }

    public Dictionary<int, Heading> Headings { get; } = [];

    /// <summary>Each column's header: its cell in the line, or else the one above that.</summary>
    public Dictionary<int, Cell> Labels { get; } = [];

    /// <summary>Whether it begins as the day table that CrewRoster writes does.</summary>
    public bool IsExported { get; }

    /// <summary>Whether it begins as the plain form of a week roster does.</summary>
    public bool IsPlainWeeks { get; }

    /// <summary>The header that was taken for the id because there is no plainer one.</summary>
    public Cell? AssumedId { get; }

    public List<Field> Missing => [.. Required.Where(needed => !Has(needed) && !(needed != Field.Id && HasOtherTimes))];

    public int KnownCount => Headings.Values.Where(heading => heading.IsKnown).Distinct().Count();

    private bool HasOtherTimes => Has(Field.Times) || Has(Field.Route) || (Has(Field.Departure) && Has(Field.Arrival));

    /// <summary>The positions whose headings pass a test.</summary>
    public IEnumerable<int> PositionsOf(Func<Heading, bool> test) => Headings.Keys.Where(position => test(Headings[position]));

    public bool Has(Field field) => Headings.Values.Any(heading => heading.Field == field);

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
        var ownDayType = joined.DayType is { } name && !Vocabulary.IsDayType(name);
        if (joined.IsKnown && !(ownDayType && own.IsKnown))
        {
            return joined;
        }

        return own.IsClock && own.DayType is null ? own with { Group = group } : own;
    }

    private bool BeginsWith(Field[] fields) =>
        Enumerable.Range(0, fields.Length).All(index => Headings.GetValueOrDefault(index + 1) == new Heading(fields[index]));

    // Letters fit any row, so they must not make a header of a title or of the first duty.
    private void MapLetters(ColumnOptions options)
    {
        if (Line.IsColumn || options.ByLetter(Line) is not { Count: > 0 } letters)
        {
            return;
        }

        var clocks = letters.Where(pair => pair.Value.IsTiming).Select(pair => Line[pair.Key]);
        if (!clocks.Any(cell => cell.IsBlank) && !Line.Cells.Any(cell => BareNumbers.LooksLikeTime(cell) || TimeRanges.Split(cell) is not null))
        {
            letters.ToList().ForEach(pair => Headings[pair.Key] = pair.Value);
        }
    }

    // An export names each day type as its duties do, whatever that name would otherwise mean.
    private void KeepExportedDayTypes()
    {
        foreach (var position in Line.Positions.Where(position => IsExported && position > ExportedFields.Length && !Headings[position].IsMapped))
        {
            var text = ExportedText.Of(Line[position]);
            var space = text.LastIndexOf(' ');
            if (space > 0 && Heading.Parse(text[space..]) is { DayType: null } heading && (heading.IsClock || heading.IsDuration || heading.Field == Field.Id))
            {
                Headings[position] = heading with { DayType = text[..space] };
            }
        }
    }

    private int? Vague(string[] words)
    {
        var byKey = Labels.Where(pair => Headings[pair.Key] is { IsMapped: false, IsTiming: false }).ToLookup(pair => Folding.Key(pair.Value.Text), pair => (int?)pair.Key);
        return words.SelectMany(key => byKey[key]).FirstOrDefault();
    }

    private Cell? StandIn(Field field, string[] words)
    {
        if (Has(field) || Vague(words) is not { } position)
        {
            return null;
        }

        Headings[position] = new Heading(field);
        return Labels[position];
    }
}
