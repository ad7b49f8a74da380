using CrewRoster.Core.Model;

namespace CrewRoster.Sheets.Writing.Calendars;

/// <summary>Which of a duty's times apply on a date. Public holidays are not known.</summary>
internal static class DayTypeChoice
{
    /// <summary>Null when the duty's own times apply.</summary>
    public static DayTypeTimes? On(DateOnly date, Duty duty) =>
        Preferred(date.DayOfWeek)
            .Select(name => duty.DayTypes.FirstOrDefault(times => Known(times.Name) == name))
            .FirstOrDefault(times => times is not null);

    // Korean sheets name an overnight duty's times by both its days: 평휴 runs from a weekday into a holiday.
    private static string[] Preferred(DayOfWeek day) => day switch
    {
        DayOfWeek.Saturday => ["saturday", "weekend", "평휴"],
        DayOfWeek.Sunday => ["sunday", "weekend", "holiday", "휴평"],
        _ => [],
    };

    private static string Known(string name) => name switch { "토요일" => "saturday", "휴일" => "holiday", _ => name.ToLowerInvariant() };
}
