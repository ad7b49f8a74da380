using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;
using InputLimits = CrewRoster.Core.Model.InputLimits;

namespace CrewRoster.Sheets.Reading.Weeks;

/// <summary>Reads a sheet as duties that belong to weekdays.</summary>
internal sealed class WeekRoster(Sheet sheet, ReadOptions options)
{
    private readonly DutyBuilder builder = new(sheet, options);
    private readonly Findings findings = sheet.Findings;

    public List<Duty> Read(WeekTable table)
    {
        if (!table.Cells.Exists(cell => cell.Slot.Entry.HasTimes))
        {
            findings.ThrowIfFaulty();
            throw table.Cells.Count == 0 ? Sheet.NoDuties(findings) : findings.Refusal(
                "The weeks have ids but no times.", "Give a list of the duties with their days and times, and this sheet with --start.");
        }

        if (table.Cells.Sum(cell => cell.Weekdays.Length) > InputLimits.WeekDuties)
        {
            throw ReadLimits.TooLarge(findings.File, $"The sheet has more duties than the limit of {InputLimits.WeekDuties:N0}.");
        }

        if (sheet.Entries.Find(entry => Markers.IsRestLetter(entry.Id.Text) && !entry.HasTimes && !sheet.IsExported) is { } letter)
        {
            findings.Warn("REST_DAY_ASSUMED.letters", letter.Id, ("id", SheetFault.Quote(letter.Id.Text)));
        }

        return [.. table.Cells.SelectMany(cell => OnWeekdays(Build(cell.Slot), cell))];
    }

    /// <summary>A copy for each of the cell's days.</summary>
    public static IEnumerable<Duty> OnWeekdays(Duty duty, WeekCell cell) => cell.Weekdays.Select(day =>
    {
        var copy = duty.Clone();
        (copy.Weekday, copy.Group) = ((Weekday)(day + 1), cell.Slot.Entry.Group);
        if (cell.Week is { } week)
        {
            copy.Week = week;
        }

        return copy;
    });

    private Duty Build(Slot slot)
    {
        var entry = slot.Entry;
        if (entry.Id.Kind == CellKind.Broken)
        {
            TimeColumn.RefuseBroken(entry.Id, findings);
        }

        var isUntimed = !entry.HasTimes && entry.Clocks().TrueForAll(cell => cell.Kind != CellKind.Broken);
        var id = !entry.Id.IsBlank ? slot.Id : isUntimed ? entry.Clocks()[0].Text : "";
        var duty = isUntimed && !(Markers.IsStandby(id) && !entry.Id.IsBlank && options.StandbyHours(1) is not null) ? Spare(slot, id) : Timed(slot);
        if (entry[Field.Count] is { IsBlank: false } count)
        {
            duty.Count = BareNumbers.Parse(count) is { Value: >= 1 and var number } && number % 1 == 0 ? (int)number : 0;
            if (duty.Count == 0)
            {
                findings.Fault(count, "This is not a number of duties.", "Write a whole number from 1.");
            }
        }

        return duty;
    }

    private Duty Spare(Slot slot, string id)
    {
        if (!Markers.IsStandby(id))
        {
            findings.Warn("SPARE_ASSUMED", slot.Entry.Id, ("id", SheetFault.Quote(id)));
        }

        var duty = builder.Named(slot);
        (duty.Id, duty.Untimed) = (id, true);
        return duty;
    }

    // A duty with no id is known by its times.
    private Duty Timed(Slot slot)
    {
        static string Digits(int minute) => $"{minute / 60 % 24:00}{minute % 60:00}";
        if (slot.Id == "R" || (Markers.KindOf(slot.Id) == CellRole.Rest && !Markers.IsLetterAndNumber(slot.Id)))
        {
            findings.Warn("DUTY_ASSUMED", slot.Entry.Id, ("id", SheetFault.Quote(slot.Id)));
        }

        var draft = builder.Build([slot]);
        draft.Duty.Id = slot.Id.Length > 0 ? slot.Id : $"{Digits(draft.Duty.SignOnMinute)}-{Digits(draft.Duty.SignOffMinute)}";
        draft.Check();
        return draft.Duty;
    }
}
