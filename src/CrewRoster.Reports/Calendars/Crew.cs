using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Calendars;

/// <summary>One crew of a group, from 1, going round its cycle through a period.</summary>
/// <param name="DayOne">The number of a date on which it works day 1.</param>
internal sealed record Crew(CycleReport Cycle, int Number, int DayOne, Period Period)
{
    public static Crew Numbered(int number, CycleReport cycle, Period period) =>
        new(cycle, number, FirstDayOne(cycle, period) - ((number - 1) * Apart(cycle)), period);

    /// <summary>The crew that works this day of the cycle on the period's first date.</summary>
    public static Crew OnDay(int cycleDay, CycleReport cycle, Period period)
    {
        var dayOne = period.From.DayNumber - (cycleDay - 1);
        return new(cycle, (Around(FirstDayOne(cycle, period) - dayOne, cycle) / Apart(cycle)) + 1, dayOne, period);
    }

    public Turn On(DateOnly date)
    {
        var (day, signOn) = (DayOn(date), date);
        while (DayOn(signOn).Kind == DayKind.Continuation)
        {
            signOn = signOn.AddDays(-1);
        }

        return new(date, day, day.Duty is { } duty ? Period.TimesOf(duty, signOn) : null);
    }

    /// <summary>The days from one crew to the next.</summary>
    private static int Apart(CycleReport cycle) => cycle.Cycle[0].Duty.Slot?.Period ?? 1;

    /// <summary>In a week roster it is the Monday of the calendar week in which the cycle starts.</summary>
    private static int FirstDayOne(CycleReport cycle, Period period) => period.CycleStart.DayNumber - (period.CycleStart.DayOfWeek switch
    {
        _ when cycle.Cycle.Form == RosterForm.Days => 0,
        DayOfWeek.Sunday => cycle.WeeksStartOnSunday ? -1 : Slot.Sunday,
        var weekday => weekday - DayOfWeek.Monday,
    });

    private static int Around(int days, CycleReport cycle) => ((days % cycle.Days.Count) + cycle.Days.Count) % cycle.Days.Count;

    private CycleDay DayOn(DateOnly date) => Cycle.Days[Around(date.DayNumber - DayOne, Cycle)];
}

/// <summary>What a crew does on a date.</summary>
/// <param name="Times">Of the duty that signs on or goes on. Null on a rest day.</param>
internal sealed record Turn(DateOnly Date, CycleDay Day, DayTimes? Times)
{
    public bool IsOff => Times is not { Runs: true } && Day.Duty is not { Untimed: true };

    public bool SignsOn => Day.Kind == DayKind.Duty && !IsOff;

    /// <summary>The duty's number on this date.</summary>
    public string Id => Times?.DutyId ?? Day.Link.Id;
}
