using CrewRoster.Core.Calendar;

namespace CrewRoster.Core.Model;

/// <summary>A checked duty with its defaults filled in. Times are a weekday's, in minutes from the midnight before sign-on.</summary>
internal sealed record Duty(string Id, int SignOn, int SignOff, int Work, int Night, int Paid, int Days)
{
    public const int MinutesPerDay = 1440;

    public DutyClass Class { get; init; } = DutyClass.Inferred(Id, Days);

    /// <summary>Null when it runs at the same times on every date.</summary>
    public Timetable? Timetable { get; init; }

    public DayTimes OwnTimes => new(DayTypeNames.Weekday, SignOn, SignOff, Work, Night, Paid);

    /// <summary>Its times on a date, which may depend on the next date too.</summary>
    public DayTimes On(DayType today, DayType tomorrow) => On(new DayPair(today, tomorrow));

    public DayTimes On(DayPair days) => Timetable?.On(days) ?? OwnTimes;

    /// <summary>Whether only a rule that reads ids could tell the two apart.</summary>
    public bool IsLike(Duty other) => SignOn == other.SignOn && this with { Id = other.Id } == other;
}
