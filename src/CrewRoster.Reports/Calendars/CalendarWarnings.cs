using CrewRoster.Core.Calendar;
using CrewRoster.Core.Text;

namespace CrewRoster.Reports.Calendars;

/// <summary>Where a calendar may show other times than a crew will work.</summary>
internal static class CalendarWarnings
{
    /// <summary>A range that only touches a year may rightly have no holiday in it.</summary>
    private const int DaysThatTell = 28;

    public static IEnumerable<Message> Of(RosterReport report, Period period, bool holidaysGiven)
    {
        var timetables = report.Duties.Select(duty => duty.Timetable).OfType<Timetable>().ToList();
        var names = timetables.SelectMany(timetable => timetable.Given.ToArray()).Select(times => times.Name).Distinct().ToList();
        if (names.FindAll(name => DayTypeNames.Find(name) is null) is [_, ..] unknown)
        {
            yield return new("DAY_TYPES_WITHOUT_DATES", ("names", unknown));
        }

        if (!timetables.Exists(timetable => timetable.On(new(DayType.Holiday, DayType.Weekday)) is not null))
        {
            yield break;
        }

        var bare = period.Dates.CountBy(date => date.Year).Where(year => year.Value >= DaysThatTell).Select(year => year.Key)
            .Except(period.Holidays.Select(date => date.Year)).ToList();
        if (!holidaysGiven)
        {
            yield return new("HOLIDAYS_NOT_GIVEN");
        }
        else if (bare.Count > 0)
        {
            yield return new("HOLIDAYS_LACK_YEAR", ("years", bare));
        }
    }
}
