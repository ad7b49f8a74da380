using System.Data.Common;
using Dapper;

namespace CrewRoster.Server.Jobs.Storage;

/// <summary>Our tables and their forward migrations. Quartz makes its own.</summary>
internal static class Schema
{
    /// <summary>Entry n takes version n to n + 1, on both databases. Add entries; never edit one that was released.</summary>
    public static readonly IReadOnlyList<string> Migrations =
    [
        """
        CREATE TABLE crewroster_jobs (
            id               TEXT    NOT NULL PRIMARY KEY,
            caller           TEXT    NOT NULL,
            request_id       TEXT,
            request          BYTEA   NOT NULL,
            seed             BIGINT  NOT NULL,
            threads          INTEGER NOT NULL,
            trace_parent     TEXT,
            trace_state      TEXT,
            state            TEXT    NOT NULL DEFAULT 'queued',
            sequence         BIGINT  NOT NULL DEFAULT 1,
            attempts         INTEGER NOT NULL DEFAULT 0,
            deaths           INTEGER NOT NULL DEFAULT 0,
            worker           TEXT,
            cancel_requested BOOLEAN NOT NULL DEFAULT FALSE,
            progress         BYTEA,
            best_roster      BYTEA,
            result           BYTEA,
            result_summary   BYTEA,
            error            TEXT,
            created_at       BIGINT  NOT NULL,
            ended_at         BIGINT
        );
        CREATE UNIQUE INDEX crewroster_jobs_by_request ON crewroster_jobs (caller, request_id);
        CREATE INDEX crewroster_jobs_by_caller ON crewroster_jobs (caller, created_at, id);
        CREATE INDEX crewroster_jobs_by_end ON crewroster_jobs (ended_at);
        """,
    ];

    /// <summary>Applies the missing migrations, all or none. Call it inside <see cref="JobDatabase.SetUp"/>.</summary>
    public static async Task Migrate(DbConnection connection, IReadOnlyList<string> migrations)
    {
        await using var transaction = await connection.BeginTransactionAsync();
        await connection.ExecuteAsync(
            "CREATE TABLE IF NOT EXISTS crewroster_schema (version INTEGER NOT NULL PRIMARY KEY)", transaction: transaction);
        var version = await connection.ExecuteScalarAsync<int>(
            "SELECT COALESCE(MAX(version), 0) FROM crewroster_schema", transaction: transaction);
        if (version > migrations.Count)
        {
            throw new NewerSchemaException(version, migrations.Count);
        }

        foreach (var migration in migrations.Skip(version))
        {
            version++;
            await connection.ExecuteAsync(migration, transaction: transaction, commandTimeout: 0);
            await connection.ExecuteAsync("INSERT INTO crewroster_schema (version) VALUES (@version)", new { version }, transaction);
        }

        await transaction.CommitAsync();
    }
}
