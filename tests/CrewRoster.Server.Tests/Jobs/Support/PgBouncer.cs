using System.Diagnostics;
using CrewRoster.Server.Tests.Support;
using Npgsql;

namespace CrewRoster.Server.Tests.Jobs.Support;

/// <summary>A real PgBouncer in transaction mode before a test's database, on loopback. Frozen, it stands for a frozen database.</summary>
internal sealed class PgBouncer : IDisposable
{
    private const string Program = "/usr/sbin/pgbouncer";

    private readonly DirectoryInfo folder = new(Path.Combine(Path.GetTempPath(), $"crewroster-bouncer-{Guid.NewGuid():N}"));
    private readonly Process process;

    public PgBouncer(TestStore store)
    {
        Skip.IfNot(File.Exists(Program), "Needs Debian's package pgbouncer.");
        folder.Create();
        var direct = new NpgsqlConnectionStringBuilder(store.Setting);
        var port = PostgresServer.FreePort();
        File.WriteAllText($"{folder}/users", $"\"{direct.Username}\" \"{direct.Password}\"\n");
        File.WriteAllText($"{folder}/ini", $"""
            [databases]
            * = host=127.0.0.1 port={direct.Port}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            pool_mode = transaction
            auth_type = scram-sha-256
            auth_file = {folder}/users
            """);
        process = Process.Start(new ProcessStartInfo(Program, ["--quiet", $"{folder}/ini"]) { UserName = PostgresServer.User })!;
        Uri = $"postgresql://{direct.Username}:{direct.Password}@127.0.0.1:{port}/{direct.Database}";
    }

    public string Uri { get; }

    public void Signal(int signal) => ServerProcess.Signal(process.Id, signal);

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        folder.Delete(recursive: true);
    }
}
