using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Solving;

/// <summary>The "Pool" settings.</summary>
/// <param name="Threads">
/// The most threads that solve at once, for streams and jobs together. Default: the cores available. With more than that,
/// each solve gets less done in its time limit.
/// </param>
/// <param name="QueueLength">
/// The most streamed solves that wait. Default 32. The next of a caller that has one waiting is refused; with 0, none ever waits.
/// </param>
/// <param name="ThreadsPerCaller">The most of those threads that one caller uses, even if the rest are idle. Default: all.</param>
internal sealed record PoolOptions(int Threads, int QueueLength, int? ThreadsPerCaller = null)
{
    public const int DefaultQueueLength = 32;

    /// <summary>Whether a new server runs <see cref="Solving.WarmUp"/> before it listens.</summary>
    public bool WarmUp { get; init; } = true;

    public static PoolOptions Read(IConfiguration configuration)
    {
        var settings = new Settings(configuration, "Pool", nameof(Threads), nameof(QueueLength), nameof(ThreadsPerCaller), nameof(WarmUp));
        return new(
            settings.WholeNumber(nameof(Threads), 1, 1024) ?? Environment.ProcessorCount,
            settings.WholeNumber(nameof(QueueLength), 0, 10_000) ?? DefaultQueueLength,
            settings.WholeNumber(nameof(ThreadsPerCaller), 1, 1024))
        {
            WarmUp = !settings.TryRead(nameof(WarmUp), "true or false", _ => true, out bool warmUp) || warmUp,
        };
    }
}
