using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using Quartz;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>A file that one process uses alone.</summary>
internal sealed class SqliteDatabase(string path) : JobDatabase
{
    private const int LockedOnLinux = 11;
    private const int LockedOnMacOS = 35;
    private const int LockedOnWindows = unchecked((int)0x80070020);

    private readonly string path = Path.GetFullPath(path);
    private readonly SemaphoreSlim turn = new(1);
    private FileStream? ownership;

    public static string DefaultPath => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "CrewRoster",
        "jobs.db");

    public override string Description => $"the SQLite file {path}";

    private string ConnectionString => new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    /// <summary>One at a time. The driver waits for a lock by sleeping, and a burst of that would starve the thread pool.</summary>
    public override async Task<DbConnection> OpenToWrite(CancellationToken token)
    {
        await turn.WaitAsync(token);
        try
        {
            var connection = await Open(token);
            connection.Disposed += (_, _) => turn.Release();
            return connection;
        }
        catch
        {
            turn.Release();
            throw;
        }
    }

    public override async Task SetUp(Func<DbConnection, Task> work, CancellationToken token)
    {
        ownership ??= TakeOwnership();
        await using var connection = await Open(token);
        await connection.ExecuteAsync("PRAGMA journal_mode = WAL");
        await work(connection);
    }

    // The driver's transactions take the write lock as they begin.
    public override Task LockBacklog(DbTransaction transaction, CancellationToken token) => Task.CompletedTask;

    public override void Configure(IQuartzBuilder quartz, Action<IPersistentStoreBuilder> common) =>
        quartz.UsePersistentStore(store => common(store.UseSqlite(SqliteFactory.Instance, ConnectionString)));

    public override void Dispose()
    {
        // Closing the last connection folds the write-ahead log into the file.
        using var connection = new SqliteConnection(ConnectionString);
        SqliteConnection.ClearPool(connection);
        ownership?.Dispose();
    }

    protected override async Task<DbConnection> Open(CancellationToken token)
    {
        var connection = new SqliteConnection(ConnectionString);
        await connection.OpenAsync(token);
        return connection;
    }

    /// <summary>A second process would "recover" this one's live jobs. The system frees the lock however we end.</summary>
    private FileStream TakeOwnership()
    {
        if (Directory.Exists(path))
        {
            throw new JobDatabaseException($"Jobs:Database is {path}, which is a folder. Name a file in it, such as jobs.db.");
        }

        var folder = Path.GetDirectoryName(path)!;
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        var target = File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null;
        var lockPath = (target ?? path) + ".lock";
        try
        {
            return new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (error.HResult is LockedOnLinux or LockedOnMacOS or LockedOnWindows)
        {
            throw new JobDatabaseException(
                $"Another process is using {Description}, and only one may. "
                + "Stop it, set Jobs:Database to another file, or give all replicas one PostgreSQL connection string.");
        }
    }
}
