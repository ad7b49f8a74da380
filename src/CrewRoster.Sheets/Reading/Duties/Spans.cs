using CrewRoster.Core.Model;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Follows a duty's times from the first to the last. One that goes back is on the next day.</summary>
internal sealed class Spans(TimeCells times, Findings findings)
{
    // A longer wait is likelier to be two times out of order.
    private const int LongestWait = 20 * 60;

    /// <summary>Null after a fault.</summary>
    public Span? Read(Slot slot, string? dayType)
    {
        var (clocks, strays) = slot.Clocks(dayType);
        strays.ForEach(cell => RefuseStray(slot, cell));
        List<Time?> read = [.. clocks.Select((clock, index) => times.Clock(slot, clock.Cell, index == 0 ? Field.SignOn : Field.SignOff, dayType))];
        if (read[0] is { Minutes: >= TimeText.Day and var late })
        {
            findings.Fault(clocks[0].Cell, "A sign-on must be before 24:00.", $"Write {TimeText.Format((int)late % TimeText.Day)}, on the day that the duty starts.");
            return null;
        }

        if (read.Contains(null) || Follow(slot, clocks, [.. read.OfType<Time>()]) is not { } end)
        {
            return null;
        }

        var (start, last) = (read[0]!, clocks[^1].Cell);
        if (end <= start.Minutes || end > InputLimits.DutyMinutes)
        {
            findings.Fault(last, $"A sign-off must follow its sign-on within {InputLimits.DutyDays} days.", "Correct it.");
            return null;
        }

        if (start.Minutes == 0 && read[^1]!.Minutes == 0)
        {
            findings.Warn("UNLIKELY_TIMES.zero", last);
        }

        if (read.Exists(time => time!.Date is not null))
        {
            findings.Warn("DATES_IGNORED", last);
        }

        if (clocks.Count > 2 && clocks[^1].Day > 0 && !slot.Entry.HasLegs(dayType))
        {
            findings.Warn("PARTS_JOINED", last, ("id", SheetFault.Quote(slot.Id)));
        }

        return new((int)start.Minutes, (int)Math.Ceiling(end));
    }

    private double? Follow(Slot slot, List<Clock> clocks, List<Time> read)
    {
        var now = read[0].Minutes;
        for (var index = 1; index < clocks.Count; index++)
        {
            var (time, (cell, day)) = (read[index], clocks[index]);
            var days = time.Date - read[0].Date ?? (time.Minutes < TimeText.Day ? day : 0);
            var next = time.Minutes + ((double)days * TimeText.Day);
            if (clocks.Count == 2)
            {
                return next <= now && days == 0 ? next + TimeText.Day : next;
            }

            if (next < now && day > clocks[index - 1].Day)
            {
                RefuseStray(slot, cell);
                return null;
            }

            var wait = (next - now + (InputLimits.DutyMinutes * 2)) % TimeText.Day;
            if (next < now && wait > LongestWait)
            {
                findings.Fault(cell, "This is earlier than the time before it.", $"Correct it, or write {TimeText.Format((int)(now + wait))} if it is on the next day.");
                return null;
            }

            now = next < now ? now + wait : next;
        }

        return now;
    }

    private void RefuseStray(Slot slot, Cell cell) => findings.Fault(
        cell, $"This day continues duty {SheetFault.Quote(slot.Id)} but has a time of its own.", "Clear it, or give both times of a part that starts after the first ends.");
}
