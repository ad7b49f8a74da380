using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Tables;

/// <summary>The columns of an exported daily roster. Later releases must read them, so columns are only ever added, after the older ones.</summary>
internal static class DayColumns
{
    public static IEnumerable<DataColumn> Of(RosterReport report)
    {
        yield return new(report.Say("column.day"), row => Cell.Count(row.Day.Day));
        yield return new(report.Say("column.id"), row => row.Mark);
        yield return Own("sign-on", duty => Cell.Clock(duty.SignOn));
        yield return Own("sign-off", duty => Cell.Clock(duty.SignOff));
        yield return Own("work", duty => Cell.Hours(duty.Work));
        yield return Own("night", duty => Cell.Hours(duty.Night));
        yield return Own("paid", duty => Cell.Hours(duty.Paid));
        yield return new(report.Say("column.kind"), row => report.Say($"day-kind.{row.Day.Kind}".ToLowerInvariant()));
        var dayTypes = report.Duties.SelectMany(duty => duty.Timetable?.Given.ToArray() ?? []).Select(times => times.Name).Distinct();
        foreach (var column in dayTypes.SelectMany(name => OfDayType(name, report)))
        {
            yield return column;
        }

        var saturday = report.Depot.Saturday == V1.Saturday.Unspecified ? "" : report.Language.Term($"{report.Depot.Saturday}".ToLowerInvariant());
        yield return Own("class", duty => Shown.Class(duty.Class.Name, report.Language));
        yield return new(report.Say("column.group"), row => row.Cycle.Name, Always: false);
        yield return Own("groups", DataColumn.Groups) with { Always = false };
        yield return DataColumn.OfDepot(report.Say("column.saturday-as"), report, saturday);
        yield return new(report.Say("column.in-use"), row => row.Cycle.InUse.Held(row.Day.Day) ?? "", Always: false);

        DataColumn Own(string key, Func<Duty, Cell> read) => DataColumn.OfDuty(report.Say("column." + key), read);
    }

    /// <summary>Hours are written only where the times do not give them.</summary>
    private static DataColumn[] OfDayType(string name, RosterReport report)
    {
        Cell off = report.Say("not-running");
        return
        [
            Other("sign-on", (_, times) => times.Runs ? Cell.Clock(times.SignOn) : off) with { Always = true },
            Other("sign-off", (_, times) => times.Runs ? Cell.Clock(times.SignOff) : off) with { Always = true },
            Other("id", (_, times) => times.DutyId ?? ""),
            Hours("work", times => times.Work),
            Hours("night", times => times.Night),
            Hours("paid", times => times.Paid),
        ];

        DataColumn Hours(string key, Func<DayTimes, int> read) => Other(key, (duty, times) =>
            times.Runs && DutyDefaults.Complete(duty, name, times.SignOn, times.SignOff) != times with { DutyId = null } ? Cell.Hours(read(times)) : "");

        DataColumn Other(string key, Func<Duty, DayTimes, Cell> read) => DataColumn.OfDuty(
            $"{name} {report.Say("column." + key)}", duty => Given(duty, name) is { } times ? read(duty, times) : "", always: false);
    }

    private static DayTimes? Given(Duty duty, string dayType)
    {
        foreach (var times in duty.Timetable is { } timetable ? timetable.Given : [])
        {
            if (times.Name == dayType)
            {
                return times;
            }
        }

        return null;
    }
}
