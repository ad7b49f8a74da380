using CrewRoster.Core.Model;
using CrewRoster.Sheets.Reading.Layout;
using CrewRoster.Sheets.Reading.Values;
using Duty = CrewRoster.V1.Duty;

namespace CrewRoster.Sheets.Reading.Duties;

/// <summary>Reads a sheet as a daily cycle, or one for each group.</summary>
internal static class DailyRoster
{
    public static List<Duty> Read(Cycle cycle, ReadOptions options)
    {
        var (sheet, findings) = (cycle.Sheet, cycle.Sheet.Findings);
        var byId = cycle.Slots.GroupBy(slot => slot.Id).ToList();
        if (byId.Count > InputLimits.Duties)
        {
            throw findings.Refusal($"There are {byId.Count:N0} duties, over the limit of {InputLimits.Duties:N0}.", "Split them into several files.");
        }

        var (builder, counts) = (new DutyBuilder(sheet, options), new DayCounts(cycle));
        List<Duty> duties = [];
        foreach (var slots in byId)
        {
            var draft = builder.Build([.. slots]);
            counts.Set(draft.Duty, slots.MaxBy(slot => Vocabulary.RankAsMain(slot.DayType))!);
            draft.Check();
            ForgetUsualClass(draft.Duty, sheet);
            duties.Add(draft.Duty);
        }

        var looksLikeDays = sheet.Entries[0].Columns.Has(Field.Day) && !sheet.Entries[0].Columns.Has(Field.RestDays) && !options.HasOrder;
        if (!cycle.IsDayTable && looksLikeDays && duties.Exists(duty => duty.SignOffMinute > TimeText.Day && !duty.HasDays))
        {
            findings.Warn("READ_AS_LIST", null);
        }

        return duties;
    }

    // An export writes every class. One that would be inferred anyway should follow the duty when its times are edited.
    private static void ForgetUsualClass(Duty duty, Sheet sheet)
    {
        var days = duty.HasDays ? duty.Days : DutyDefaults.MidnightsUpTo(duty.SignOffMinute) + 1;
        duty.Class = sheet.IsExported && duty.Class == DutyClass.Inferred(duty.Id, days).Name ? "" : duty.Class;
    }
}
