using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Admission;

/// <summary>The "Calls" settings.</summary>
/// <param name="MaxInFlight">The most calls being received or answered at once, not counting open streams. Default 512.</param>
/// <param name="MaxBytes">
/// The most bytes in their requests, from Calls:MaxMegabytes. Default: a 64th of the memory, since a request grows manifold as it
/// is parsed and answered. With more, a burst can exhaust the memory.
/// </param>
internal sealed record CallLimits(int MaxInFlight, long MaxBytes)
{
    public static CallLimits Read(IConfiguration configuration)
    {
        var settings = new Settings(configuration, "Calls", nameof(MaxInFlight), "MaxMegabytes");
        return new(
            settings.WholeNumber(nameof(MaxInFlight), 1, 100_000) ?? 512,
            settings.WholeNumber("MaxMegabytes", 1L, 100_000) << 20 ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 64);
    }
}
