using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using CrewRoster.Server.Tests.Support;
using Dapper;
using Npgsql;

namespace CrewRoster.Server.Tests.Jobs.Support;

/// <summary>A real PostgreSQL in a temporary folder, on loopback, started when a test first asks for a database.</summary>
public sealed class PostgresServer : IAsyncLifetime
{
    /// <summary>Its tests run one at a time, since some of them stop the server.</summary>
    public const string Collection = "PostgreSQL";

    private static readonly string? Binaries = FindBinaries();

    // PostgreSQL refuses to run as root.
    internal static readonly string User = Environment.IsPrivilegedProcess ? "nobody" : "";

    private readonly string folder = Path.Combine(Path.GetTempPath(), $"crewroster-postgres-{Guid.NewGuid():N}");
    private int port;
    private int databases;

    internal string Password { get; } = $"made-up-{Guid.NewGuid():N}";

    private string Data => Path.Combine(folder, "data");

    private bool IsRunning => File.Exists(Path.Combine(Data, "postmaster.pid"));

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (IsRunning)
        {
            await CrashAsync();
        }

        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>A new, empty database. Skips the calling [SkippableFact] when PostgreSQL is not installed.</summary>
    internal async Task<TestStore> NewStoreAsync()
    {
        Skip.If(Binaries is null, "Needs PostgreSQL's initdb and pg_ctl, as in Debian's package postgresql.");
        if (port == 0)
        {
            await CreateAsync();
        }

        if (!IsRunning)
        {
            await StartAsync();
        }

        var name = $"jobs{++databases}";
        await using var connection = new NpgsqlConnection(ConnectionString("postgres") + ";Pooling=false");
        await connection.ExecuteAsync($"CREATE DATABASE {name}");
        return new TestStore(ConnectionString(name));
    }

    internal Task StartAsync() => RunAsync(
        "pg_ctl", "start", "--wait", "-D", Data, "-l", Path.Combine(folder, "log"),
        "-o", $"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off");

    /// <summary>Stops it without a checkpoint, so that the next start has to recover.</summary>
    internal Task CrashAsync() => RunAsync("pg_ctl", "stop", "--wait", "--mode=immediate", "-D", Data);

    private static string? FindBinaries()
    {
        const string Debian = "/usr/lib/postgresql";
        var versions = Directory.Exists(Debian) ? Directory.GetDirectories(Debian).OrderDescending().ToList() : [];
        return versions.Select(version => Path.Combine(version, "bin"))
            .Concat(Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [])
            .FirstOrDefault(path => File.Exists(Path.Combine(path, "initdb")) && File.Exists(Path.Combine(path, "pg_ctl")));
    }

    /// <summary>Below the range that the system hands out, so that nobody takes it while the server is down.</summary>
    internal static int FreePort()
    {
        while (true)
        {
            var candidate = Random.Shared.Next(20_000, 32_000);
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                socket.Bind(new IPEndPoint(IPAddress.Loopback, candidate));
                return candidate;
            }
            catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // Try another.
            }
        }
    }

    private static async Task RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()).InTime();
        await process.WaitForExitAsync().InTime();
        Assert.True(process.ExitCode == 0, $"{start.FileName} failed: {string.Concat(output)}");
    }

    private Task RunAsync(string program, params string[] args) =>
        RunAsync(new ProcessStartInfo(Path.Combine(Binaries!, program), args) { UserName = User, WorkingDirectory = folder });

    private async Task CreateAsync()
    {
        Directory.CreateDirectory(folder);
        var passwordFile = Path.Combine(folder, "password");
        await File.WriteAllTextAsync(passwordFile, Password);
        if (User.Length > 0)
        {
            await RunAsync(new ProcessStartInfo("chown", ["-R", User, folder]));
        }

        await RunAsync(
            "initdb", "-D", Data, "-U", "crew", "--auth=scram-sha-256", "--pwfile", passwordFile,
            "--no-sync", "--no-locale", "-E", "UTF8");
        port = FreePort();
    }

    private string ConnectionString(string database) =>
        $"Host=127.0.0.1;Port={port};Database={database};Username=crew;Password={Password}";
}

[CollectionDefinition(PostgresServer.Collection)]
public sealed class SharedPostgres : ICollectionFixture<PostgresServer>;
