using CrewRoster.Core.Calendar;

namespace CrewRoster.Core.Model;

/// <summary>What a duty has where its sheet says nothing.</summary>
internal static class DutyDefaults
{
    public static TimeBand NightWindow { get; } = new("", 22 * 60, 6 * 60);

    public static Duty Complete(
        string id, int signOn, int signOff, int? work = null, int? night = null,
        int? paid = null, int? days = null, TimeBand? nightWindow = null)
    {
        var end = SignOff(signOn, signOff);
        work ??= end - signOn;
        night ??= (nightWindow ?? NightWindow).Overlap(signOn, end);
        return new(id, signOn, end, work.Value, night.Value, paid ?? work.Value, days ?? (MidnightsUpTo(end) + 1));
    }

    /// <summary>A duty's times on another type of day. Its hours change by as much as its times do, so its breaks stay.</summary>
    public static DayTimes Complete(
        Duty duty, string dayType, int signOn, int signOff, int? work = null, int? night = null,
        int? paid = null, TimeBand? nightWindow = null)
    {
        var (end, window) = (SignOff(signOn, signOff), nightWindow ?? NightWindow);
        work ??= Math.Max(0, duty.Work + (end - signOn) - (duty.SignOff - duty.SignOn));
        night ??= Math.Max(0, duty.Night + window.Overlap(signOn, end) - window.Overlap(duty.SignOn, duty.SignOff));
        return new(dayType, signOn, end, work.Value, night.Value, paid ?? Math.Max(0, duty.Paid + work.Value - duty.Work));
    }

    /// <summary>A sign-off at or before sign-on is on the next day.</summary>
    public static int SignOff(int signOn, int signOff) => signOff <= signOn ? signOff + Duty.MinutesPerDay : signOff;

    /// <summary>How many days after its sign-on a duty ends. One that ends at 24:00 ends on its own day.</summary>
    public static int MidnightsUpTo(int signOff) => (signOff - 1) / Duty.MinutesPerDay;
}
