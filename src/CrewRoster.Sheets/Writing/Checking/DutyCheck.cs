using CrewRoster.Core.Model;

namespace CrewRoster.Sheets.Writing.Checking;

/// <summary>Fills in the defaults of the duties to export, and refuses what could not be drawn or read back.</summary>
internal static class DutyCheck
{
    private const int MostDuties = 2000;
    private const int LongestName = 200;
    private const int MostDays = 60;
    private const int MostMinutes = MostDays * Duty.MinutesPerDay;
    private const int MostDayTypes = 64;

    public static Dictionary<string, Duty> ById(IReadOnlyList<V1.Duty> messages, ExportFaults faults)
    {
        var duties = new Dictionary<string, Duty>();
        if (!faults.AtMost("duties", messages.Count, MostDuties))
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
        var work = duty.HasWorkMinutes ? duty.WorkMinutes : off - on;
        var night = duty.HasNightMinutes ? duty.NightMinutes : Enumerable.Range(on, off - on).Count(m => m % 1440 is < 360 or >= 1320);
        var paid = duty.HasPaidMinutes ? duty.PaidMinutes : work;
        var days = duty.HasDays ? duty.Days : ((off - 1) / Duty.MinutesPerDay) + 1;
        faults.InRange($"{path}.work_minutes", work, 0, MostMinutes);
        faults.InRange($"{path}.night_minutes", night, 0, MostMinutes);
        faults.InRange($"{path}.paid_minutes", paid, 0, MostMinutes);
        faults.InRange($"{path}.days", days, 1, MostDays);
        return new Duty(duty.Id, on, off, work, night, paid, days, duty.RestDays) { DayTypes = DayTypes(duty, path, faults) };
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
                times.HasSignOnMinute ? times.SignOnMinute : null, times.HasSignOffMinute ? times.SignOffMinute : null, path, faults);
            dayTypes.Add(new DayTypeTimes(times.DayType, on, off));
        }

        return dayTypes;
    }

    private static (int SignOn, int SignOff) Times(int? signOn, int? signOff, string path, ExportFaults faults)
    {
        var on = Required(signOn, "sign_on_minute", Duty.MinutesPerDay - 1);
        var off = Required(signOff, "sign_off_minute", MostMinutes);
        return (on, off <= on ? off + Duty.MinutesPerDay : off);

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
        if (string.IsNullOrWhiteSpace(name) || name.Length > LongestName)
        {
            faults.Add(field, $"{ExportFaults.Quote(name)} is blank or too long. Give 1 to {LongestName} characters.");
        }
    }
}
