namespace CrewRoster.Server.Solving;

internal static class Deadlines
{
    private static readonly TimeSpan LeastReserve = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan MostReserve = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ReservePerDuty = TimeSpan.FromMilliseconds(0.1);

    /// <summary>
    /// How long a search may run when its caller waits for <paramref name="left"/>. The rest, never more than half, is
    /// kept for stopping, explaining the roster and sending it, and for the time that the request took to get here.
    /// </summary>
    public static TimeSpan TimeToSearch(TimeSpan left, int duties)
    {
        var reserve = Math.Clamp(left.Ticks / 10, LeastReserve.Ticks, MostReserve.Ticks) + (duties * ReservePerDuty.Ticks);
        return TimeSpan.FromTicks(Math.Max(1, Math.Max(left.Ticks - reserve, left.Ticks / 2)));
    }
}
