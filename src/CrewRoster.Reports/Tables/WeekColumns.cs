using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Reports.Tables;

/// <summary>
/// The plain form of a week roster, whose weeks run from Monday. Other programs read it too, so it is the same in every language,
/// and has more than its six columns only where those would lose something.
/// </summary>
internal static class WeekColumns
{
    public static IEnumerable<DataColumn> Of(RosterReport report) =>
    [
        new("group", row => row.Cycle.Name is { Length: > 0 } name ? name : "1"),
        new("week", row => Cell.Count(((row.Day.Day - 1) / Slot.Week) + 1)),
        new("weekday", row => Shown.Weekday((DayOfWeek)(row.Day.Day % Slot.Week), Language.English)),
        new("id", row => row.Mark),
        DataColumn.OfDuty("sign_on", duty => duty.Untimed ? "" : Cell.Clock(duty.SignOn)),
        DataColumn.OfDuty("sign_off", duty => duty.Untimed ? "" : Cell.Clock(duty.SignOff)),
        Hours("work", duty => duty.Work, duty => duty.SignOff - duty.SignOn),
        Hours("night", duty => duty.Night, duty => DutyDefaults.NightWindow.Overlap(duty.SignOn, duty.SignOff)),
        Hours("paid", duty => duty.Paid, duty => duty.Work),
        DataColumn.OfDuty("class", duty => duty.Class.IsInferred || duty is { Untimed: true, Class.Name: "day-standby" } ? "" : duty.Class.Name, always: false),
        DataColumn.OfDuty("groups", DataColumn.Groups, always: false),
        DataColumn.OfDepot("week_starts", report, report.Cycles[0].WeeksStartOnSunday ? "Sun" : ""),
        DataColumn.OfDepot("step", report, report.Depot.Step > 1 ? $"{report.Depot.Step}" : ""),
    ];

    private static DataColumn Hours(string header, Func<Duty, int> read, Func<Duty, int> byDefault) =>
        DataColumn.OfDuty(header, duty => read(duty) == byDefault(duty) ? "" : Cell.Hours(read(duty)), always: false);
}
