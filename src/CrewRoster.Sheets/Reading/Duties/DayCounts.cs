using CrewRoster.Core.Model;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using Duty = CrewRoster.V1.Duty;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Gives a duty the cells that it fills and the rest days after it, from a day table's markers or a list's columns.</summary>
internal sealed class DayCounts(Cycle cycle)
{
    private readonly Findings findings = cycle.Sheet.Findings;

    public int RestDays(Slot slot) => Count(slot, Field.RestDays, cycle.MarksRestDays ? slot.RestDays : null) ?? 0;

    public void Set(Duty duty, Slot slot)
    {
        duty.RestDays = RestDays(slot);
        if (Count(slot, Field.Days, cycle.IsDayTable ? slot.Continuations.Count + 1 : null) is { } days)
        {
            SetDays(duty, slot, days);
        }
    }

    public void SetDays(Duty duty, Slot slot, int days)
    {
        var touched = DutyDefaults.MidnightsUpTo(DutyDefaults.SignOff(duty.SignOnMinute, duty.SignOffMinute)) + 1;
        if (!duty.HasSignOffMinute || (cycle.IsDayTable && days == touched))
        {
            duty.ClearDays();
            return;
        }

        duty.Days = days;
        var id = SheetFault.Quote(duty.Id);
        if (days > 0 && days < touched - 1 && !slot.Entry.IsExported)
        {
            findings.Fault(
                cycle.IsDayTable ? slot.Entry.Id : slot[Field.Days],
                $"Duty {id} signs off at {TimeText.Format(duty.SignOffMinute)} and fills {days} day(s).",
                cycle.IsDayTable ? "Add a ~ for each further day, or correct the time." : $"Write {touched}, or correct the time.");
        }
        else if (cycle.IsDayTable && !slot.Entry.IsExported)
        {
            findings.Warn("DAYS_FROM_CELLS", slot.Entry.Id, ("id", id), ("off", duty.SignOffMinute), ("days", days), ("touched", touched));
        }
    }

    private int? Count(Slot slot, Field field, int? byCells)
    {
        var cell = byCells is null ? slot[field] : slot.Entry[field];
        if (cell.IsBlank || Markers.IsDash(cell.Text))
        {
            return byCells;
        }

        if (BareNumbers.Parse(cell) is not { Value: var count } || count % 1 != 0)
        {
            findings.Fault(cell, "This is not a possible number of days.", "Write a whole number.");
            return null;
        }

        if (byCells is not null && count != byCells)
        {
            findings.Fault(cell, $"The days that follow this duty make it {byCells}.", "Make them agree, or clear this cell.");
        }

        return (int)count;
    }
}
