using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>The rest between two duties, and the day types that make it so when they are not the usual times.</summary>
internal sealed record RestGap(Duty A, Duty B, int Minutes, IReadOnlyList<string> DayTypes)
{
    /// <summary>What a duty's first times are called beside its other day types.</summary>
    public const string UsualDayType = "weekday";

    /// <summary>The rest that a rule against short rests sees: the worst case if the rule is hard.</summary>
    public static int Least(Duty a, Duty b, bool hard) => hard ? a.WorstRestBefore(b) : a.RestBefore(b);

    /// <summary>The rest that a rule against long rests sees.</summary>
    public static int Most(Duty a, Duty b, bool hard) => hard ? a.LongestRestBefore(b) : a.RestBefore(b);

    public static RestGap Shortest(Duty a, Duty b, bool hard) =>
        hard ? Between(a, a.LatestSignOff, b, b.EarliestSignOn) : Between(a, a.SignOff, b, b.SignOn);

    public static RestGap Longest(Duty a, Duty b, bool hard) =>
        hard ? Between(a, a.EarliestSignOff, b, b.LatestSignOn) : Between(a, a.SignOff, b, b.SignOn);

    public Finding Against(long limit, string demand) =>
        new(2, Minutes, limit, Unit.Minutes, $"{this}; {demand}") { DayTypes = DayTypes };

    public override string ToString() => DayTypes is [var first, var second]
        ? $"{Words.Hours(Minutes)} of rest between {A.Id} ({first}) and {B.Id} ({second})"
        : $"{Words.Hours(Minutes)} of rest between {A.Id} and {B.Id}";

    private static RestGap Between(Duty a, int signOff, Duty b, int signOn)
    {
        var first = signOff == a.SignOff ? null : a.DayTypes.First(times => times.SignOff == signOff).Name;
        var second = signOn == b.SignOn ? null : b.DayTypes.First(times => times.SignOn == signOn).Name;
        var minutes = (a.Cells * Duty.MinutesPerDay) + signOn - signOff;
        return new(a, b, minutes, first is null && second is null ? [] : [first ?? UsualDayType, second ?? UsualDayType]);
    }
}
