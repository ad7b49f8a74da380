namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>Where each field of a table is, once repeated and incomplete headers have been dealt with.</summary>
internal sealed class Columns
{
    private readonly Dictionary<(Field Field, string? DayType), (int Position, Heading Heading)> places = [];

    public Columns(Header header, Findings findings)
    {
        Header = header;
        var grouped = header.Headings.Values.Where(heading => heading is { Field: Field.SignOn, DayType: null })
            .DistinctBy(heading => heading.Group).Count() > 1;
        var known = header.Headings.Where(pair => pair.Value.Field > Field.Ignored)
            .OrderByDescending(pair => pair.Value.IsMapped).ThenBy(pair => pair.Key);
        foreach (var (position, heading) in known)
        {
            Place(position, grouped && heading.Group is { } group ? heading with { DayType = group } : heading, findings);
        }

        DropHalfPairs(findings);
        ChooseMainDayType(findings);
        DayTypes = [.. places.Where(place => place.Key is (Field.SignOn, not null)).Select(place => place.Key.DayType!)];
        if (DayTypes.Count > ReadLimits.DayTypes * 4)
        {
            throw findings.Refusal($"The header has {DayTypes.Count} day types.", $"Keep to {ReadLimits.DayTypes} for each duty.");
        }

        ReportAssumptions(findings);
    }

    public Header Header { get; }

    /// <summary>The day types that have columns beside the main times.</summary>
    public IReadOnlyList<string> DayTypes { get; }

    /// <summary>The day type whose columns give the main times, where they have one.</summary>
    public string? MainDayType { get; private set; }

    public IEnumerable<int> Positions => places.Values.Select(place => place.Position);

    public (int Position, Heading Heading)? Find(Field field, string? dayType = null) =>
        places.TryGetValue((field, dayType), out var place) ? place : null;

    private void ReportAssumptions(Findings findings)
    {
        foreach (var name in DayTypes.Where(name => !Header.IsExported && !Vocabulary.DayTypeNames.ContainsKey(name)))
        {
            if (places[(Field.SignOn, name)] is (var position, { IsMapped: false }))
            {
                findings.Warn(
                    "DAY_TYPE_ASSUMED",
                    Header.Line[position],
                    $"Took {SheetFault.Quote(name)} for a day type. If it is not, give --column HEADER=ignore.");
            }
        }

        if (Header.AssumedId is { } id)
        {
            findings.Warn(
                "ID_COLUMN_ASSUMED",
                id,
                $"Took {SheetFault.Quote(id.Text)} for the duty's id. If it is not, give --column HEADER=id.");
        }
    }

    private void Place(int position, Heading heading, Findings findings)
    {
        var key = (heading.Field, heading.DayType);
        if (places.TryAdd(key, (position, heading)) || heading.Field == Field.Day || places[key].Heading.IsMapped != heading.IsMapped)
        {
            return;
        }

        findings.Fault(
            Header.Line[position],
            $"This and {Header.Line.NameOf(places[key].Position)} both hold {heading.Label}.",
            "Rename one, or leave it out with --column HEADER=ignore. Put tables that stand side by side under each other.");
    }

    private void DropHalfPairs(Findings findings)
    {
        foreach (var (key, (position, heading)) in places.Where(place => place.Value.Heading.IsClock).ToList())
        {
            var other = heading with { Field = key.Field == Field.SignOn ? Field.SignOff : Field.SignOn };
            if (places.ContainsKey((other.Field, key.DayType)))
            {
                continue;
            }

            places.Remove(key);
            if (heading.IsMapped || key.DayType is null || Vocabulary.DayTypeNames.ContainsKey(key.DayType))
            {
                findings.Fault(
                    Header.Line[position],
                    $"Nothing holds {other.Label} to go with this.",
                    "Add it, or give --column HEADER=FIELD.");
            }
        }
    }

    private void ChooseMainDayType(Findings findings)
    {
        var signOns = places.Where(place => place.Key.Field == Field.SignOn).ToList();
        if (signOns.Count == 0)
        {
            throw findings.Refusal(
                "No sign_on and sign_off belong together.", "Rename the headers, or give --column HEADER=FIELD.");
        }

        if (!places.ContainsKey((Field.SignOn, null)))
        {
            var main = signOns.OrderByDescending(place => place.Key.DayType == Vocabulary.Weekday).First();
            MainDayType = main.Key.DayType;
            if (MainDayType != Vocabulary.Weekday && signOns.Count > 1)
            {
                findings.Warn(
                    "MAIN_DAY_TYPE", Header.Line[main.Value.Position], "There are no weekday times, so these are the main ones.");
            }
        }

        // Only the main times have work, night and paid hours.
        foreach (var (key, place) in places.Where(place => place.Key.DayType is not null).ToList())
        {
            var isMain = key.DayType == MainDayType
                || (MainDayType is null && key.DayType == Vocabulary.Weekday && place.Heading.IsDuration);
            if ((isMain && places.TryAdd((key.Field, null), place)) || place.Heading.IsDuration)
            {
                places.Remove(key);
            }
        }
    }
}
