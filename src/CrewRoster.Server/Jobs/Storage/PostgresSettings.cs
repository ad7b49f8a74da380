using System.Text.RegularExpressions;
using System.Web;
using Npgsql;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>Reads a connection string or a postgresql:// URI, and adds the settings that a cluster needs.</summary>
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
            var given = Uri.TryCreate(setting.Trim(), UriKind.Absolute, out var uri) && uri.Scheme is "postgres" or "postgresql"
                ? FromUri(uri)
                : new NpgsqlConnectionStringBuilder(setting);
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

        // Ends the transactions of a frozen replica, whose locks would otherwise block all the others.
        settings.Options = $"-c idle_in_transaction_session_timeout=5000 {settings.Options}".TrimEnd();
        return settings;
    }

    private static NpgsqlConnectionStringBuilder FromUri(Uri uri)
    {
        var user = uri.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = uri.IdnHost,
            Port = uri.Port < 0 ? NpgsqlConnection.DefaultPort : uri.Port,
            Database = Uri.UnescapeDataString(uri.AbsolutePath.TrimStart('/')),
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
        };
        var query = HttpUtility.ParseQueryString(uri.Query);
        foreach (var key in query.AllKeys)
        {
            settings[key ?? ""] = key == "sslmode" ? query[key]?.Replace("-", "") : query[key];
        }

        return settings;
    }

    private static JobDatabaseException Unreadable() => new(
        "Jobs:Database is neither a file's path nor a PostgreSQL connection string (it is not shown, as it may hold a password). "
        + "Write it like jobs.db, Host=db;Database=crew;Username=crew;Password=… or postgresql://crew:…@db/crew.");

    [GeneratedRegex(@"^\s*[""']?([\w ]+=|[\w:+]{2,}://)")]
    private static partial Regex KeywordOrScheme();
}
