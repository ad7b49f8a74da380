namespace CrewRoster.Core.Model;

/// <summary>A duty's place in a cycle: the duty, and the rest days between it and the next. Rules read links.</summary>
internal sealed record Link(Duty Duty, int RestDays = 0)
{
    public Duty Duty { get; } = Duty;

    public string Id => Duty.Id;

    // Copied from the duty, as the search reads them millions of times a second.
    public int SignOn { get; } = Duty.SignOn;

    public int SignOff { get; } = Duty.SignOff;

    public int Work { get; } = Duty.Work;

    public int Night { get; } = Duty.Night;

    public int Paid { get; } = Duty.Paid;

    public int Days { get; } = Duty.Days;

    /// <summary>On any date.</summary>
    public int EarliestSignOn { get; } = Math.Min(Duty.SignOn, Duty.Timetable?.EarliestSignOn ?? int.MaxValue);

    /// <summary>On any date.</summary>
    public int LatestSignOff { get; } = Math.Max(Duty.SignOff, Duty.Timetable?.LatestSignOff ?? 0);

    public bool Untimed { get; } = Duty.Untimed;

    /// <summary>Days from this duty's sign-on to the next one's.</summary>
    public int Cells => Days + RestDays;

    /// <summary>On weekday times.</summary>
    public int RestBefore(Link next) => (Cells * Duty.MinutesPerDay) + next.SignOn - SignOff;

    /// <summary>Whether both have times, so that these and the rest between them can be compared.</summary>
    public bool IsTimedWith(Link next) => !(Untimed | next.Untimed);

    /// <summary>Whether the rest before the next duty is taken away from home.</summary>
    public bool IsTiedTo(Link next) => RestDays == 0 && Duty.Slot is not null && Duty.TiedTo.Contains(next.Id);

    /// <summary>In a week roster. Monday is 0.</summary>
    public bool IsOn(int weekday) => Duty.Slot!.Weekday == weekday;
}
