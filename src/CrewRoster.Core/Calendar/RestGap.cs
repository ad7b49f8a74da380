using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Calendar;

/// <summary>
/// The rest between two duties, and the day types that make it so when they are not the usual times. Hard rules take the
/// worst dates that a calendar can have, of those on which both duties run. Soft rules take weekday times.
/// </summary>
internal readonly record struct RestGap(Link A, Link B, int Minutes, string? TypeOfA = null, string? TypeOfB = null)
{
    public IReadOnlyList<string> DayTypes => TypeOfA is null ? [] : [TypeOfA, TypeOfB!];

    /// <summary>The rest days that make so long a rest, whatever the times.</summary>
    public static int DaysFor(int minutes) => (minutes + Duty.MinutesPerDay - 1) / Duty.MinutesPerDay;

    public static bool IsUnder(Link a, Link b, int minutes, bool hard) => hard
        ? (a.Cells * Duty.MinutesPerDay) + b.EarliestSignOn - a.LatestSignOff < minutes && Shortest(a, b, hard)?.Minutes < minutes
        : a.RestBefore(b) < minutes && a.IsTimedWith(b);

    /// <summary>Whether the rest is at least so long. Beside untimed spare, only whole rest days are sure.</summary>
    public static bool IsSurely(Link a, Link b, int minutes, bool hard) =>
        a.IsTimedWith(b) ? !IsUnder(a, b, minutes, hard) : (a.RestDays * Duty.MinutesPerDay) - Math.Max(0, a.SignOff - Duty.MinutesPerDay) >= minutes;

    /// <summary>Null when there is no rest to measure, as one has no times or the two never run one after the other.</summary>
    public static RestGap? Shortest(Link a, Link b, bool hard) => Extreme(a, b, hard, sign: -1);

    public static RestGap? Longest(Link a, Link b, bool hard) => Extreme(a, b, hard, sign: 1);

    public Message Describe() => TypeOfA is null
        ? new("REST", ("minutes", Minutes), ("first", A.Id), ("last", B.Id))
        : new("REST.on-day-types", ("minutes", Minutes), ("first", A.Id), ("last", B.Id), ("firstDayType", TypeOfA), ("lastDayType", TypeOfB!));

    private static RestGap? Extreme(Link a, Link b, bool hard, int sign)
    {
        if (!hard || (a.Duty.Timetable is null && b.Duty.Timetable is null))
        {
            return a.IsTimedWith(b) ? new(a, b, a.RestBefore(b)) : null;
        }

        RestGap? extreme = null;
        void Consider(in DayTimes first, in DayTimes second)
        {
            var minutes = (a.Cells * Duty.MinutesPerDay) + second.SignOn - first.SignOff;
            if (first.Runs && second.Runs && !(sign * minutes <= sign * extreme?.Minutes))
            {
                extreme = first.SignOff == a.SignOff && second.SignOn == b.SignOn ? new(a, b, minutes) : new(a, b, minutes, first.Name, second.Name);
            }
        }

        var (anytimeOfA, anytimeOfB) = (Anytime(a.Duty, -sign, byEnd: true), Anytime(b.Duty, sign, byEnd: false));
        foreach (var (daysOfA, daysOfB) in Calendar.DayTypes.Apart(a.Cells))
        {
            var (first, second) = (Named(a.Duty, daysOfA), Named(b.Duty, daysOfB));
            Consider(first, second);
            if (anytimeOfA.Runs || anytimeOfB.Runs)
            {
                Consider(anytimeOfA, second);
                Consider(first, anytimeOfB);
                Consider(anytimeOfA, anytimeOfB);
            }
        }

        return extreme;
    }

    // Of the day types that may fall on any date, the one that ends or starts latest, or earliest.
    private static DayTimes Anytime(Duty duty, int sign, bool byEnd)
    {
        DayTimes extreme = default;
        foreach (var times in duty.Timetable?.Anytime ?? [])
        {
            var later = byEnd ? times.SignOff - extreme.SignOff : times.SignOn - extreme.SignOn;
            extreme = !extreme.Runs || sign * later > 0 ? times : extreme;
        }

        return extreme;
    }

    private static DayTimes Named(Duty duty, DayPair days) =>
        duty.Timetable?.On(days) ?? duty.OwnTimes with { Name = DayTypeNames.Of(days.Today) };
}
