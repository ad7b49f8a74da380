using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>
/// Makes a duty's message. What the sheet leaves out stays absent, and what the server would refuse is refused
/// here, by cell.
/// </summary>
internal sealed class DutyBuilder(TimeCells times, bool isDayTable, Findings findings)
{
    private const int MostDays = 7;
    private const int MostRestDays = 60;
    private const int MostCredit = 3 * 60;
    private const string InMinutes = "Correct it, or add (min) to the header if the column is in minutes.";

    public Duty Build(Slot slot)
    {
        var duty = new Duty { Id = slot.Id };
        CheckId(slot);
        if (times.Span(slot, null) is var (on, off))
        {
            (duty.SignOnMinute, duty.SignOffMinute) = (on, off);
        }

        SetDurations(duty, slot.Entry);
        SetDays(duty, slot);
        duty.DayTypes.Add(slot.Entry.Columns.DayTypes.Select(name => times.OnDayType(slot, name, name)).OfType<DayTypeTimes>());
        CheckContinuations(slot);
        return duty;
    }

    private static bool IsSameTimeOfDay(Cell a, Cell b)
    {
        static double? Minute(Cell cell) => TimeText.Parse(Folding.Fold(cell.Text))?.Minutes % TimeText.Day;
        return a.Text == b.Text || (Minute(a) is { } minute && minute == Minute(b));
    }

    private void CheckId(Slot slot)
    {
        var cell = slot.Entry.Id;
        if (cell.Kind == CellKind.Date)
        {
            findings.Fault(
                cell, "The spreadsheet has turned this id into a date.", "Format the column as text and type the id again.");
        }
        else if (slot.Id.Length > ReadLimits.IdLength)
        {
            findings.FaultWithoutValue(cell, $"The id has {slot.Id.Length} characters.", $"Keep it to {ReadLimits.IdLength}.");
        }
    }

    private void SetDurations(Duty duty, Entry entry)
    {
        var span = duty.HasSignOnMinute ? duty.SignOffMinute - duty.SignOnMinute : (int?)null;
        var later = $"If the duty ends a day later, write its sign-off as {TimeText.Format(duty.SignOffMinute + TimeText.Day)}.";
        if (Duration(Field.Work, span + MostCredit, "more than 3 h over", later) is { } work)
        {
            duty.WorkMinutes = work;
        }

        if (Duration(Field.Night, Math.Max(span ?? 0, duty.WorkMinutes), "more than", InMinutes) is { } night)
        {
            duty.NightMinutes = night;
        }

        if (Duration(Field.Paid, TimeCells.LongestSpan, "far more than", InMinutes) is { } paid)
        {
            duty.PaidMinutes = paid;
        }

        if (duty.PaidMinutes > (2 * span) + MostCredit && !entry.Columns.Header.IsExported)
        {
            var read = TimeText.Format(duty.PaidMinutes);
            findings.Warn("UNLIKELY_TIMES", entry[Field.Paid], $"Read {read} of paid time, over twice the duty's length.");
        }

        int? Duration(Field field, int? most, string excess, string fix)
        {
            var minutes = times.Duration(entry, field);
            if (minutes > most && span is { } length)
            {
                findings.Fault(entry[field], $"This is {excess} the {TimeText.Format(length)} from sign-on to sign-off.", fix);
            }

            return minutes;
        }
    }

    private void SetDays(Duty duty, Slot slot)
    {
        var days = Count(slot, Field.Days, slot.Continuations.Count + 1, 1, MostDays);
        duty.RestDays = Count(slot, Field.RestDays, slot.RestDays, 0, MostRestDays) ?? 0;
        var touched = ((duty.SignOffMinute - 1) / TimeText.Day) + 1;
        if (days is not { } given || !duty.HasSignOffMinute || (isDayTable && given == touched))
        {
            return;
        }

        duty.Days = given;
        var cell = isDayTable ? slot.Entry.Id : slot.Entry[Field.Days];
        var fills =
            $"Duty {SheetFault.Quote(duty.Id)} signs off at {TimeText.Format(duty.SignOffMinute)} and fills {given} day(s).";
        if (given < touched - 1 && !slot.Entry.Columns.Header.IsExported)
        {
            findings.Fault(
                cell,
                fills,
                isDayTable ? "Add a ~ for each further day, or correct the time." : $"Write {touched}, or correct the time.");
        }
        else if (isDayTable && !slot.Entry.Columns.Header.IsExported)
        {
            findings.Warn("DAYS_FROM_CELLS", cell, $"{fills} The cells decide, though its times touch {touched}.");
        }
    }

    private int? Count(Slot slot, Field field, int byCells, int least, int most)
    {
        var cell = slot.Entry[field];
        if (isDayTable && byCells > most)
        {
            findings.Fault(slot.Entry.Id, $"The cells give this duty {byCells} {Vocabulary.NameOf(field)}.", $"Keep it to {most}.");
        }

        if (cell.IsBlank || Markers.IsDash(cell.Text))
        {
            return isDayTable ? byCells : null;
        }

        if (BareNumbers.Parse(cell) is not { Value: var count } || count % 1 != 0 || count < least || count > most)
        {
            findings.Fault(cell, "This is not a possible number of days.", $"Write a whole number from {least} to {most}.");
            return null;
        }

        if (isDayTable && count != byCells)
        {
            findings.Fault(cell, $"The days that follow this duty make it {byCells}.", "Make them agree, or clear this cell.");
        }

        return (int)count;
    }

    // A continuation may repeat its duty's times. Any others would be lost.
    private void CheckContinuations(Slot slot)
    {
        var strays = from entry in slot.Continuations
                     from field in new[] { Field.SignOn, Field.SignOff }
                     let own = field == Field.SignOn ? slot.Entry[field] : slot.SignOff(null).Cell
                     where TimeCells.HasTime(entry[field]) && !IsSameTimeOfDay(entry[field], own)
                     select entry[field];
        foreach (var cell in strays)
        {
            findings.Fault(cell, $"This day continues duty {SheetFault.Quote(slot.Id)} but has a time of its own.", "Clear it.");
        }
    }
}
