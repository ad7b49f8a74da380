using CrewRoster.Core.Calendar;
using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Joining;

/// <summary>
/// Gives duties the times that another sheet has for them on other day types. Where both sheets are the whole cycle, a duty is
/// the one on the same day, whatever its number there. Otherwise it is the one with the same id.
/// </summary>
internal sealed class DayTypeJoin(List<Duty> duties, Cycle? main, Cycle other, ReadOptions options)
{
    private readonly Findings findings = other.Sheet.Findings;
    private readonly ILookup<string, Duty> byId = duties.ToLookup(duty => duty.Id);

    /// <summary>Adds the sheet's times, which are for the given day type unless its rows or headers name theirs.</summary>
    public void Add(string? dayType)
    {
        var columns = other.Sheet.Entries[0].Columns;
        var namesOwn = columns.Has(Field.DayType) || columns.MainDayType is not null || columns.DayTypes.Count > 0;
        if (!namesOwn && dayType is null)
        {
            throw findings.Refusal(
                "The sheet names no day types.",
                "Give --day-types saturday=FILE, or add a title such as Saturday, a day_type column, or columns such as \"saturday sign_on\".");
        }

        var byDay = MatchByDay(namesOwn);
        var builder = new DutyBuilder(other.Sheet, options);
        var drafts = byId.ToDictionary(same => same.Key, same => new Draft(same.First(), null, findings));
        HashSet<string> met = [];
        foreach (var slot in other.Slots)
        {
            if (!drafts.TryGetValue(byDay?[slot.Day].Id ?? slot.Id, out var draft))
            {
                RefuseUnknown(slot);
                continue;
            }

            met.Add(draft.Duty.Id);
            Source.Of(slot, namesOwn ? DayTypeNames.Weekday : dayType!).ToList().ForEach(source => builder.AddDayType(draft, source));
        }

        if (!namesOwn)
        {
            MarkMissing([.. drafts.Values.Where(draft => !met.Contains(draft.Duty.Id))], dayType!, isOff: byDay is not null);
        }

        met.Select(id => drafts[id]).ToList().ForEach(draft => draft.Check());
    }

    private Dictionary<int, Slot>? MatchByDay(bool namesOwn)
    {
        if (main is null || main.Days != other.Days || main.Slots.Count != duties.Count || other.Sheet.Entries[0].Columns.Has(Field.DayType))
        {
            return null;
        }

        var byDay = main.Slots.ToDictionary(slot => slot.Day);
        var known = other.Slots.Count(slot => byId.Contains(slot.Id));

        // An export may be a new order of the very duties that the other sheet has.
        var idsWillDo = known == other.Slots.Count && (namesOwn || main.Sheet.IsExported);
        var inStep = main.IsDayTable && other.IsDayTable ? !idsWillDo : known == 0;
        if (!inStep || (namesOwn && known > 0) || !other.Slots.TrueForAll(slot => byDay.ContainsKey(slot.Day)))
        {
            return null;
        }

        if (other.Slots.Find(slot => slot.Id != byDay[slot.Day].Id) is { } renamed)
        {
            findings.Warn("MATCHED_BY_ROW", renamed.Entry.Id, ("id", SheetFault.Quote(byDay[renamed.Day].Id)), ("other", SheetFault.Quote(renamed.Id)));
        }

        return byDay;
    }

    private void RefuseUnknown(Slot slot) => findings.Fault(
        slot.Entry.Id,
        "The roster has no duty with this id.",
        main is { IsDayTable: true } && other.IsDayTable
            ? $"Spell it as the roster does; or, to match by row, give this sheet the roster's {main.Days} days (it has {other.Days}), with duties on the same ones."
            : "Spell it as the roster does, or delete it.");

    // In a whole cycle, a duty whose day has become a rest day does not run.
    private void MarkMissing(List<Draft> missing, string dayType, bool isOff)
    {
        if (missing.Count > 0)
        {
            var ids = missing.ConvertAll(draft => SheetFault.Quote(draft.Duty.Id));
            findings.Warn(isOff ? "DUTIES_NOT_LISTED.off" : "DUTIES_NOT_LISTED", null, ("ids", ids), ("dayType", SheetFault.Printable(dayType)));
            missing.FindAll(_ => isOff).ForEach(draft => draft.Merge(new() { DayType = dayType, NotRunning = true }, new Source(dayType, other.Slots[0], null)));
        }
    }
}
