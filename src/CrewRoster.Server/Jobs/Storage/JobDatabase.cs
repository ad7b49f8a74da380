using System.Data.Common;
using System.Net.Sockets;
using Dapper;
using Quartz;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>What differs between SQLite and PostgreSQL. All other SQL is written to run on both.</summary>
internal abstract class JobDatabase : IDisposable
{
    static JobDatabase() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <summary>Names the database for logs and errors. Holds no secret.</summary>
    public abstract string Description { get; }

    /// <summary>Whether Quartz can write inside a transaction of ours.</summary>
    public abstract bool SharesTransactions { get; }

    public static JobDatabase From(string? setting) =>
        setting is null ? new SqliteDatabase(SqliteDatabase.DefaultPath)
        : PostgresSettings.IsConnectionString(setting) ? new PostgresDatabase(PostgresSettings.Parse(setting))
        : new SqliteDatabase(setting);

    /// <summary>Whether the database, rather than this program, is at fault.</summary>
    public static bool IsOutage(Exception error) =>
        error is DbException or JobPersistenceException or SocketException or TimeoutException;

    public abstract Task<DbConnection> Open(CancellationToken token);

    /// <summary>Runs set-up work while no other process can.</summary>
    public abstract Task SetUp(Func<DbConnection, Task> work, CancellationToken token);

    /// <summary>Makes other submits wait until this transaction ends, so that the backlog is counted exactly.</summary>
    public abstract Task LockBacklog(DbTransaction transaction, CancellationToken token);

    public abstract void Configure(IQuartzBuilder quartz, Action<IPersistentStoreBuilder> common);

    public abstract void Dispose();

    public Task<int> Execute(string sql, object? values, CancellationToken token) =>
        Run(connection => connection.ExecuteAsync(new CommandDefinition(sql, values, cancellationToken: token)), token);

    public async Task<List<T>> Query<T>(string sql, object? values, CancellationToken token) =>
        [.. await Run(connection => connection.QueryAsync<T>(new CommandDefinition(sql, values, cancellationToken: token)), token)];

    /// <summary>Runs one statement, which must be safe to repeat.</summary>
    private async Task<T> Run<T>(Func<DbConnection, Task<T>> statement, CancellationToken token)
    {
        for (var first = true; ; first = false)
        {
            await using var connection = await Open(token);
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
