using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Reports.Calendars;

/// <summary>One crew of a group, from 1, going round its cycle through a period.</summary>
/// <param name="DayOne">The number of a date on which it works day 1.</param>
internal sealed record Crew(CycleReport Cycle, int Number, int DayOne, Period Period)
{
    public static Crew Numbered(int number, CycleReport cycle, Period period) => new(cycle, number, period.CycleStart.DayNumber - (number - 1), period);

    /// <summary>The crew that works this day of the cycle on the period's first date.</summary>
    public static Crew OnDay(int cycleDay, CycleReport cycle, Period period) => Enumerable.Range(1, cycle.Cycle.Crews)
        .Select(number => Numbered(number, cycle, period)).First(crew => crew.DayOn(period.From).Day == cycleDay);

    public Turn On(DateOnly date)
    {
        var (day, signOn) = (DayOn(date), date);
        while (DayOn(signOn).Kind == DayKind.Continuation)
        {
            signOn = signOn.AddDays(-1);
        }

        return new(date, day, day.Duty is { } duty ? Period.TimesOf(duty, signOn) : null);
    }

    private CycleDay DayOn(DateOnly date) => Cycle.Days[(((date.DayNumber - DayOne) % Cycle.Days.Count) + Cycle.Days.Count) % Cycle.Days.Count];
}

/// <summary>What a crew does on a date.</summary>
/// <param name="Times">Of the duty that signs on or goes on. Null on a rest day.</param>
internal sealed record Turn(DateOnly Date, CycleDay Day, DayTimes? Times)
{
    public bool IsOff => Times is not { Runs: true };

    public bool SignsOn => Day.Kind == DayKind.Duty && !IsOff;

    /// <summary>The duty's number on this date.</summary>
    public string Id => Times?.DutyId ?? Day.Link.Id;
}
