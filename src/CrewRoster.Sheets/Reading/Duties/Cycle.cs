using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using InputLimits = CrewRoster.Core.Model.InputLimits;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>A sheet's entries as duties. In a day table, each takes the days up to the next, round the end of its group's cycle.</summary>
internal sealed class Cycle
{
    private readonly Findings findings;

    public Cycle(Sheet sheet)
    {
        (Sheet, findings) = (sheet, sheet.Findings);
        var days = new Roles(sheet.Entries, findings).Assign();
        IsDayTable = sheet.IsExported || days.Exists(day => day.Role != CellRole.Duty);
        MarksRestDays = days.Exists(day => day.Role == CellRole.Rest) || (IsDayTable && !sheet.Entries[0].Columns.Has(Field.RestDays));
        Days = days.Count;
        foreach (var group in days.GroupBy(day => day.Entry.Group))
        {
            AddGroup([.. group]);
        }

        if (Slots.Count == 0)
        {
            findings.ThrowIfFaulty();
            throw Sheet.NoDuties(findings);
        }

        CheckMornings();
    }

    public Sheet Sheet { get; }

    /// <summary>Whether each entry is a day, so that the cells decide how many a duty fills.</summary>
    public bool IsDayTable { get; }

    /// <summary>Whether they decide its rest days too. A list with a row for each morning may have a column for those.</summary>
    public bool MarksRestDays { get; }

    public int Days { get; }

    public List<Slot> Slots { get; } = [];

    private void AddGroup(List<Roles.Day> days)
    {
        var first = days.FindIndex(day => day.Role == CellRole.Duty);
        if (first < 0)
        {
            if (days.Count < Days)
            {
                findings.Fault(days[0].Entry.Id, "This day's group has no duties.", "Give it a duty, or correct the group's name.");
            }

            return;
        }

        foreach (var (index, entry, role) in days[first..].Concat(days[..first]))
        {
            if (role == CellRole.Duty)
            {
                Slots.Add(new Slot(entry, index));
            }
            else if (role == CellRole.Rest)
            {
                Slots[^1].RestDays++;
            }
            else
            {
                Continue(Slots[^1], entry);
            }
        }

        CheckNumbering([.. days.Select(day => day.Entry)]);
    }

    private void Continue(Slot slot, Entry entry)
    {
        if (slot.RestDays > 0)
        {
            findings.Fault(entry.Id, "This continues a duty, but the day before is a rest day.", "Put it straight after its duty.");
        }
        else if (!Markers.MayContinue(entry.Id.Text, slot.Id) && !entry.IsExported)
        {
            RefuseOther(slot, entry);
        }
        else if (slot.Continuations.Count < InputLimits.DutyDays)
        {
            // One day too many is enough for the check to refuse.
            slot.Continuations.Add(entry);
        }
    }

    // A morning's row may have a number of its own, but not another duty's.
    private void CheckMornings()
    {
        var ids = Slots.Select(slot => slot.Id).ToHashSet();
        foreach (var slot in Slots.Where(slot => !slot.Entry.IsExported))
        {
            slot.Continuations.FindAll(entry => entry.Id.Text != slot.Id && ids.Contains(entry.Id.Text)).ForEach(entry => RefuseOther(slot, entry));
        }
    }

    private void RefuseOther(Slot slot, Entry entry) => findings.Fault(
        entry.Id,
        $"This continues another duty than {SheetFault.Quote(slot.Id)}, which comes before it in {slot.Entry.Name}.",
        "Put it straight after its duty, or correct the id.");

    private void CheckNumbering(List<Entry> entries)
    {
        static int? Number(Entry entry) => int.TryParse(Folding.Fold(entry[Field.Day].Text), out var number) ? number : null;
        for (var index = 1; index < entries.Count && IsDayTable && MarksRestDays; index++)
        {
            if (Number(entries[index - 1]) is { } last && Number(entries[index]) is { } next && next != last + 1L && !(next == 1 && last == entries.Count))
            {
                findings.Warn("DAY_NUMBERS", entries[index][Field.Day], ("day", next), ("previous", last));
            }
        }
    }
}
