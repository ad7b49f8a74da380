using CrewRoster.Core.Model;

namespace CrewRoster.Server.Mapping;

/// <summary>Checks a request's duties and fills in their defaults.</summary>
internal static class DutyMapper
{
    private const int LastMinute = Duty.MinutesPerDay - 1;

    public static DutyList Read(IReadOnlyCollection<V1.Duty> duties, Faults faults)
    {
        if (duties.Count == 0)
        {
            faults.Add("duties", $"There are no duties; give 1 to {InputLimits.Duties}.");
        }

        var before = faults.Count;
        var ids = new HashSet<string>();
        var read = new List<Duty>();
        foreach (var (path, duty) in faults.Each("duties", duties, InputLimits.Duties))
        {
            var isNew = faults.IsNewName($"{path}.id", duty.Id, ids);
            var complete = Read(duty, path, faults);
            if (isNew)
            {
                read.Add(complete);
            }
        }

        return new(read, faults) { IsSound = read.Count > 0 && faults.Count == before };
    }

    private static Duty Read(V1.Duty duty, string path, Faults faults)
    {
        var owner = $"duty {Faults.Quote(duty.Id)}";
        int? Optional(string field, bool given, int value, int min, int max) =>
            given ? faults.InRange<int>($"{path}.{field}", value, min, max, owner) : null;

        var before = faults.Count;
        var (signOn, signOff) = Times(
            duty.HasSignOnMinute ? duty.SignOnMinute : null,
            duty.HasSignOffMinute ? duty.SignOffMinute : null, path, owner, faults);
        var timesAreSound = faults.Count == before;
        var read = DutyDefaults.Complete(
            duty.Id, signOn, signOff,
            Optional("work_minutes", duty.HasWorkMinutes, duty.WorkMinutes, 0, InputLimits.DutyMinutes),
            Optional("night_minutes", duty.HasNightMinutes, duty.NightMinutes, 0, InputLimits.DutyMinutes),
            Optional("paid_minutes", duty.HasPaidMinutes, duty.PaidMinutes, 0, InputLimits.DutyMinutes),
            Optional("days", duty.HasDays, duty.Days, 1, InputLimits.DutyDays),
            faults.InRange<int>($"{path}.rest_days", duty.RestDays, 0, InputLimits.RestDays, owner));
        if (timesAreSound)
        {
            CheckAgainstSpan(read, path, owner, faults);
        }

        return read with { DayTypes = DayTypes(duty, path, owner, faults) };
    }

    private static (int SignOn, int SignOff) Times(int? signOn, int? signOff, string path, string owner, Faults faults)
    {
        var on = faults.InRange($"{path}.sign_on_minute", signOn, 0, LastMinute, owner);
        var off = faults.InRange($"{path}.sign_off_minute", signOff, 0, InputLimits.DutyMinutes, owner);
        return (on, DutyDefaults.SignOff(on, off));
    }

    private static void CheckAgainstSpan(Duty duty, string path, string owner, Faults faults)
    {
        var span = duty.SignOff - duty.SignOn;
        if (duty.Work > span + InputLimits.WorkOverSpanMinutes)
        {
            var dayLater = duty.SignOff + Duty.MinutesPerDay;
            faults.Add($"{path}.work_minutes",
                $"{Words.Hours(duty.Work)} of work in {owner} is over 3 h more than the {Words.Hours(span)} from sign-on to " +
                $"sign-off; if it signs off a day later, give {Words.Clock(dayLater)} (minute {dayLater}).");
        }

        if (duty.Night > Math.Max(span, duty.Work))
        {
            faults.Add($"{path}.night_minutes",
                $"{Words.Hours(duty.Night)} of night work is more than the whole of {owner}; " +
                $"give at most {Words.Hours(Math.Max(span, duty.Work))}.");
        }
    }

    private static List<DayTypeTimes> DayTypes(V1.Duty duty, string dutyPath, string owner, Faults faults)
    {
        var names = new HashSet<string>();
        var dayTypes = new List<DayTypeTimes>();
        foreach (var (path, times) in faults.Each($"{dutyPath}.day_types", duty.DayTypes, InputLimits.DayTypes))
        {
            faults.IsNewName($"{path}.day_type", times.DayType, names);
            var (signOn, signOff) = Times(
                times.HasSignOnMinute ? times.SignOnMinute : null,
                times.HasSignOffMinute ? times.SignOffMinute : null, path, owner, faults);
            dayTypes.Add(new(times.DayType, signOn, signOff));
        }

        return dayTypes;
    }
}
