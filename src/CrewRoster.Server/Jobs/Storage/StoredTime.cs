namespace CrewRoster.Server.Jobs.Storage;

/// <summary>Times are stored as microseconds since 1970 UTC, which both databases order alike.</summary>
internal static class StoredTime
{
    public static long Now => (DateTimeOffset.UtcNow - DateTimeOffset.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond;

    public static DateTimeOffset ToTime(long stored) => DateTimeOffset.UnixEpoch.AddTicks(stored * TimeSpan.TicksPerMicrosecond);
}
