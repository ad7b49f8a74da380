using CrewRoster.Core.Model;
using CrewRoster.Sheets.Reading.Layout;

namespace CrewRoster.Reports.Calendars;

/// <summary>Which of a duty's times apply on a date. Public holidays are not known.</summary>
internal sealed class DayTypeChoice(IEnumerable<Duty> roster)
{
    private readonly bool saturdayIsHoliday = roster.Any(duty => Find(duty, "weekend") is not null);

    /// <summary>Null when the duty's own times apply.</summary>
    public DayTypeTimes? On(DateOnly date, Duty duty) =>
        Preferred(date.DayOfWeek).Select(name => Find(duty, name)).FirstOrDefault(times => times is not null);

    private static DayTypeTimes? Find(Duty duty, string name) =>
        duty.DayTypes.FirstOrDefault(times => Vocabulary.DayTypeOf(times.Name) == name);

    // Korean sheets name an overnight duty's times by both its days: 평휴 runs from a weekday into a holiday.
    private string[] Preferred(DayOfWeek day) => day switch
    {
        DayOfWeek.Friday when saturdayIsHoliday => ["평휴"],
        DayOfWeek.Saturday => ["saturday", "weekend", saturdayIsHoliday ? "휴휴" : "평휴"],
        DayOfWeek.Sunday => ["sunday", "weekend", "holiday", "휴평"],
        _ => [],
    };
}
