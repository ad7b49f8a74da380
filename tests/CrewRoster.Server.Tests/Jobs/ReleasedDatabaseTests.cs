using System.Text.Json.Nodes;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.V1;
using Google.Protobuf;

namespace CrewRoster.Server.Tests.Jobs;

/// <summary>The job databases that the released version left behind.</summary>
[Collection(PostgresServer.Collection)]
public sealed class ReleasedDatabaseTests(PostgresServer postgres)
{
    [Fact]
    public async Task The_SQLite_file_opens_whole_and_its_queued_job_runs()
    {
        using var store = TestStore.Sqlite();
        await File.WriteAllBytesAsync(store.Setting, await File.ReadAllBytesAsync(Released.PathOf("jobs.sqlite.db")));

        await AssertWholeAsync(store, "sqlite");
    }

    [SkippableFact]
    public async Task The_PostgreSQL_dump_opens_whole_and_its_queued_job_runs()
    {
        using var store = await postgres.NewStoreAsync();

        // The dump empties its session's search path, and the session goes back to a pool.
        await store.ExecuteAsync(await File.ReadAllTextAsync(Released.PathOf("jobs.postgresql.sql")) + "RESET ALL;");

        await AssertWholeAsync(store, "postgresql");
    }

    private static async Task AssertWholeAsync(TestStore store, string kind)
    {
        var released = Released.Json("jobs.json")[kind]!.AsArray()
            .Select(job => Job.Parser.ParseJson(job!.ToJsonString())).ToDictionary(job => job.RequestId);
        await using var server = await store.StartServerAsync("--Jobs:Retention=3650.00:00:00");
        var jobs = new JobClient(server.Channel);

        Assert.Equal(released.Values.Select(job => job.Id).Order(), (await jobs.ListAsync()).Jobs.Select(job => job.Id).Order());
        foreach (var ended in new[] { released["succeeded"], released["cancelled"] })
        {
            Released.AssertKept(Json(ended), Json(await jobs.GetAsync(ended.Id, withRequest: true)));
            var scored = await server.Rosters.EvaluateAsync(
                new() { Duties = { ended.Request.Duties }, Profile = ended.Request.Profile, Roster = ended.Result.Roster }, jobs.Options);
            Released.AssertKept(Json(ended.Result.Evaluation), Json(scored.Evaluation));
        }

        var queued = released["queued"];
        var ran = await jobs.EndedAsync(queued.Id);
        Assert.Equal((JobState.Succeeded, 165, true), (ran.State, ran.Result.Evaluation.Penalty, ran.Result.ProvenOptimal));
        Assert.Equal(queued.Request, (await jobs.GetAsync(queued.Id, withRequest: true)).Request);
        await Assert.AllAsync(released.Values, async job => Assert.Equal(job.Id, (await jobs.SubmitAsync(job.Request, job.RequestId)).Id));
    }

    private static JsonNode Json(IMessage message) => JsonNode.Parse(JsonFormatter.Default.Format(message))!;
}
