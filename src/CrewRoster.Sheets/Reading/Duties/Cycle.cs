using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>A sheet's entries as duties. In a day table, each takes the days up to the next, round the end of the cycle.</summary>
internal sealed class Cycle
{
    private readonly Findings findings;

    public Cycle(IReadOnlyList<Entry> entries, Findings findings)
    {
        this.findings = findings;
        var days = new Roles(entries, findings).Assign();
        IsDayTable = days.Exists(day => day.Role != CellRole.Duty || day.Entry.Columns.Header.IsExported);
        var first = days.FindIndex(day => day.Role == CellRole.Duty);
        if (first < 0)
        {
            findings.ThrowIfFaulty();
            throw findings.Refusal("The table has no duties.", "Give each duty an id, a sign-on and a sign-off under the header.");
        }

        foreach (var (entry, role) in days[first..].Concat(days[..first]))
        {
            Add(entry, role);
        }

        if (IsDayTable)
        {
            CheckNumbering(entries);
        }
    }

    /// <summary>Whether each entry is a day, so that the cells decide days and rest days.</summary>
    public bool IsDayTable { get; }

    public List<Slot> Slots { get; } = [];

    private void Add(Entry entry, CellRole role)
    {
        if (role == CellRole.Duty)
        {
            Slots.Add(new Slot(entry));
            return;
        }

        var slot = Slots[^1];
        if (role == CellRole.Rest)
        {
            slot.RestDays++;
            return;
        }

        var named = Markers.ContinuedId(entry.Id.Text);
        if (slot.RestDays > 0)
        {
            findings.Fault(entry.Id, "This continues a duty, but the day before is a rest day.", "Put it straight after its duty.");
        }
        else if (named.Length > 0 && named.TrimStart('0') != Folding.Fold(slot.Id).TrimStart('0'))
        {
            findings.Fault(
                entry.Id,
                $"This continues another duty than {SheetFault.Quote(slot.Id)}, which comes before it in {slot.Entry.Name}.",
                "Put it straight after its duty, or correct the id.");
        }
        else
        {
            slot.Continuations.Add(entry);
        }
    }

    private void CheckNumbering(IReadOnlyList<Entry> entries)
    {
        static int? Number(Entry entry) => int.TryParse(Folding.Fold(entry[Field.Day].Text), out var number) ? number : null;
        foreach (var (before, after) in entries.Zip(entries.Skip(1)))
        {
            if (Number(before) is { } last && Number(after) is { } next && next != last + 1L && !(next == 1 && last == entries.Count))
            {
                findings.Warn(
                    "DAY_NUMBERS", after[Field.Day],
                    $"Day {next} follows day {last}. The days were read in the sheet's order: is one missing?");
            }
        }
    }
}
