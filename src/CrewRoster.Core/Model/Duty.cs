using CrewRoster.Core.Calendar;

namespace CrewRoster.Core.Model;

/// <summary>A checked duty with its defaults filled in. Times are a weekday's, in minutes from the midnight before sign-on.</summary>
internal sealed record Duty(string Id, int SignOn, int SignOff, int Work, int Night, int Paid, int Days)
{
    public const int MinutesPerDay = 1440;

    public DutyClass Class { get; init; } = DutyClass.Inferred(Id, Days);

    /// <summary>Null when it runs at the same times on every date.</summary>
    public Timetable? Timetable { get; init; }

    /// <summary>Its day in a week roster, where it fills one cell wherever it ends. Null in a daily cycle.</summary>
    public Slot? Slot { get; init; }

    /// <summary>Spare with no times, which are all 0. It is a worked day, and the rests beside it are not measured.</summary>
    public bool Untimed { get; init; }

    /// <summary>The ids of the duties that it is tied to when one follows on the next day. Duties of one id share the list.</summary>
    public IReadOnlyList<string> TiedTo { get; init; } = [];

    /// <summary>The group whose daily cycle it is in now, if any. Not set in a week roster, where groups may hold equal duties.</summary>
    public string Group { get; init; } = "";

    /// <summary>The groups that may work it, or null for all.</summary>
    public IReadOnlySet<string>? Groups { get; init; }

    public DayTimes OwnTimes => new(DayTypeNames.Weekday, SignOn, SignOff, Work, Night, Paid);

    /// <summary>Its times on a date, which may depend on the next date too.</summary>
    public DayTimes On(DayType today, DayType tomorrow) => On(new DayPair(today, tomorrow));

    public DayTimes On(DayPair days) => Timetable?.On(days) ?? OwnTimes;

    /// <summary>Whether only a rule that reads ids could tell the two apart.</summary>
    public bool IsLike(Duty other) => SignOn == other.SignOn && this with { Id = other.Id } == other;
}
