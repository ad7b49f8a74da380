using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>Reads libpq's postgresql:// URIs, whose parameters mostly have other names in Npgsql.</summary>
internal static partial class PostgresUri
{
    private static readonly string[] NamedParts = ["user", "password", "host", "dbname"];

    private static readonly Dictionary<string, string> Renamed = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["client_encoding"] = "Client Encoding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
        ["krbsrvname"] = "Kerberos Service Name",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslnegotiation"] = "SSL Negotiation",
    };

    private static readonly Dictionary<string, string> AuthMethods =
        "Password MD5 GSS SSPI None".Split(' ').Select(name => (name.ToLowerInvariant(), name)).Append(("scram-sha-256", "ScramSHA256")).ToDictionary();

    /// <returns>Null when the text is no such URI.</returns>
    public static NpgsqlConnectionStringBuilder? Read(string text)
    {
        if (Parts().Match(text) is not { Success: true } uri)
        {
            return null;
        }

        var given = NamedParts.Where(part => uri.Groups[part].Length > 0)
            .ToDictionary(part => part, part => Uri.UnescapeDataString(uri.Groups[part].Value));
        foreach (var pair in uri.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            // To libpq a plus sign is no space, but tools write one so in options.
            var name = Uri.UnescapeDataString(pair[0].Replace('+', ' '));
            given[name] = pair is [_, var value] ? Uri.UnescapeDataString(name == "options" ? value.Replace('+', ' ') : value) : throw new FormatException();
        }

        var settings = new NpgsqlConnectionStringBuilder();
        SetHosts(settings, given.GetValueOrDefault("host", "localhost"));
        foreach (var (name, value) in given.Where(pair => pair.Key != "host"))
        {
            try
            {
                Set(settings, name, value, given);
            }
            catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
            {
                throw new JobDatabaseException(
                    $"Jobs:Database has the parameter \"{name}\", and this server cannot take it, or not with that value "
                    + "(which is not shown). Change it or leave it out. docs/jobs.md lists the parameters.");
            }
        }

        // As in libpq, naming an authority means that the certificate is checked against it.
        if (given.TryGetValue("sslrootcert", out var authority))
        {
            settings.SslMode = authority == "system" ? SslMode.VerifyFull : settings.SslMode == SslMode.Require ? SslMode.VerifyCA : settings.SslMode;
        }

        return settings;
    }

    private static void SetHosts(NpgsqlConnectionStringBuilder settings, string hosts)
    {
        var single = SingleHost().Match(hosts);
        settings.Host = single.Success ? single.Groups["name"].Value : hosts.Split(',').All(SingleHost().IsMatch) ? hosts : throw new FormatException();
        if (single.Groups["port"].Success)
        {
            settings["Port"] = single.Groups["port"].Value;
        }
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string name, string value, Dictionary<string, string> all)
    {
        (string Key, object Value)? setting = (name, value) switch
        {
            ("sslmode", _) => ("SSL Mode", value.Replace("-", "")),
            ("ssl", "true") or ("requiressl", "1") => all.ContainsKey("sslmode") ? null : ("SSL Mode", SslMode.Require),
            ("sslrootcert", _) => value == "system" ? null : ("Root Certificate", value),
            ("hostaddr", _) when !all.ContainsKey("host") => ("Host", value),
            ("fallback_application_name", _) => all.ContainsKey("application_name") ? null : ("Application Name", value),
            ("connect_timeout", _) => ("Timeout", Math.Clamp(int.Parse(value, CultureInfo.InvariantCulture), 0, 1024)),
            ("keepalives", "0" or "1") => ("TCP Keepalive", value == "1"),
            ("load_balance_hosts", "disable" or "random") => ("Load Balance Hosts", value == "random"),
            ("require_auth", _) => ("Require Auth", AuthMethod().Replace(value, method => AuthMethods[method.Value])),

            // Jobs are written, so a standby will not do.
            ("target_session_attrs", "read-write" or "primary") => ("Target Session Attributes", value),

            // What happens anyway.
            ("target_session_attrs", "any") or ("sslsni", "1") or ("sslcompression" or "requiressl" or "tcp_user_timeout", "0")
                or ("sslcertmode", "allow") or ("ssl_min_protocol_version", "TLSv1" or "TLSv1.1" or "TLSv1.2") => null,
            _ => (Renamed.GetValueOrDefault(name, name), value),
        };
        if (setting is var (key, converted))
        {
            settings[key] = converted;
        }
    }

    [GeneratedRegex(@"^postgres(ql)?://((?<user>[^:@/?]*)(:(?<password>[^/]*?))?@)?(?<host>[^/?@]*)(/(?<dbname>[^?@]*))?(\?(?<query>.*))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Parts();

    [GeneratedRegex("[^,!]+")]
    private static partial Regex AuthMethod();

    [GeneratedRegex(@"^(\[(?<name>[^\],]+)\]|(?<name>[^:,]+))(:(?<port>\d+))?$")]
    private static partial Regex SingleHost();
}
