using CrewRoster.Sheets.Reading.Duties;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading;

/// <summary>Reads duties from CSV, TSV or xlsx: bytes, then a grid, a table's entries, a cycle and messages.</summary>
internal static class SheetReader
{
    /// <exception cref="SheetException">With every fault that was found.</exception>
    public static ImportSheetResponse Read(ImportSheetRequest request)
    {
        var findings = new Findings(request.FileName);
        var options = new ColumnOptions(request.Columns, findings);
        var entries = ReadEntries(request, options, findings);
        if (options.Unused.FirstOrDefault() is { } unused)
        {
            throw findings.Refusal($"No header is called {SheetFault.Quote(unused)}.", "Spell it in --column as the sheet does.");
        }

        var cycle = new Cycle(entries, findings);
        var byId = cycle.Slots.GroupBy(slot => slot.Id).ToList();
        if (byId.Count > ReadLimits.Duties)
        {
            throw findings.Refusal(
                $"There are {byId.Count:N0} duties, over the limit of {ReadLimits.Duties:N0}.", "Split them into groups.");
        }

        var times = new TimeCells(entries, findings);
        var builder = new DutyBuilder(times, cycle.IsDayTable, findings);
        List<Duty> duties = [.. byId.Select(slots => Build([.. slots], builder, new DayTypeRows(times, findings), findings))];
        if (!cycle.IsDayTable && entries[0].LooksLikeDay && duties.Exists(duty => duty.SignOffMinute > TimeText.Day && !duty.HasDays))
        {
            findings.Warn(
                "READ_AS_LIST", null, "No day is marked ~ or S, so this is a list of duties, and overnight ones fill two days.");
        }

        return Respond(duties, findings);
    }

    /// <summary>Copies of the duties with the other day types' times that a second sheet gives them.</summary>
    /// <exception cref="SheetException">With every fault that was found.</exception>
    public static ImportSheetResponse AddDayTypes(IEnumerable<Duty> duties, ImportSheetRequest request)
    {
        var findings = new Findings(request.FileName);
        var entries = ReadEntries(request, new ColumnOptions(request.Columns, findings), findings);
        var slots = new Cycle(entries, findings).Slots;
        if (!DayTypeRows.HasRowPerDayType(slots[0]) && slots[0].Entry.Columns is { DayTypes.Count: 0, MainDayType: null })
        {
            throw findings.Refusal(
                "The sheet names no day types.", "Add a day_type column, or columns such as \"saturday sign_on\".");
        }

        List<Duty> copies = [.. duties.Select(duty => duty.Clone())];
        var byId = copies.ToLookup(duty => duty.Id);
        var rows = new DayTypeRows(new TimeCells(entries, findings), findings);
        foreach (var slot in slots)
        {
            if (byId[slot.Id].FirstOrDefault() is { } duty)
            {
                rows.Add(duty, slot);
            }
            else
            {
                findings.Fault(slot.Entry.Id, "The roster has no duty with this id.", "Spell it as the roster does, or delete it.");
            }
        }

        return Respond(copies, findings);
    }

    private static List<Entry> ReadEntries(ImportSheetRequest request, ColumnOptions options, Findings findings) =>
        [.. TableChooser.Choose(Grid.Load(request, findings), options, findings)
            .SelectMany(table => new EntryReader(table, findings).Read())];

    private static Duty Build(List<Slot> slots, DutyBuilder builder, DayTypeRows dayTypes, Findings findings)
    {
        var main = slots.Find(slot => DayTypeRows.NameOf(slot) == Vocabulary.Weekday) ?? slots[0];
        var duty = builder.Build(main);
        foreach (var other in slots.Where(slot => slot != main))
        {
            if (DayTypeRows.NameOf(other) != DayTypeRows.NameOf(main))
            {
                dayTypes.Add(duty, other);
            }
            else
            {
                findings.Fault(
                    other.Entry.Id,
                    $"This id is repeated from {main.Entry.Name}.",
                    "Give each duty its own id, or write ~ if this is the day that the duty ends.");
            }
        }

        return duty;
    }

    private static ImportSheetResponse Respond(List<Duty> duties, Findings findings)
    {
        findings.ThrowIfFaulty();
        return new ImportSheetResponse { Duties = { duties }, Warnings = { findings.Warnings } };
    }
}
