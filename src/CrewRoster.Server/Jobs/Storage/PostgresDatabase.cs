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
    private readonly NpgsqlDataSource source = Pool(settings, "jobs");
    private readonly NpgsqlDataSource quartzSource = Pool(settings, "quartz");

    public override string Description =>
        $"the PostgreSQL database \"{settings.Database ?? settings.Username}\" on {settings.Host}"
        + (settings.Host!.Contains(',') ? "" : $":{settings.Port}");

    public override async Task SetUp(Func<DbConnection, Task> work, CancellationToken token)
    {
        // A transaction holds the lock, since a pooler may give each statement of a session to another connection.
        await using var holder = await OpenPatiently(token);
        await using var held = await holder.BeginTransactionAsync(token);
        await holder.ExecuteAsync(new CommandDefinition(
            $"SET LOCAL idle_in_transaction_session_timeout = '2min'; SELECT pg_advisory_xact_lock({SetUpLock})",
            transaction: held,
            commandTimeout: 120,
            cancellationToken: token));
        await using var connection = await Open(token);
        await work(connection);
    }

    public override Task LockBacklog(DbTransaction transaction, CancellationToken token) => transaction.Connection!.ExecuteAsync(
        new CommandDefinition($"SELECT pg_advisory_xact_lock({BacklogLock})", transaction: transaction, cancellationToken: token));

    public override void Configure(IQuartzBuilder quartz, Action<IPersistentStoreBuilder> common)
    {
        quartz.ConfigureScheduler(scheduler => scheduler.InstanceId = $"{Replica.Name}:{Guid.NewGuid():N}");
        quartz.UsePersistentStore(store => common(store
            .UsePostgres(data => data.DataSourceFactory = _ => quartzSource)
            .UseClustering(cluster =>
            {
                cluster.CheckinInterval = TimeSpan.FromSeconds(1);
                cluster.CheckinMisfireThreshold = TimeSpan.FromSeconds(5);
            })));
    }

    public override void Dispose()
    {
        source.Dispose();
        quartzSource.Dispose();
    }

    protected override async Task<DbConnection> Open(CancellationToken token) => await source.OpenConnectionAsync(token);

    /// <summary>The name keeps the connection string out of metrics.</summary>
    private static NpgsqlDataSource Pool(NpgsqlConnectionStringBuilder settings, string name)
    {
        // Ends the transactions of a frozen replica, whose locks would otherwise block all the others.
        // It is a statement because PgBouncer refuses it as an option of the connection.
        const string EndIdle = "SET idle_in_transaction_session_timeout = 5000";
        var builder = new NpgsqlDataSourceBuilder(settings.ConnectionString) { Name = name, ConnectionStringBuilder = { NoResetOnClose = true } };
        if (settings.Options?.Contains("idle_in_transaction_session_timeout", StringComparison.Ordinal) != true)
        {
            builder.UsePhysicalConnectionInitializer(connection => connection.Execute(EndIdle), connection => connection.ExecuteAsync(EndIdle));
        }

        return builder.Build();
    }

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
