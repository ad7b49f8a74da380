using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Adds day types to a duty from entries that give only that: a row for each day type, or a pair of columns.</summary>
internal sealed class DayTypeRows(TimeCells times, Findings findings)
{
    public static string NameOf(Slot slot) => Vocabulary.DayTypeOf(slot.Entry[Field.DayType].Text);

    public static bool HasRowPerDayType(Slot slot) => slot.Entry.Columns.Find(Field.DayType) is not null;

    public void Add(Duty duty, Slot slot)
    {
        var columns = slot.Entry.Columns;
        var name = HasRowPerDayType(slot) ? NameOf(slot) : columns.MainDayType ?? Vocabulary.Weekday;
        if (name.Length == 0)
        {
            findings.Fault(slot.Entry[Field.DayType], "The day type is missing.", "Write one, such as saturday or holiday.");
            return;
        }

        var found = columns.DayTypes.Select(other => times.OnDayType(slot, other, other))
            .Prepend(times.OnDayType(slot, name, null));
        foreach (var dayType in found.OfType<DayTypeTimes>())
        {
            Add(duty, dayType, slot.Entry);
        }
    }

    private void Add(Duty duty, DayTypeTimes added, Entry entry)
    {
        static bool Same(int on, int off, DayTypeTimes other) =>
            on == other.SignOnMinute && (off <= on ? off + TimeText.Day : off) == other.SignOffMinute;
        var label = SheetFault.Quote(added.DayType);
        if (duty.DayTypes.FirstOrDefault(own => own.DayType == added.DayType) is { } earlier)
        {
            if (!Same(earlier.SignOnMinute, earlier.SignOffMinute, added))
            {
                findings.Fault(entry.Id, $"The duty already has other times for {label}.", "Keep one set of them.");
            }
        }
        else if (duty.DayTypes.Count == ReadLimits.DayTypes || added.DayType.Length > ReadLimits.IdLength)
        {
            findings.Fault(
                entry.Id,
                $"The day type {label} is one too many, or its name is too long.",
                $"Keep to {ReadLimits.DayTypes} day types of up to {ReadLimits.IdLength} characters.");
        }
        else if (added.DayType != Vocabulary.Weekday)
        {
            duty.DayTypes.Add(added);
        }
        else if (duty.HasSignOnMinute && !Same(duty.SignOnMinute, duty.SignOffMinute, added))
        {
            findings.Fault(
                entry.Id, "These weekday times differ from the duty's own.", "Make them agree, or give the day type another name.");
        }
    }
}
