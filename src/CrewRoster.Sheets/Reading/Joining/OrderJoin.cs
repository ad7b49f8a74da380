using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.Sheets.Reading.Weeks;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Joining;

/// <summary>Puts duties in the order, groups and weeks that another sheet gives their ids. Each must have a place there.</summary>
internal sealed class OrderJoin(List<Duty> duties, Sheet order, ReadOptions options)
{
    private const int MostNamed = 8;

    private readonly Findings findings = order.Findings;
    private readonly ILookup<string, Duty> byId = duties.ToLookup(duty => duty.Id);
    private readonly Dictionary<Duty, int> uses = new(ReferenceEqualityComparer.Instance);

    public List<Duty> InCycle(Cycle cycle)
    {
        if (duties.Exists(duty => duty.Weekday != default))
        {
            throw findings.Refusal("The duties have weekdays, and this order has none.", "Give a grid with a line for each week, and Mon to Sun across.");
        }

        // An order with no rest days, or no ~, says nothing of them.
        var counts = new DayCounts(cycle);
        var (hasRestDays, hasCells) = (cycle.Slots.Exists(slot => counts.RestDays(slot) > 0), cycle.Slots.Exists(slot => slot.Continuations.Count > 0));
        List<Duty> ordered = [];
        foreach (var slots in cycle.Slots.GroupBy(slot => slot.Id))
        {
            var slot = slots.First();
            foreach (var again in slots.Skip(1).Where(again => again.DayType == slot.DayType))
            {
                findings.Fault(again.Entry.Id, $"This id is repeated from {slot.Entry.Name}.", "Give each duty one place in the cycle.");
            }

            if ((Use(byId[slot.Id].FirstOrDefault())?.Clone() ?? Standby(slot)) is { } duty)
            {
                duty.Group = slot.Entry.Group.Length > 0 ? slot.Entry.Group : duty.Group;
                duty.RestDays = hasRestDays ? counts.RestDays(slot) : duty.RestDays;
                ordered.Add(hasCells ? WithCells(duty, slot, counts) : duty);
            }
        }

        RefuseUnplaced();
        return ordered;
    }

    public List<Duty> InWeeks(WeekTable table)
    {
        if (table.Cells.Exists(cell => cell.Week is null) || duties.Exists(duty => duty.DayTypes.Count > 0))
        {
            throw findings.Refusal("This is no grid of weeks, or the duties have day types.", "Give duties a weekday column, and the order a week column.");
        }

        List<Duty> placed = [];
        foreach (var cell in table.Cells)
        {
            var (slot, weekday) = (cell.Slot, (Weekday)(cell.Weekdays[0] + 1));
            var signOn = TimeText.Parse(Folding.Fold(slot.Entry.Clocks()[0].Text))?.Minutes;
            var found = byId[slot.Id].Where(duty => duty.Weekday == weekday || duty.Weekday == default)
                .MaxBy(duty => (duty.SignOnMinute == signOn, uses.GetValueOrDefault(duty) < Math.Max(1, duty.Count)));
            var duty = Use(found)?.Clone() ?? (Markers.IsStandby(slot.Id) && !slot.Entry.HasTimes ? new Duty { Id = slot.Id, Untimed = true } : null);
            if (duty is null)
            {
                findings.Fault(slot.Entry.Id, $"The list has no duty with this id on {Weekdays.NameOf(cell.Weekdays[0])}.", "Spell it as the list does, or write R for a rest day.");
                continue;
            }

            if (found is { Weekday: not default(Weekday) } && uses[found] > Math.Max(1, found.Count))
            {
                findings.Warn("DUTY_REPEATED", slot.Entry.Id, ("id", SheetFault.Quote(slot.Id)));
            }

            duty.ClearCount();
            placed.AddRange(WeekRoster.OnWeekdays(duty, cell));
        }

        RefuseUnplaced();
        return placed;
    }

    private Duty? Use(Duty? duty)
    {
        if (duty is not null)
        {
            uses[duty] = uses.GetValueOrDefault(duty) + 1;
        }

        return duty;
    }

    private Duty? Standby(Slot slot)
    {
        if (Markers.IsStandby(slot.Id) && options.StandbyHours(slot.Continuations.Count + 1) is var (on, off))
        {
            findings.Warn("STANDBY_HOURS", slot.Entry.Id, ("id", SheetFault.Quote(slot.Id)), ("on", on), ("off", off));
            return new Duty { Id = slot.Id, SignOnMinute = on, SignOffMinute = off };
        }

        findings.Fault(
            slot.Entry.Id, "The list has no duty with this id.", Markers.IsStandby(slot.Id) ? "Add it, or give its hours with --standby 8:30-17:30." : "Spell it as the list does.");
        return null;
    }

    private Duty WithCells(Duty duty, Slot slot, DayCounts counts)
    {
        if (slot.Continuations.Count > 0 && new Span(duty.SignOnMinute, duty.SignOffMinute) is { Length: > 0, MayEndNextDay: true } span
            && duty is { HasDays: false, HasWorkMinutes: false })
        {
            duty.SignOffMinute = span.DayLonger.Off;
            duty.DayTypes.Where(times => new Span(times.SignOnMinute, times.SignOffMinute) is { Length: > 0, MayEndNextDay: true }).ToList()
                .ForEach(times => times.SignOffMinute += TimeText.Day);
            findings.Warn("ENDS_NEXT_DAY", slot.Entry.Id, ("id", SheetFault.Quote(slot.Id)), ("minutes", span.DayLonger.Length));
        }

        counts.SetDays(duty, slot, slot.Continuations.Count + 1);
        return duty;
    }

    private void RefuseUnplaced()
    {
        var unplaced = duties.FindAll(duty => uses.GetValueOrDefault(duty) < Math.Max(1, duty.Count));
        if (unplaced.Count > 0)
        {
            var names = unplaced.Take(MostNamed).Select(duty => SheetFault.Quote(duty.Id) + (duty.Weekday == default ? "" : $" on {duty.Weekday}"));
            var more = unplaced.Count > MostNamed ? $" and {unplaced.Count - MostNamed} more" : "";
            findings.Fault(null, $"The order leaves out {string.Join(", ", names)}{more}.", "Give each duty a place, or take it off the list.");
        }
    }
}
