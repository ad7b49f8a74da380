using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;

namespace CrewRoster.Server.Tests.Jobs;

public sealed class SqliteStoreTests() : StoreTests("sqlite")
{
    private protected override Task<TestStore> NewStoreAsync() => Task.FromResult(TestStore.Sqlite());
}

[Collection(PostgresServer.Collection)]
public sealed class PostgresStoreTests(PostgresServer postgres) : StoreTests("postgresql")
{
    private protected override Task<TestStore> NewStoreAsync() => postgres.NewStoreAsync();
}

/// <summary>The stored format and the fence, the same on both databases.</summary>
public abstract class StoreTests(string kind)
{
    // The dumps were made by release 1.0 from made-up duties. Never remake them: they stand for databases in use.
    [SkippableFact]
    public async Task A_version_1_database_opens_whole_and_its_jobs_go_on()
    {
        using var store = await NewStoreAsync();
        var dump = Repo.PathOf($"tests/CrewRoster.Server.Tests/Jobs/Stored/v1.{kind}.sql");
        await store.ExecuteAsync(await File.ReadAllTextAsync(dump));

        // Or they would expire at once.
        await store.ExecuteAsync($"UPDATE crewroster_jobs SET ended_at = {StoredTime.Now} WHERE ended_at IS NOT NULL");

        await using var server = await store.StartServerAsync();

        var jobs = new JobClient(server.Channel);
        var byName = new Dictionary<string, Job>();
        foreach (var listed in (await jobs.ListAsync()).Jobs)
        {
            byName[listed.RequestId] = await jobs.EndedAsync(listed.Id);
        }

        Assert.Equal(
            [
                ("cancelled", JobState.Cancelled, 1), ("handed back", JobState.Succeeded, 2), ("killed", JobState.Succeeded, 2),
                ("queued", JobState.Succeeded, 1), ("succeeded", JobState.Succeeded, 1),
            ],
            byName.Values.Select(job => (job.RequestId, job.State, job.Attempts))
                .OrderBy(job => job.RequestId, StringComparer.Ordinal));
        await Assert.AllAsync(byName.Values, async job =>
        {
            var request = (await jobs.GetAsync(job.Id, withRequest: true)).Request;
            var scored = await server.Rosters.EvaluateAsync(
                new() { Duties = { request.Duties }, Roster = job.Result.Roster }, jobs.Options);
            Assert.Equal(scored.Evaluation.Penalty, job.Result.Evaluation.Penalty);
            Assert.Equal(job.Id, (await jobs.SubmitAsync(request, job.RequestId)).Id);
        });
        Assert.DoesNotContain("missing from the schedule", server.Logs.Text);
    }

    [SkippableFact]
    public async Task Migrations_run_once_and_all_or_none_and_a_newer_database_is_refused()
    {
        using var store = await NewStoreAsync();
        const string Next = "ALTER TABLE crewroster_jobs ADD COLUMN note TEXT";
        await MigrateAsync(store);

        await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() => MigrateAsync(store, Next, "NOT SQL"));
        await MigrateAsync(store, Next);
        await MigrateAsync(store, Next);

        Assert.Empty(await store.QueryAsync<string>("SELECT note FROM crewroster_jobs"));
        store.Database.Dispose();
        var refusal = await Assert.ThrowsAsync<NewerSchemaException>(() => store.StartServerAsync());
        Assert.Contains($"schema version {Schema.Migrations.Count + 1}", refusal.Message);
    }

    [SkippableFact]
    public async Task Only_the_latest_attempt_may_write_and_only_until_the_job_ends()
    {
        using var store = await NewStoreAsync();
        await MigrateAsync(store);
        var job = new JobRow { Id = JobId.New() };
        await using (var connection = await store.Database.OpenToWrite(default))
        {
            await using var transaction = await connection.BeginTransactionAsync();
            await JobTable.Insert(job, transaction, default);
            await transaction.CommitAsync();
        }

        var writes = new JobTransitions(store.Database);
        var stale = (await writes.Claim(job, "first", default))!;
        var repeated = (await writes.Claim(job, "first", default))!;
        var current = (await writes.Claim(stale, "second", default))!;
        Assert.Equal([(1, 0), (2, 1)], new[] { repeated, current }.Select(row => (row.Attempts, row.Deaths)));
        Assert.Equal((1, 0), (await writes.Acquit(stale, default), await writes.Acquit(stale, default)));

        await AssertRefusedAsync(stale);
        Assert.Equal(Standing.Current, await writes.Checkpoint(current, new Progress { Generation = 2 }, default));
        Assert.True(await writes.End(current, new JobEnding(JobState.Succeeded, new SolveResult { Seed = 2 }), default));
        await AssertRefusedAsync(current);

        async Task AssertRefusedAsync(JobRow attempt)
        {
            var before = (await store.RowAsync(job.Id)).ToJob();
            Assert.Equal(Standing.Superseded, await writes.Checkpoint(attempt, new Progress { Generation = 1 }, default));
            Assert.Equal(Standing.Superseded, await writes.Checkpoint(attempt, null, default));
            Assert.False(await writes.HandBack(attempt, null, default));
            Assert.False(await writes.End(attempt, JobEnding.Failed("late"), default));
            Assert.Null(await writes.Claim(attempt, "late", default));
            Assert.Equal(before, (await store.RowAsync(job.Id)).ToJob());
        }
    }

    private protected abstract Task<TestStore> NewStoreAsync();

    private static Task MigrateAsync(TestStore store, params string[] later) =>
        store.Database.SetUp(connection => Schema.Migrate(connection, [.. Schema.Migrations, .. later]), default).InTime();
}
