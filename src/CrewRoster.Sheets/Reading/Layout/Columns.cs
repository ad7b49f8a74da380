using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Layout;

internal sealed record Column(int Position, Heading Heading)
{
    public string Label { get; } = Heading.Label;
}

/// <summary>Where each field of a table is, once repeated and incomplete headers have been dealt with.</summary>
internal sealed class Columns
{
    private readonly Findings findings;
    private readonly List<Column> columns;
    private readonly ILookup<Place, Column> places;
    private readonly ILookup<string?, Column> timings;

    public Columns(Header header, Findings findings)
    {
        (Header, this.findings) = (header, findings);
        columns = WithoutRepeats(Known(header));
        DropHalfPairs();
        ChooseMainDayType();
        places = columns.ToLookup(column => new Place(column.Heading.Field, column.Heading.DayType));
        var timed = columns.FindAll(column => column.Heading.IsTiming);
        var areNumbered = timed.TrueForAll(column => column.Heading.IsClock || column.Heading.Leg > 0);
        timings = timed.OrderBy(column => areNumbered ? column.Heading.Leg : 0)
            .ThenBy(column => areNumbered || column.Heading.IsClock ? (int)column.Heading.Field : column.Position).ToLookup(column => column.Heading.DayType);
        DayTypes = [.. timed.Select(column => column.Heading.DayType).OfType<string>().Distinct()];
        HasLegs = columns.Exists(column => column.Heading.IsLeg);
        if (DayTypes.Count > ReadLimits.DayTypeColumns)
        {
            throw findings.Refusal($"The header has {DayTypes.Count} day types.", $"Keep to {InputLimits.DayTypes} for each duty.");
        }

        RefuseWeekdaysAcross();
        ReportAssumptions();
    }

    public Header Header { get; }

    /// <summary>The day types that have columns beside the main times.</summary>
    public IReadOnlyList<string> DayTypes { get; }

    /// <summary>The day type whose columns give the main times, where they have one.</summary>
    public string? MainDayType { get; private set; }

    public bool HasLegs { get; }

    public IEnumerable<int> Positions => columns.Select(column => column.Position);

    public Column? Find(Field field, string? dayType = null) => places[new(field, dayType)].FirstOrDefault();

    public bool Has(Field field) => places.Contains(new(field, null));

    /// <summary>The columns that hold a day type's times, from the first to the last.</summary>
    public IEnumerable<Column> Timings(string? dayType) => timings[dayType];

    private static IEnumerable<Column> Known(Header header)
    {
        var all = header.Headings.Values;
        var grouped = all.Where(heading => heading is { Field: Field.SignOn, DayType: null }).DistinctBy(heading => heading.Group).Count() > 1;
        var mappedTimes = all.Where(heading => heading is { IsTiming: true, IsClock: false, IsMapped: true }).Select(heading => heading.DayType).ToHashSet();
        var hasWeekdays = header.Has(Field.Weekday);
        Heading Meant(int position) => header.Headings[position] is { Group: { } name } heading && grouped ? heading with { DayType = name } : header.Headings[position];
        bool IsRead(Heading heading) => heading.Field > Field.Ignored && !(heading.IsClock && mappedTimes.Contains(heading.DayType))
            && (hasWeekdays || heading.IsMapped || heading.Field is not (Field.Week or Field.Count or Field.WeekStarts or Field.Step));

        List<Column> known =
        [
            .. header.Headings.Keys.Where(position => IsRead(Meant(position))).Select(position => new Column(position, Meant(position)))
                .OrderByDescending(column => column.Heading.IsMapped).ThenBy(column => column.Position),
        ];

        // The times of a duty's halves are its legs, unless it has times of its own.
        bool IsHalf(Column column) => !header.IsExported && column.Heading.IsClock && Markers.IsHalf(column.Heading.DayType ?? "");
        return known.Exists(column => column.Heading.IsClock && !IsHalf(column))
            ? known.Where(column => !IsHalf(column))
            : known.Select(column => IsHalf(column) ? new Column(column.Position, AsLeg(column.Heading)) : column);
    }

    private static Heading AsLeg(Heading half) => half with { Field = half.Field == Field.SignOn ? Field.Departure : Field.Arrival, DayType = null };

    private List<Column> WithoutRepeats(IEnumerable<Column> known)
    {
        List<Column> kept = [];
        Dictionary<Place, Column> seen = [];
        foreach (var column in known)
        {
            var key = new Place(column.Heading.Field, column.Heading.DayType);
            if (column.Heading.IsLeg || seen.TryAdd(key, column))
            {
                kept.Add(column);
            }
            else if (key.Field is not (Field.Day or Field.Kind) && seen[key].Heading.IsMapped == column.Heading.IsMapped)
            {
                findings.Fault(
                    Header.Line[column.Position],
                    $"This and {Header.Line.NameOf(seen[key].Position)} both hold {column.Label}.",
                    "Rename one, or leave it out with --column HEADER=ignore.");
            }
        }

        return kept;
    }

    private void DropHalfPairs()
    {
        var halves = columns.Where(column => column.Heading.IsClock).GroupBy(column => column.Heading.DayType).Where(pair => pair.Count() == 1);
        foreach (var half in halves.Select(pair => pair.Single()).ToList())
        {
            columns.Remove(half);
            if (half.Heading is not { IsMapped: false, DayType: { } name } || Vocabulary.IsDayType(name))
            {
                var other = half.Heading with { Field = half.Heading.Field == Field.SignOn ? Field.SignOff : Field.SignOn };
                findings.Fault(Header.Line[half.Position], $"Nothing holds {other.Label} to go with this.", "Add it, or give --column HEADER=FIELD.");
            }
        }
    }

    private void ChooseMainDayType()
    {
        var timed = columns.Where(column => column.Heading.IsTiming).DistinctBy(column => column.Heading.DayType).ToList();
        if (timed.Count == 0 && Header.Missing.Count == 0)
        {
            throw findings.Refusal("No sign_on and sign_off belong together.", "Rename the headers, or give --column HEADER=FIELD.");
        }

        if (timed.Count > 0 && timed.TrueForAll(column => column.Heading.DayType is not null))
        {
            var main = timed.MaxBy(column => Vocabulary.RankAsMain(column.Heading.DayType!))!;
            MainDayType = main.Heading.DayType;
            if (Vocabulary.RankAsMain(MainDayType!) == 0 && timed.Count > 1)
            {
                findings.Warn("MAIN_DAY_TYPE", Header.Line[main.Position]);
            }
        }

        var dayTypes = timed.Select(column => column.Heading.DayType).ToHashSet();
        for (var index = 0; index < columns.Count; index++)
        {
            var (position, heading) = columns[index];
            var isMain = heading.DayType == MainDayType || heading.Field == Field.Id || (heading.DayType == DayTypeNames.Weekday && heading.IsDuration);
            if (heading.DayType is not null && isMain && (heading.IsTiming || !columns.Exists(other => other.Heading.DayType is null && other.Heading.Field == heading.Field)))
            {
                columns[index] = new Column(position, heading with { DayType = null });
            }
        }

        columns.RemoveAll(column => column.Heading.DayType is { } name && (name == MainDayType || !dayTypes.Contains(name)));
    }

    // Days of the week that make no grid must not pass for day types, or be ignored.
    private void RefuseWeekdaysAcross()
    {
        var days = Header.Labels.Keys.Where(position => !Header.IsExported && Header.Headings[position] is { IsMapped: false } heading
                && (!heading.IsKnown || ((heading.DayType ?? heading.Group) is { } name && !Vocabulary.IsDayType(name))))
            .Select(position => Header.Headings[position].Group is { } group ? Header.Labels[position] with { Raw = group } : Header.Labels[position])
            .Where(cell => Weekdays.Named(cell.Text.Split(' ', '_', '-', '\n')[0]) < Weekdays.Saturday).DistinctBy(cell => cell.Text.Split(' ', '_')[0]).ToList();
        if (days.Count > 1 && !Has(Field.Weekday))
        {
            findings.Fault(
                days[0], "The header has days of the week, but not a whole week of them in order.", "Give each of Mon to Sun its own columns, or give --column HEADER=ignore.");
        }
    }

    private void ReportAssumptions()
    {
        foreach (var name in DayTypes.Where(name => !Header.IsExported && !Vocabulary.IsDayType(name)))
        {
            if (Find(Field.SignOn, name) is (var position, { IsMapped: false }))
            {
                findings.Warn("DAY_TYPE_ASSUMED", Header.Line[position], ("name", SheetFault.Quote(name)));
            }
        }

        if (Header.AssumedId is { } id && timings.Count > 0)
        {
            findings.Warn("ID_COLUMN_ASSUMED", id, ("header", SheetFault.Quote(id.Text)));
        }
    }

    private sealed record Place(Field Field, string? DayType);
}
