using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CrewRoster.Cli.Client;

namespace CrewRoster.Cli.Flags;

/// <summary>Which server to call, and how to trust it and be known to it.</summary>
internal sealed class ServerFlags : FlagGroup
{
    private const string ServerVariable = "CREWROSTER_SERVER";
    private const string KeyVariable = "CREWROSTER_API_KEY";

    private static readonly string[] TelemetryVariables =
    [
        "OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT",
        "OTEL_TRACES_EXPORTER", "OTEL_METRICS_EXPORTER",
    ];

    private readonly bool _required;
    private readonly Option<string> _server;
    private readonly Option<string> _apiKey;
    private readonly Option<string> _caCert;

    public ServerFlags(bool required)
        : base("Server")
    {
        _required = required;
        var otherwise = required ? "Jobs need one." : "With neither, the work is done on this machine.";
        _server = Once("--server", "URL", $"Default: ${ServerVariable}. {otherwise}");
        _apiKey = Once("--api-key", "KEY", $"An API key or a JWT. Default: ${KeyVariable}.");
        _caCert = Once("--ca-cert", "FILE", "Trust the certificates in this PEM file, not the system's.");
    }

    /// <summary>Whether nothing seems to name a server, or a collector that would be sent this process's spans.</summary>
    public static bool WorksAlone(string[] args, Func<string, string?> variable) => Array.IndexOf(args, "--server") < 0
        && Array.TrueForAll([ServerVariable, .. TelemetryVariables], name => string.IsNullOrEmpty(variable(name)));

    public Connection Connect(Invocation run)
    {
        var text = run.Value(_server) ?? run.Variable(ServerVariable);
        if (text is null && !_required)
        {
            return TelemetryVariables.Any(name => run.Variable(name) is not null)
                ? Connection.Hosted(run.Interrupt)
                : Connection.Local(run.Interrupt);
        }

        var address = Address(run, text);
        var key = Key(run);
        var roots = Roots(run, address);
        run.ThrowIfRefused();
        if (key is not null && address is { Scheme: "http", IsLoopback: false })
        {
            run.Error.Warnings(run.Language, [run.Language.Say("cli.key-unencrypted", ("server", address.Authority))]);
        }

        return Connection.To(new ServerAddress(address!, key, roots), run.Interrupt);
    }

    private Uri? Address(Invocation run, string? text)
    {
        if (text is null)
        {
            run.Refuse($"Jobs are kept by a running server. Give --server URL or set {ServerVariable}.");
            return null;
        }

        var url = text.Contains("://", StringComparison.Ordinal) ? text : "http://" + text;
        if (Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
        {
            return address;
        }

        var source = run.Value(_server) is null ? ServerVariable : _server.Name;
        run.Refuse($"{source} '{text}' is not valid. Give an address such as http://127.0.0.1:5080.");
        return null;
    }

    private string? Key(Invocation run)
    {
        var key = (run.Value(_apiKey) ?? run.Variable(KeyVariable))?.Trim();
        if (key is not null && key.Any(letter => letter is < ' ' or > '~'))
        {
            run.Refuse("The API key holds a character that is not printable ASCII. Check that it was copied whole, and alone.");
        }

        return key is "" ? null : key;
    }

    private X509Certificate2Collection? Roots(Invocation run, Uri? address)
    {
        if (run.Value(_caCert) is not { } path)
        {
            return null;
        }

        if (address is { Scheme: "http" })
        {
            run.Refuse($"--ca-cert has no effect on {address.Scheme}://{address.Authority}. Give an https:// address.");
        }

        var roots = new X509Certificate2Collection();
        try
        {
            roots.ImportFromPemFile(path);
            if (roots.Count == 0)
            {
                run.Refuse(_caCert, path, "It holds no certificate. Give a PEM file with a BEGIN CERTIFICATE line.");
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            run.Refuse(_caCert, path, e.Message);
        }

        return roots;
    }
}
