namespace CrewRoster.Core.Model;

/// <summary>What a duty has where its sheet says nothing.</summary>
internal static class DutyDefaults
{
    private const int NightEnds = 6 * 60;
    private const int NightBegins = 22 * 60;

    public static Duty Complete(
        string id, int signOn, int signOff, int? work = null, int? night = null,
        int? paid = null, int? days = null, int restDays = 0)
    {
        var end = SignOff(signOn, signOff);
        work ??= end - signOn;
        night ??= NightUpTo(end) - NightUpTo(signOn);
        days ??= ((end - 1) / Duty.MinutesPerDay) + 1;
        return new(id, signOn, end, work.Value, night.Value, paid ?? work.Value, days.Value, restDays);
    }

    /// <summary>A sign-off at or before sign-on is on the next day.</summary>
    public static int SignOff(int signOn, int signOff) => signOff <= signOn ? signOff + Duty.MinutesPerDay : signOff;

    private static int NightUpTo(int minute)
    {
        var (days, time) = Math.DivRem(minute, Duty.MinutesPerDay);
        var wholeNight = NightEnds + Duty.MinutesPerDay - NightBegins;
        return (days * wholeNight) + Math.Min(time, NightEnds) + Math.Max(0, time - NightBegins);
    }
}
