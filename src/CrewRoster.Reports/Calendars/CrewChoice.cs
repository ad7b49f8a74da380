using CrewRoster.Core.Model;
using CrewRoster.Messages.Validation;
using CalendarOptions = CrewRoster.V1.CalendarOptions;

namespace CrewRoster.Reports.Calendars;

/// <summary>The crews that a request asks for.</summary>
internal static class CrewChoice
{
    /// <summary>Bounds the time and memory that one file takes.</summary>
    private const int MostCrewDays = 200_000;

    /// <summary>What can be checked of one crew's options before there is a roster.</summary>
    public static void Check(CalendarOptions options, Faults faults)
    {
        if (options is { Crew: not 0, CycleDay: not 0 })
        {
            faults.Add("calendar.crew", "Both name the crew; give this or cycle_day.");
        }
        else if (options.Crew + options.CycleDay < 1)
        {
            var field = options.Crew == 0 ? "calendar.cycle_day" : "calendar.crew";
            faults.Add(field, $"{options.Crew + options.CycleDay} is too low; give the crew's day of the cycle, or its number, from 1.");
        }
    }

    public static Crew One(RosterReport report, CalendarOptions options, Period period)
    {
        if (Cycles(report, options) is not [var cycle])
        {
            throw RpcErrors.Invalid("calendar.group", $"The roster has several groups; give the crew's: {Names(report)}.");
        }

        if (options.Crew > cycle.Cycle.Crews)
        {
            throw RpcErrors.Invalid("calendar.crew", $"There is no crew {options.Crew}; give 1 to {cycle.Cycle.Crews}.");
        }

        if (options.CycleDay > cycle.Days.Count)
        {
            throw RpcErrors.Invalid("calendar.cycle_day", $"{options.CycleDay} is not a day of the cycle; give 1 to {cycle.Days.Count}.");
        }

        var weekday = (DayOfWeek)(options.CycleDay % Slot.Week);
        return report.IsWeekly && options.Crew == 0 && weekday != period.From.DayOfWeek
            ? throw RpcErrors.Invalid(
                "calendar.cycle_day", $"Day {options.CycleDay} is a {weekday}, but {period.From:O} is a {period.From.DayOfWeek}; give the crew's number (--crew) instead.")
            : options.Crew > 0 ? Crew.Numbered(options.Crew, cycle, period) : Crew.OnDay(options.CycleDay, cycle, period);
    }

    public static List<Crew> All(RosterReport report, CalendarOptions options, Period period)
    {
        List<Crew> crews =
        [
            .. from cycle in Cycles(report, options) from number in Enumerable.Range(1, cycle.Cycle.Crews) select Crew.Numbered(number, cycle, period),
        ];
        return (long)crews.Count * period.Length <= MostCrewDays ? crews : throw RpcErrors.Invalid(
            "calendar.to_date", $"{period.Length} days of {crews.Count} crews are too many for one export; give at most {MostCrewDays / crews.Count} days.");
    }

    private static List<CycleReport> Cycles(RosterReport report, CalendarOptions options) =>
        report.Cycles.Where(cycle => options.Group.Length == 0 || cycle.Name == options.Group).ToList() is [_, ..] cycles ? cycles : throw RpcErrors.Invalid(
            "calendar.group", $"There is no group {Words.Quote(options.Group)}; {(report.HasGroups ? $"give one of {Names(report)}" : "leave it out")}.");

    private static string Names(RosterReport report) =>
        string.Join(", ", report.Cycles.Take(10).Select(cycle => Words.Quote(cycle.Name))) + (report.Cycles.Count > 10 ? ", ..." : "");
}
