namespace CrewRoster.Core.Model;

/// <summary>A part of the day, without its end. It wraps past midnight when it ends at or before its start.</summary>
internal sealed record TimeBand(string Name, int Start, int End)
{
    public bool Contains(int minute) => Start < End ? minute >= Start && minute < End : minute >= Start || minute < End;

    /// <summary>The minutes that lie in it, on any day, of a span counted from some midnight.</summary>
    public int Overlap(int from, int to) => MinutesUpTo(to) - MinutesUpTo(from);

    public override string ToString() => Name.Length > 0 ? Name : $"{Words.Clock(Start)}-{Words.Clock(End)}";

    private int MinutesUpTo(int minute)
    {
        var (days, time) = Math.DivRem(minute, Duty.MinutesPerDay);
        return (days * MinutesOfDayUpTo(Duty.MinutesPerDay)) + MinutesOfDayUpTo(time);
    }

    private int MinutesOfDayUpTo(int time) => Start < End ? Math.Clamp(time, Start, End) - Start : Math.Min(time, End) + Math.Max(0, time - Start);
}
