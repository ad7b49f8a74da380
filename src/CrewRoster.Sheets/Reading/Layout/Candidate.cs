using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Layout;

/// <summary>A sheet that has been found. It is read only if it is chosen, since reading reports faults.</summary>
/// <param name="Grid">Where it stands.</param>
/// <param name="Titles">The lines above it.</param>
/// <param name="Headings">What its columns hold.</param>
/// <param name="Entries">Reads its entries, given the group that a title names.</param>
internal sealed record Candidate(Grid Grid, IEnumerable<Line> Titles, IEnumerable<Heading> Headings, Func<string, List<Entry>> Entries)
{
    public bool IsExported { get; init; }

    /// <summary>The weeks in each of its lines.</summary>
    public int Step { get; init; } = 1;

    public Action? Report { get; init; }

    public string? Worksheet => Grid.Worksheet;

    // A worksheet that was copied keeps its title, so its name comes first.
    public string? DayType => Titles.Reverse().SelectMany(line => line.Cells).Select(cell => cell.Text)
        .Prepend(Grid.IsSection ? "" : Worksheet ?? "").Select(Captions.DayTypeIn).FirstOrDefault(name => name is not null);

    public Sheet Read(Findings findings)
    {
        findings.Worksheet = Worksheet;
        Report?.Invoke();
        var entries = Entries(Titles.Select(Captions.GroupIn).LastOrDefault(name => name is not null) ?? "");
        if (entries.Count == 0)
        {
            findings.ThrowIfFaulty();
            throw Sheet.NoDuties(findings);
        }

        // A daily cycle's title does not make it one of several groups.
        if (!entries[0].Columns.Has(Field.Group) && !entries[0].Columns.Has(Field.Weekday) && entries.DistinctBy(entry => entry.Group).Count() == 1)
        {
            entries.ForEach(entry => entry.Group = "");
        }

        if (entries[0].Group.Length == 0 && entries.Exists(entry => entry.Group.Length > 0))
        {
            findings.Fault(entries[0].Id, "This has no group, though later lines have.", "Name each group on its first line at least.");
        }

        return new Sheet(findings, Worksheet, entries) { DayType = DayType, Depot = ReadDepot(entries, findings) };
    }

    private Depot ReadDepot(List<Entry> entries, Findings findings)
    {
        Cell? Given(Field field) => entries[0].Columns.Has(field) ? entries.Select(entry => entry[field]).FirstOrDefault(cell => !cell.IsBlank) : null;
        var depot = Step > 1 ? new Depot { Step = Step } : new Depot();
        if (Given(Field.SaturdayAs) is { } stated)
        {
            depot.Saturday = SaturdayAs(Vocabulary.Meaning(stated.Text));
            Require(depot.Saturday != default, stated, "Write holiday or weekday.");
        }
        else if (Grid.Rows.Where(row => row.Cells.Count <= 2).SelectMany(row => row.Cells).FirstOrDefault(cell => Captions.SaturdayIn(cell.Text) is not null) is { } note)
        {
            var dayType = Captions.SaturdayIn(note.Text)!;
            depot.Saturday = SaturdayAs(dayType);
            findings.Warn("SATURDAY_FROM_NOTE", note, ("dayType", dayType));
        }

        if (Given(Field.WeekStarts) is { } first)
        {
            depot.WeekStarts = (Weekday)(Weekdays.Named(first.Text) + 1 ?? 0);
            Require(depot.WeekStarts is Weekday.Monday or Weekday.Sunday, first, "Write Mon or Sun.");
        }

        if (Given(Field.Step) is { } step)
        {
            depot.Step = int.TryParse(Folding.Fold(step.Text), out var weeks) ? weeks : 0;
            Require(depot.Step > 0, step, "Write a whole number of weeks.");
        }

        return depot;

        void Require(bool holds, Cell cell, string fix)
        {
            if (!holds)
            {
                findings.Fault(cell, "This is not a value that the column can have.", fix);
            }
        }
    }

    private static Saturday SaturdayAs(string dayType) =>
        dayType switch { DayTypeNames.Holiday => Saturday.Holiday, DayTypeNames.Weekday => Saturday.Weekday, _ => default };
}
