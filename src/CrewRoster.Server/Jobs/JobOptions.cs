using CrewRoster.Server.Hosting;

namespace CrewRoster.Server.Jobs;

/// <summary>The "Jobs" settings.</summary>
/// <param name="Enabled">Default true. Without jobs the server opens no database, and JobService is UNIMPLEMENTED.</param>
/// <param name="Database">A SQLite file's path or a PostgreSQL connection string. Default: a file in the user's data folder.</param>
/// <param name="MaxBacklog">The most jobs queued or running over all replicas. Default 1,000. The next submit is refused.</param>
/// <param name="MaxBacklogPerCaller">One caller's share of those. Default: half, so that nobody can lock the others out.</param>
/// <param name="Retention">How long an ended job is kept. Default 7 days. Its request id is forgotten with it.</param>
internal sealed record JobOptions(bool Enabled, string? Database, int MaxBacklog, int MaxBacklogPerCaller, TimeSpan Retention)
{
    private const int LargestBacklog = 100_000;

    public static JobOptions Read(IConfiguration configuration)
    {
        string[] keys = [nameof(Enabled), nameof(Database), nameof(MaxBacklog), nameof(MaxBacklogPerCaller), nameof(Retention)];
        var settings = new Settings(configuration, "Jobs", keys);
        var backlog = settings.WholeNumber(nameof(MaxBacklog), 1, LargestBacklog) ?? 1000;
        var hasRetention = settings.TryRead(
            nameof(Retention),
            "a time from 00:00:01 to 3650 days, as [days.]hh:mm:ss",
            time => time is { TotalSeconds: >= 1, TotalDays: <= 3650 },
            out TimeSpan retention);
        return new(
            !settings.TryRead(nameof(Enabled), "true or false", _ => true, out bool enabled) || enabled,
            configuration["Jobs:Database"] is { } database && !string.IsNullOrWhiteSpace(database) ? database : null,
            backlog,
            settings.WholeNumber(nameof(MaxBacklogPerCaller), 1, LargestBacklog) ?? Math.Max(1, backlog / 2),
            hasRetention ? retention : TimeSpan.FromDays(7));
    }

    // A record would print the connection string, password and all.
    public override string ToString() => nameof(JobOptions);
}
