using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Checking;

/// <summary>Fills in the defaults of the duties to export, and refuses what could not be drawn or read back.</summary>
internal static class DutyCheck
{
    /// <summary>Among all the duties, since each name adds two columns to the day table.</summary>
    private const int MostDayTypes = InputLimits.DayTypes;

    public static Dictionary<string, Duty> ById(IReadOnlyList<V1.Duty> messages, ExportFaults faults)
    {
        var duties = new Dictionary<string, Duty>();
        if (!faults.AtMost("duties", messages.Count, InputLimits.Duties))
        {
            return duties;
        }

        foreach (var (index, message) in messages.Index())
        {
            if (!duties.TryAdd(message.Id, Complete(message, $"duties[{index}]", faults)))
            {
                faults.Add($"duties[{index}].id", $"{ExportFaults.Quote(message.Id)} is repeated. Give each duty its own id.");
            }
        }

        var dayTypes = messages.SelectMany(duty => duty.DayTypes).Select(times => times.DayType).Distinct().Count();
        if (dayTypes > MostDayTypes)
        {
            faults.Add("duties", $"The duties name {dayTypes} day types. Use at most {MostDayTypes} names among them.");
        }

        return duties;
    }

    private static Duty Complete(V1.Duty duty, string path, ExportFaults faults)
    {
        CheckName(duty.Id, $"{path}.id", faults);
        var (on, off) = Times(
            duty.HasSignOnMinute ? duty.SignOnMinute : null, duty.HasSignOffMinute ? duty.SignOffMinute : null, path, faults);
        var complete = DutyDefaults.Complete(
            duty.Id, on, off,
            Optional("work_minutes", duty.HasWorkMinutes, duty.WorkMinutes, 0, InputLimits.DutyMinutes),
            Optional("night_minutes", duty.HasNightMinutes, duty.NightMinutes, 0, InputLimits.DutyMinutes),
            Optional("paid_minutes", duty.HasPaidMinutes, duty.PaidMinutes, 0, InputLimits.DutyMinutes),
            Optional("days", duty.HasDays, duty.Days, 1, InputLimits.DutyDays),
            duty.RestDays);
        return complete with { DayTypes = DayTypes(duty, path, faults) };

        int? Optional(string field, bool given, int value, int least, int most) =>
            given && faults.InRange($"{path}.{field}", value, least, most) ? value : null;
    }

    private static List<DayTypeTimes> DayTypes(V1.Duty duty, string dutyPath, ExportFaults faults)
    {
        var dayTypes = new List<DayTypeTimes>();
        if (!faults.AtMost($"{dutyPath}.day_types", duty.DayTypes.Count, MostDayTypes))
        {
            return dayTypes;
        }

        foreach (var (index, times) in duty.DayTypes.Index())
        {
            var path = $"{dutyPath}.day_types[{index}]";
            CheckName(times.DayType, $"{path}.day_type", faults);
            if (dayTypes.Exists(other => other.Name == times.DayType))
            {
                faults.Add($"{path}.day_type", $"{ExportFaults.Quote(times.DayType)} is repeated. Give each day type once.");
            }

            var (on, off) = Times(
                times.HasSignOnMinute ? times.SignOnMinute : null,
                times.HasSignOffMinute ? times.SignOffMinute : null,
                path, faults);
            dayTypes.Add(new DayTypeTimes(times.DayType, on, off));
        }

        return dayTypes;
    }

    private static (int SignOn, int SignOff) Times(int? signOn, int? signOff, string path, ExportFaults faults)
    {
        var on = Required(signOn, "sign_on_minute", Duty.MinutesPerDay - 1);
        var off = Required(signOff, "sign_off_minute", InputLimits.DutyMinutes);
        return (on, DutyDefaults.SignOff(on, off));

        int Required(int? minute, string field, int most)
        {
            if (minute is null)
            {
                faults.Add($"{path}.{field}", "This time is missing. Give it in minutes after midnight.");
            }

            return minute is { } given && faults.InRange($"{path}.{field}", given, 0, most) ? given : 0;
        }
    }

    private static void CheckName(string name, string field, ExportFaults faults)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Length > InputLimits.IdLength)
        {
            faults.Add(field, $"{ExportFaults.Quote(name)} is blank or too long. Give 1 to {InputLimits.IdLength} characters.");
        }
    }
}
