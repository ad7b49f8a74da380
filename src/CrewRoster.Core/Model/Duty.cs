namespace CrewRoster.Core.Model;

/// <summary>
/// A checked duty with its defaults filled in. Times are minutes from the midnight before sign-on.
/// A roster is a list of these in order, each carrying the rest days that it has there.
/// </summary>
internal sealed record Duty(string Id, int SignOn, int SignOff, int Work, int Night, int Paid, int Days, int RestDays)
{
    public const int MinutesPerDay = 1440;

    public IReadOnlyList<DayTypeTimes> DayTypes
    {
        get;
        init
        {
            field = value;
            EarliestSignOn = value.Select(times => times.SignOn).Append(SignOn).Min();
            LatestSignOn = value.Select(times => times.SignOn).Append(SignOn).Max();
            EarliestSignOff = value.Select(times => times.SignOff).Append(SignOff).Min();
            LatestSignOff = value.Select(times => times.SignOff).Append(SignOff).Max();
        }
    } = [];

    public int EarliestSignOn { get; private init; } = SignOn;

    public int LatestSignOn { get; private init; } = SignOn;

    public int EarliestSignOff { get; private init; } = SignOff;

    public int LatestSignOff { get; private init; } = SignOff;

    /// <summary>Days from this duty's sign-on to the next one's.</summary>
    public int Cells => Days + RestDays;

    public int RestBefore(Duty next) => (Cells * MinutesPerDay) + next.SignOn - SignOff;

    public int WorstRestBefore(Duty next) => (Cells * MinutesPerDay) + next.EarliestSignOn - LatestSignOff;

    public int LongestRestBefore(Duty next) => (Cells * MinutesPerDay) + next.LatestSignOn - EarliestSignOff;
}

internal sealed record DayTypeTimes(string Name, int SignOn, int SignOff);
