using CrewRoster.Core.Calendar;
using CrewRoster.Messages.Mapping;
using CrewRoster.Messages.Validation;
using CrewRoster.Sheets.Reading.Files;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using CrewRoster.V1;
using InputLimits = CrewRoster.Core.Model.InputLimits;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>A duty that one sheet is filling in. It knows which cell gave each field, so that the service's check can name cells.</summary>
internal sealed class Draft(Duty duty, Source? own, Findings findings)
{
    private readonly Dictionary<int, Source> sources = [];

    public Duty Duty => duty;

    public bool Has(Func<string, bool> meaning) => duty.DayTypes.Any(times => meaning(Vocabulary.Meaning(times.DayType)));

    /// <summary>Adds a day type as it stands.</summary>
    public void Append(DayTypeTimes? times, Source source)
    {
        if (times is not null)
        {
            var id = source[Field.Id] is { IsBlank: false } cell ? source.Slot.Entry.TextOf(cell) : duty.Id;
            times.DutyId = times.NotRunning || id == duty.Id ? "" : id;
            sources[duty.DayTypes.Count] = source;
            duty.DayTypes.Add(times);
        }
    }

    /// <summary>Adds a day type, unless the duty has those times already.</summary>
    public void Merge(DayTypeTimes? times, Source source)
    {
        // One day type too many is enough for the check to refuse.
        if (times is null || duty.DayTypes.Count > InputLimits.DayTypes)
        {
            return;
        }

        bool Differs(int on, int off) => on != times.SignOnMinute || (off <= on ? off + TimeText.Day : off) != times.SignOffMinute;
        var (meaning, id) = (Vocabulary.Meaning(times.DayType), source.Slot.Entry.Id);
        if (meaning.Length == 0)
        {
            findings.Fault(source.Slot.Entry[Field.DayType], "The day type is missing.", "Write one, such as saturday or holiday.");
        }
        else if (duty.DayTypes.FirstOrDefault(other => Vocabulary.Meaning(other.DayType) == meaning) is { } earlier)
        {
            if (earlier.NotRunning != times.NotRunning || (!times.NotRunning && Differs(earlier.SignOnMinute, earlier.SignOffMinute)))
            {
                findings.Fault(id, $"The duty already has other times for {SheetFault.Quote(times.DayType)}.", "Keep one set of them.");
            }
        }
        else if (meaning != DayTypeNames.Weekday || times.NotRunning)
        {
            Append(times, source);
        }
        else if (duty.HasSignOnMinute && Differs(duty.SignOnMinute, duty.SignOffMinute))
        {
            findings.Fault(id, "These weekday times differ from the duty's own.", "Make them agree, or give the day type another name.");
        }
    }

    /// <summary>Reports, by cell, what the service would refuse in the fields that this sheet gave.</summary>
    public void Check()
    {
        var faults = new Faults();
        DutyMapper.Read([duty], null, faults);
        foreach (var fault in faults.Kept)
        {
            var path = fault.Field.Split('.', '[', ']').Where(part => part.Length > 0).ToArray();
            var source = path switch
            {
                [_, _, "day_types", var index, ..] => sources.GetValueOrDefault(int.Parse(index, null)),
                [_, _, "day_types"] => own ?? sources.Values.LastOrDefault(),
                _ => own,
            };

            // Times that could not be read have been reported.
            if (source is not null && CellOf(path[^1], source) is { } cell)
            {
                var advice = fault.Message.LastIndexOf("; ", StringComparison.Ordinal);
                var (message, fix) = advice < 0 ? (fault.Message, "correct it.") : (fault.Message[..advice] + ".", fault.Message[(advice + 2)..]);
                message = path[^1] is "days" or "rest_days" && cell == source.Slot.Entry.Id ? $"The cells give this duty too many {path[^1]}." : message;
                findings.Fault(cell, message, char.ToUpperInvariant(fix[0]) + fix[1..]);
            }
        }
    }

    private Cell? CellOf(string field, Source source) => field switch
    {
        "sign_on_minute" or "sign_off_minute" when !duty.HasSignOnMinute => null,
        "sign_off_minute" => source[Field.SignOff],
        "work_minutes" => source[Field.Work],
        "night_minutes" => source[Field.Night],
        "paid_minutes" => source[Field.Paid],
        "days" when source.Slot[Field.Days] is { IsBlank: false } cell => cell,
        "rest_days" when source.Slot[Field.RestDays] is { IsBlank: false } cell => cell,
        "class" => source.Slot[Field.Class],
        "duty_id" => source[Field.Id],
        _ => source.Slot.Entry.Id,
    };
}
