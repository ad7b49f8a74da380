using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Makes a duty's message from its slots: one, or one for each day type. What the sheet leaves out stays absent.</summary>
internal sealed class DutyBuilder(Sheet sheet, ReadOptions options)
{
    private static readonly string[] UsualClasses = ["day", "overnight", "day-standby", "overnight-standby"];

    private readonly TimesReader reader = new(sheet, options);
    private readonly Findings findings = sheet.Findings;

    // Only beside weekday times do a duty's others show that it runs on no weekday.
    private readonly bool hasWeekdayTimes = sheet.Entries.Exists(entry => Vocabulary.RankAsMain(Source.Of(new Slot(entry), "").First().DayType) > 0);

    /// <summary>The duty, before it is given its days and checked.</summary>
    public Draft Build(List<Slot> slots)
    {
        var main = slots.MaxBy(slot => Vocabulary.RankAsMain(slot.DayType))!;
        List<Source> sources = [.. WithoutRepeats(slots).OrderBy(slot => slot != main).SelectMany(slot => Source.Of(slot, ""))];
        var own = sources[0].IsFilled ? sources[0] : sources.Where(source => source.IsFilled).MaxBy(source => Vocabulary.RankAsMain(source.DayType)) ?? sources[0];
        var draft = new Draft(Named(main), own, findings);
        var cells = Math.Max(main.Continuations.Count + 1, (int)(BareNumbers.Parse(main[Field.Days])?.Value ?? 0));
        SetTimes(draft.Duty, own, cells);
        var runsOnWeekdays = Vocabulary.RankAsMain(own.DayType) > 0 || !hasWeekdayTimes;
        foreach (var source in sources.Where(source => source != own || !runsOnWeekdays).Where(source => source != sources[0] || source.IsFilled))
        {
            AddDayType(draft, source);
        }

        if (!runsOnWeekdays)
        {
            MarkOtherDays(draft, sources[0]);
        }

        return draft;
    }

    public void AddDayType(Draft draft, Source source)
    {
        var isLong = draft.Duty.SignOffMinute - draft.Duty.SignOnMinute >= 18 * 60;
        var times = source.IsFilled ? reader.Read(source, fillsTwoDays: isLong).On(source.DayType) : reader.ReadEmpty(source);
        if (sheet.IsExported && draft.Duty.Id == source.Slot.Id && !draft.Duty.DayTypes.Any(other => other.DayType == source.DayType) && source.Columns is not null)
        {
            draft.Append(times, source);
        }
        else
        {
            draft.Merge(times, source);
        }
    }

    private IEnumerable<Slot> WithoutRepeats(List<Slot> slots)
    {
        foreach (var same in slots.GroupBy(slot => Vocabulary.Meaning(slot.DayType)))
        {
            foreach (var other in same.Skip(1))
            {
                findings.Fault(
                    other.Entry.Id, $"This id is repeated from {same.First().Entry.Name}.", "Give each duty its own id, or write ~ if this is the day that the duty ends.");
            }

            yield return same.First();
        }
    }

    public Duty Named(Slot slot)
    {
        var entry = slot.Entry;
        if (entry.Id.Kind == CellKind.Date)
        {
            findings.Fault(entry.Id, "The spreadsheet has turned this id into a date.", "Format the column as text and type the id again.");
        }

        return new Duty
        {
            Id = slot.Id,
            Class = ClassOf(entry),
            Group = entry.Group,
            Groups = { entry.TextOf(entry[Field.Groups]).Split(entry.IsExported ? [';'] : [';', ',', '|', '、', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) },
        };
    }

    // Under a header in another language, our own classes are in that language too.
    private static string ClassOf(Entry entry)
    {
        var name = entry.TextOf(entry[Field.Class]);
        var isEnglish = entry.Columns.Find(Field.Class) is not { } column || entry.Columns.Header.Line[column.Position].Text.All(char.IsAscii);
        return (isEnglish ? null : Array.Find(UsualClasses, usual => Language.All.Any(language => language.Term(usual) == name))) ?? name;
    }

    private void SetTimes(Duty duty, Source own, int cells)
    {
        var isStandby = Markers.IsStandby(duty.Id) || Markers.IsStandby(duty.Class);
        if (!own.IsFilled && isStandby && options.StandbyHours(cells) is var (on, off))
        {
            (duty.SignOnMinute, duty.SignOffMinute) = (on, off);
            findings.Warn("STANDBY_HOURS", own.Slot.Entry.Id, ("id", SheetFault.Quote(duty.Id)), ("on", on), ("off", off));
        }
        else if (own.Slot.Clocks(null).Clocks.TrueForAll(clock => clock.Cell.IsBlank || (isStandby && Markers.IsCode(clock.Cell.Text))) && !own.IsFilled)
        {
            findings.Fault(
                own.Slot.Entry.Id,
                $"Duty {SheetFault.Quote(duty.Id)} has no sign-on or sign-off time.",
                isStandby ? "Fill them in, or give the hours of standby, such as --standby 8:30-17:30." : "Fill them in, or write S if this is a rest day.");
        }
        else
        {
            reader.Read(own, fillsTwoDays: cells > 1).Fill(duty);
        }
    }

    /// <summary>A duty with no weekday times runs only on the day types that it has times for.</summary>
    private void MarkOtherDays(Draft draft, Source main)
    {
        if (main.IsFilled || !Markers.IsNotRunning(main[Field.SignOn].Text))
        {
            findings.Warn("NO_TIMES_ON_DAY_TYPE.row", main.Slot.Entry.Id, ("id", SheetFault.Quote(draft.Duty.Id)), ("dayType", DayTypeNames.Weekday));
        }

        draft.Merge(new() { DayType = DayTypeNames.Weekday, NotRunning = true }, main);
        if (!draft.Has(name => name is DayTypeNames.Sunday or DayTypeNames.Weekend || name.StartsWith(DayTypeNames.Holiday, StringComparison.Ordinal)))
        {
            draft.Merge(new() { DayType = DayTypeNames.Holiday, NotRunning = true }, main);
        }
    }
}
