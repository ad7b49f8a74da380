using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping;

/// <summary>The one check of duties, whether they come from a sheet or are to be solved or exported. It fills in their defaults.</summary>
internal sealed class DutyMapper(Faults faults, Saturdays saturdays, TimeBand? nightWindow)
{
    private const string UntimedClass = "day-standby";
    private const int LastMinute = Duty.MinutesPerDay - 1;

    public static DutyList Read(IReadOnlyCollection<V1.Duty> duties, V1.Depot? depot, Faults faults, TimeBand? nightWindow = null)
    {
        if (duties.Count == 0)
        {
            faults.Add("duties", $"There are no duties; give 1 to {InputLimits.Duties}.");
        }

        var before = faults.Count;
        var mapper = new DutyMapper(faults, SaturdaysOf(duties, depot, faults), nightWindow);
        var groups = new DutyGroups(duties, faults);
        var ids = new HashSet<string>();
        var (read, placed) = (new List<Classed>(), new List<WeekDuty>());
        var weeks = WeekDutyMapper.For(duties, depot, faults);
        var index = -1;
        foreach (var (path, duty) in faults.Each("duties", duties, weeks is null ? InputLimits.Duties : InputLimits.WeekDuties))
        {
            index++;
            var fields = new Fields(faults, path, $"duty {Words.Quote(duty.Id)}");
            var isNew = faults.IsNewName($"{path}.id", duty.Id, weeks is null ? ids : []);
            var link = groups.Read(duty.Untimed ? Untimed(duty, fields) : mapper.Read(duty, fields), duty, path);
            if (isNew)
            {
                read.Add(new(link, faults.Name($"{path}.class", duty.Untimed && duty.Class.Length == 0 ? UntimedClass : duty.Class)));
                placed.AddRange(weeks is null ? [] : [weeks.Read(duty, link.Duty, index, fields)]);
            }
        }

        var ownNights = nightWindow is null || nightWindow == DutyDefaults.NightWindow ? 0 : duties.Count(duty => duty.HasNightMinutes);
        var links = WithClasses(read);
        var week = weeks?.Finish([.. placed.Zip(links, (duty, link) => duty with { Duty = duty.Duty with { Class = link.Duty.Class } })]);
        return new(week?.AnyGrid ?? links, faults)
        {
            Week = week,
            IsSound = read.Count > 0 && faults.Count == before,
            Notes = [.. ownNights == 0 ? [] : (Message[])[new("NIGHT_WINDOW_NOT_APPLIED", ("duties", ownNights))], .. weeks?.Notes(placed) ?? []],
        };
    }

    private static Saturdays SaturdaysOf(IReadOnlyCollection<V1.Duty> duties, V1.Depot? depot, Faults faults) =>
        faults.Known("depot.saturday", depot?.Saturday ?? default, "SATURDAY_WEEKDAY or SATURDAY_HOLIDAY") switch
        {
            V1.Saturday.Weekday => Saturdays.AsGiven,
            V1.Saturday.Holiday => Saturdays.AsHolidays,
            _ => Timetable.SaturdaysOf(duties.Take(InputLimits.Duties).SelectMany(duty => duty.DayTypes.Take(InputLimits.DayTypes)).Select(times => times.DayType)),
        };

    private static IEnumerable<Link> WithClasses(List<Classed> read)
    {
        var classes = DutyClass.Named(
            read.Select(each => each.Class).Where(name => name.Length > 0), read.Where(each => each.Class.Length == 0).Select(each => each.Link.Duty.Class));
        return read.Select(each => each.Class.Length == 0 ? each.Link : new(each.Link.Duty with { Class = classes[each.Class] }, each.Link.RestDays));
    }

    // It may be credited with hours, though it has no times.
    private static Link Untimed(V1.Duty duty, Fields fields)
    {
        if (duty.HasSignOnMinute || duty.HasSignOffMinute)
        {
            fields.Add("untimed", $"There are times in {fields.Owner}, which is untimed; give one or the other.");
        }

        var work = Minutes(fields, "work_minutes", duty.HasWorkMinutes, duty.WorkMinutes) ?? 0;
        var (night, paid) = (Minutes(fields, "night_minutes", duty.HasNightMinutes, duty.NightMinutes), Minutes(fields, "paid_minutes", duty.HasPaidMinutes, duty.PaidMinutes));
        return new(new Duty(duty.Id, 0, 0, work, night ?? 0, paid ?? work, 1) { Untimed = true });
    }

    private Link Read(V1.Duty duty, Fields fields)
    {
        var before = faults.Count;
        var (signOn, signOff) = Times(fields, duty.HasSignOnMinute, duty.SignOnMinute, duty.HasSignOffMinute, duty.SignOffMinute);
        var timesAreSound = faults.Count == before;
        var read = DutyDefaults.Complete(
            duty.Id, signOn, signOff,
            Minutes(fields, "work_minutes", duty.HasWorkMinutes, duty.WorkMinutes),
            Minutes(fields, "night_minutes", duty.HasNightMinutes, duty.NightMinutes),
            Minutes(fields, "paid_minutes", duty.HasPaidMinutes, duty.PaidMinutes),
            fields.Optional("days", duty.HasDays, duty.Days, 1, InputLimits.DutyDays),
            nightWindow);
        var restDays = fields.Number("rest_days", duty.RestDays, 0, InputLimits.RestDays);
        if (timesAreSound)
        {
            CheckAgainstSpan(read.OwnTimes, fields);
        }

        var names = new HashSet<string>();
        DayTimes[] dayTypes = [.. faults.Each($"{fields.Path}.day_types", duty.DayTypes, InputLimits.DayTypes)
            .Select(each => Read(each.Item, read, fields with { Path = each.Path }, names))];
        return new(dayTypes.Length == 0 ? read : read with { Timetable = new(dayTypes, saturdays) }, restDays);
    }

    private DayTimes Read(V1.DayTypeTimes times, Duty duty, Fields fields, HashSet<string> names)
    {
        faults.IsNewName($"{fields.Path}.day_type", times.DayType, names);
        if (times.NotRunning)
        {
            if (times.HasSignOnMinute || times.HasSignOffMinute)
            {
                fields.Add("not_running", $"There are times for a day on which {fields.Owner} does not run; give one or the other.");
            }

            return DayTimes.NotRunning(times.DayType);
        }

        var before = faults.Count;
        var (signOn, signOff) = Times(fields, times.HasSignOnMinute, times.SignOnMinute, times.HasSignOffMinute, times.SignOffMinute);
        var read = DutyDefaults.Complete(
            duty, times.DayType, signOn, signOff,
            Minutes(fields, "work_minutes", times.HasWorkMinutes, times.WorkMinutes),
            Minutes(fields, "night_minutes", times.HasNightMinutes, times.NightMinutes),
            Minutes(fields, "paid_minutes", times.HasPaidMinutes, times.PaidMinutes),
            nightWindow);
        if (faults.Count == before)
        {
            // What was derived from the duty's own hours has been checked there.
            CheckAgainstSpan(read with { Work = times.WorkMinutes, Night = times.NightMinutes }, fields);
        }

        return read with { DutyId = faults.Name($"{fields.Path}.duty_id", times.DutyId) is { Length: > 0 } id ? id : null };
    }

    private static int? Minutes(Fields fields, string field, bool given, int value) => fields.Optional(field, given, value, 0, InputLimits.DutyMinutes);

    private static (int SignOn, int SignOff) Times(Fields fields, bool hasSignOn, int signOn, bool hasSignOff, int signOff) => (
        fields.Number("sign_on_minute", hasSignOn ? signOn : null, 0, LastMinute),
        fields.Number("sign_off_minute", hasSignOff ? signOff : null, 0, InputLimits.DutyMinutes));

    private static void CheckAgainstSpan(DayTimes times, Fields fields)
    {
        var span = times.SignOff - times.SignOn;
        if (times.Work > span + InputLimits.WorkOverSpanMinutes)
        {
            var dayLater = times.SignOff + Duty.MinutesPerDay;
            fields.Add("work_minutes",
                $"{Words.Hours(times.Work)} of work in {fields.Owner} is over 3 h more than the {Words.Hours(span)} from sign-on to " +
                $"sign-off; if it signs off a day later, give {Words.Clock(dayLater)} (minute {dayLater}).");
        }

        if (times.Night > Math.Max(span, times.Work))
        {
            fields.Add("night_minutes",
                $"{Words.Hours(times.Night)} of night work is more than the whole of {fields.Owner}; " +
                $"give at most {Words.Hours(Math.Max(span, times.Work))}.");
        }
    }

    private sealed record Classed(Link Link, string Class);
}
