using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Admission;

/// <summary>Counts the calls that hold a request in memory, and their bytes.</summary>
internal sealed class CallsInFlight(CallLimits limits)
{
    /// <summary>Up to this size a request counts only as a call, so that large ones never shut out small ones.</summary>
    public const int SmallBytes = 64 * 1024;

    private readonly Lock gate = new();
    private readonly Dictionary<string, (int Calls, long Bytes)> byCaller = [];
    private (int Calls, long Bytes) all;

    public long Bytes => all.Bytes;

    /// <returns>What gives the place back, once or more, or null when there is none.</returns>
    public Action? TryEnter(string caller, int calls, long requestBytes)
    {
        var bytes = requestBytes > SmallBytes ? requestBytes : 0;
        lock (gate)
        {
            // A request is let in while the limit is not yet reached, so that any one of them fits.
            var own = byCaller.GetValueOrDefault(caller);
            var tooMany = calls > 0 && all.Calls >= (own.Calls == 0 ? Newcomers.Limit(limits.MaxInFlight) : limits.MaxInFlight);
            var tooLarge = bytes > 0 && all.Bytes >= (own.Bytes == 0 ? limits.MaxBytes + Math.Max(limits.MaxBytes, Transport.MaxRequestBytes) : limits.MaxBytes);
            if (tooMany || tooLarge)
            {
                return null;
            }

            Add(caller, calls, bytes);
        }

        var left = 0;
        return () =>
        {
            if (Interlocked.Exchange(ref left, 1) == 0)
            {
                Add(caller, -calls, -bytes);
            }
        };
    }

    private void Add(string caller, int calls, long bytes)
    {
        lock (gate)
        {
            all = (all.Calls + calls, all.Bytes + bytes);
            var own = byCaller.GetValueOrDefault(caller);
            if ((byCaller[caller] = (own.Calls + calls, own.Bytes + bytes)) == (0, 0))
            {
                byCaller.Remove(caller);
            }
        }
    }
}
