using System.Data.Common;
using Dapper;
using Npgsql;
using Quartz;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>A database that replicas share as a Quartz cluster.</summary>
internal sealed class PostgresDatabase(NpgsqlConnectionStringBuilder settings) : JobDatabase
{
    // Advisory lock keys, which every release must share. The high bytes spell "crew".
    private const long SetUpLock = 0x63726577_00000001;
    private const long BacklogLock = 0x63726577_00000002;

    private static readonly TimeSpan StartupPatience = TimeSpan.FromSeconds(10);

    // Quartz has a pool of its own, so a crowd of watchers cannot make this replica miss its check-ins.
    // The name keeps the connection string out of metrics.
    private readonly NpgsqlDataSource source = new NpgsqlDataSourceBuilder(settings.ConnectionString) { Name = "jobs" }.Build();

    public override string Description =>
        $"the PostgreSQL database \"{settings.Database ?? settings.Username}\" on {settings.Host}:{settings.Port}";

    public override bool SharesTransactions => true;

    public override async Task SetUp(Func<DbConnection, Task> work, CancellationToken token)
    {
        await using var connection = await OpenPatiently(token);
        await connection.ExecuteAsync(
            new CommandDefinition($"SELECT pg_advisory_lock({SetUpLock})", commandTimeout: 120, cancellationToken: token));
        try
        {
            await work(connection);
        }
        finally
        {
            // The lock lasts as long as the session, so the connection must close rather than go back to the pool.
            source.Clear();
        }
    }

    public override Task LockBacklog(DbTransaction transaction, CancellationToken token) => transaction.Connection!.ExecuteAsync(
        new CommandDefinition($"SELECT pg_advisory_xact_lock({BacklogLock})", transaction: transaction, cancellationToken: token));

    public override void Configure(IQuartzBuilder quartz, Action<IPersistentStoreBuilder> common)
    {
        quartz.ConfigureScheduler(scheduler => scheduler.InstanceId = $"{Replica.Name}:{Guid.NewGuid():N}");
        quartz.UsePersistentStore(store => common(store
            .UsePostgres(NpgsqlFactory.Instance, settings.ConnectionString)
            .ConfigureStore(options => options.AcceptEnlistedTransactions = true)
            .UseClustering(cluster =>
            {
                cluster.CheckinInterval = TimeSpan.FromSeconds(1);
                cluster.CheckinMisfireThreshold = TimeSpan.FromSeconds(5);
            })));
    }

    public override void Dispose() => source.Dispose();

    protected override async Task<DbConnection> Open(CancellationToken token) => await source.OpenConnectionAsync(token);

    /// <summary>The database may be starting at the same moment as this server.</summary>
    private async Task<DbConnection> OpenPatiently(CancellationToken token)
    {
        var giveUp = DateTime.UtcNow + StartupPatience;
        while (true)
        {
            try
            {
                return await Open(token);
            }
            catch (DbException error) when (error.IsTransient && DateTime.UtcNow < giveUp)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(500), token);
            }
        }
    }
}
