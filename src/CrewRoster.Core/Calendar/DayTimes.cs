namespace CrewRoster.Core.Calendar;

/// <summary>A duty's times on one type of day, under the name that its sheet gave that type.</summary>
internal readonly record struct DayTimes(string Name, int SignOn, int SignOff, int Work, int Night, int Paid)
{
    /// <summary>When it does not, its crew is off and it has no hours.</summary>
    public bool Runs => SignOff > SignOn;

    /// <summary>The duty's number on such a day, if it has another.</summary>
    public string? DutyId { get; init; }

    public static DayTimes NotRunning(string name) => new(name, 0, 0, 0, 0, 0);
}
