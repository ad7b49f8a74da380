using System.Text.RegularExpressions;
using Npgsql;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>Reads a connection string or a postgresql:// URI, over our defaults.</summary>
internal static partial class PostgresSettings
{
    // Anything that looks like one counts, so that a mistyped password never becomes a file's name.
    public static bool IsConnectionString(string setting) => KeywordOrScheme().IsMatch(setting);

    public static NpgsqlConnectionStringBuilder Parse(string setting)
    {
        var settings = new NpgsqlConnectionStringBuilder
        {
            ApplicationName = "crewroster",
            Timeout = 5,
            CommandTimeout = 15,
            MaxPoolSize = 10,
            GssEncryptionMode = GssEncryptionMode.Disable,
        };
        try
        {
            var given = PostgresUri.Read(setting.Trim()) ?? new NpgsqlConnectionStringBuilder(setting);
            foreach (var (key, value) in given)
            {
                settings[key] = value;
            }
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw Unreadable();
        }

        // With a semicolon missing, the password would be part of a name that is logged.
        if (string.IsNullOrEmpty(settings.Host) || $"{settings.Host}{settings.Database}{settings.Username}".Contains('='))
        {
            throw Unreadable();
        }

        // Npgsql takes it only as a choice among hosts. A lone host that cannot be written stops the start anyway.
        if (!settings.Host.Contains(','))
        {
            settings.TargetSessionAttributes = null;
        }

        // One connection holds the lock while another migrates.
        settings.MaxPoolSize = Math.Max(2, settings.MaxPoolSize);
        return settings;
    }

    private static JobDatabaseException Unreadable() => new(
        "Jobs:Database is neither a file's path nor a PostgreSQL connection string (it is not shown, as it may hold a password). "
        + "Write it like jobs.db, Host=db;Database=crew;Username=crew;Password=… or postgresql://crew:…@db/crew.");

    [GeneratedRegex(@"^\s*[""']?([\w ]+=|[\w:+]{2,}://)")]
    private static partial Regex KeywordOrScheme();
}
