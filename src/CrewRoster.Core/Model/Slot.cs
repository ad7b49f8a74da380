using CrewRoster.Core.Text;

namespace CrewRoster.Core.Model;

/// <summary>The day to which a duty of a week roster belongs.</summary>
/// <param name="Day">Within the period, from 0 for its first Monday.</param>
/// <param name="Period">The days from one crew to the next: 7, or 7 for each week of a longer step.</param>
/// <param name="WeeksStartOnSunday">Whether the depot's calendar weeks do. A grid's weeks always start on Monday.</param>
internal sealed record Slot(int Day, int Period = Slot.Week, bool WeeksStartOnSunday = false)
{
    public const int Week = 7;
    public const int Saturday = 5;
    public const int Sunday = 6;

    /// <summary>From 0 for Monday.</summary>
    public int Weekday => Day % Week;

    /// <summary>From 0 for the first day of a calendar week.</summary>
    public int DayOfCalendarWeek => (Day + (WeeksStartOnSunday ? 1 : 0)) % Week;

    /// <summary>The weeks from one crew to the next.</summary>
    public int Step => Period / Week;

    /// <summary>The day of the period that lies so many days later.</summary>
    public int After(int days) => (Day + days) % Period;

    public Message Describe()
    {
        var weekday = ("weekday", ((DayOfWeek)((Weekday + 1) % Week)).ToString());
        return Step == 1 ? new("WEEKDAY", weekday) : new("WEEKDAY.of-step", weekday, ("week", (Day / Week) + 1), ("step", Step));
    }
}
