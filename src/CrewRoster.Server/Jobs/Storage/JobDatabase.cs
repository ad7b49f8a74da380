using System.Data.Common;
using System.Net.Sockets;
using Dapper;
using Quartz;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>What differs between SQLite and PostgreSQL. All other SQL is written to run on both.</summary>
internal abstract class JobDatabase : IDisposable
{
    static JobDatabase() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    private delegate Task<DbConnection> Opener(CancellationToken token);

    /// <summary>Names the database for logs and errors. Holds no secret.</summary>
    public abstract string Description { get; }

    public static JobDatabase From(string? setting) =>
        setting is null ? new SqliteDatabase(SqliteDatabase.DefaultPath)
        : PostgresSettings.IsConnectionString(setting) ? new PostgresDatabase(PostgresSettings.Parse(setting))
        : new SqliteDatabase(setting);

    /// <summary>Whether the database, rather than this program, is at fault.</summary>
    public static bool IsOutage(Exception error) =>
        error is DbException or JobPersistenceException or SocketException or TimeoutException;

    public virtual Task<DbConnection> OpenToWrite(CancellationToken token) => Open(token);

    /// <summary>Runs set-up work while no other process can.</summary>
    public abstract Task SetUp(Func<DbConnection, Task> work, CancellationToken token);

    /// <summary>Makes other submits wait until this transaction ends, so that the backlog is counted exactly.</summary>
    public abstract Task LockBacklog(DbTransaction transaction, CancellationToken token);

    public abstract void Configure(IQuartzBuilder quartz, Action<IPersistentStoreBuilder> common);

    public abstract void Dispose();

    public Task<List<T>> Query<T>(string sql, object? values, CancellationToken token) => Rows<T>(Open, sql, values, token);

    public Task<List<T>> ExecuteReturning<T>(string sql, object? values, CancellationToken token) =>
        Rows<T>(OpenToWrite, sql, values, token);

    public Task<int> Execute(string sql, object? values, CancellationToken token) =>
        Run(OpenToWrite, connection => connection.ExecuteAsync(new(sql, values, cancellationToken: token)), token);

    protected abstract Task<DbConnection> Open(CancellationToken token);

    private static async Task<List<T>> Rows<T>(Opener open, string sql, object? values, CancellationToken token) =>
        [.. await Run(open, connection => connection.QueryAsync<T>(new(sql, values, cancellationToken: token)), token)];

    /// <summary>Runs one statement, which must be safe to repeat.</summary>
    private static async Task<T> Run<T>(Opener open, Func<DbConnection, Task<T>> statement, CancellationToken token)
    {
        for (var first = true; ; first = false)
        {
            await using var connection = await open(token);
            try
            {
                return await statement(connection);
            }
            catch (DbException error) when (first && error is { IsTransient: true, InnerException: not TimeoutException })
            {
                // A pooled connection does not know that its server has restarted until it is used.
            }
        }
    }
}
