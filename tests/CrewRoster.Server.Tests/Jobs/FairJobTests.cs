using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Jobs;

[Collection(PostgresServer.Collection)]
public sealed class FairJobTests(PostgresServer postgres)
{
    private static readonly string[] Keys = ["--Access:ApiKeys:a=a", "--Access:ApiKeys:b=b", "--Access:ApiKeys:c=c"];

    [SkippableFact]
    public async Task Callers_take_turns_whichever_replica_took_their_jobs()
    {
        using var store = await postgres.NewStoreAsync();
        await using var busy = await store.StartServerAsync(Keys);
        using var held = busy.Services.GetRequiredService<SolvePool>().TryAcquire(1);
        var jobs = new Dictionary<string, string>();
        foreach (var name in new[] { "a1", "a2", "a3", "a4", "b1", "b2", "c1" })
        {
            jobs[(await new JobClient(busy.Channel, name[..1]).SubmitAsync(Requests.Solve())).Id] = name;
        }

        await using var idle = await store.StartServerAsync(Keys);
        await Task.WhenAll(jobs.Select(job => new JobClient(idle.Channel, job.Value[..1]).EndedAsync(job.Key)));

        var starts = idle.Logs.Text.Split('\n').Where(line => line.Contains("starts attempt", StringComparison.Ordinal));
        Assert.Equal(["a1", "b1", "c1", "a2", "b2", "a3", "a4"], starts.Select(line => jobs[jobs.Keys.Single(line.Contains)]));
    }

    [Fact]
    public async Task A_full_backlog_admits_a_caller_with_nothing_waiting()
    {
        using var store = TestStore.Sqlite();
        await using var server = await store.StartServerAsync([.. Keys, "--Jobs:MaxBacklog=2", "--Jobs:MaxBacklogPerCaller=9"]);
        using var held = server.Services.GetRequiredService<SolvePool>().TryAcquire(1);
        var (a, b) = (new JobClient(server.Channel, "a"), new JobClient(server.Channel, "b"));
        await Task.WhenAll(a.SubmitAsync(Requests.Solve()), a.SubmitAsync(Requests.Solve()));

        await JobClient.RefusedAsync(StatusCode.ResourceExhausted, "BACKLOG_FULL", a.SubmitAsync(Requests.Solve()));
        Assert.Equal(JobState.Queued, (await b.SubmitAsync(Requests.Solve())).State);
        await JobClient.RefusedAsync(StatusCode.ResourceExhausted, "BACKLOG_FULL", b.SubmitAsync(Requests.Solve()));
    }

    [Fact]
    public async Task A_callers_cap_holds_for_its_jobs_and_streams_together()
    {
        using var store = TestStore.Sqlite();
        await using var server = await store.StartServerAsync([.. Keys, "--Pool:Threads=2", "--Pool:ThreadsPerCaller=1"]);
        var (a, b) = (new JobClient(server.Channel, "a"), new JobClient(server.Channel, "b"));
        var running = await a.StartEndlessAsync(Requests.Endless(threads: 2));
        var capped = await a.SubmitAsync(Requests.Solve());
        using var stream = server.Rosters.Solve(Requests.Solve(), a.Options);
        await stream.UntilQueuedAsync(position: 1);

        Assert.Equal(JobState.Succeeded, (await b.EndedAsync((await b.SubmitAsync(Requests.Solve())).Id)).State);

        Assert.Equal(JobState.Queued, (await a.GetAsync(capped.Id)).State);
        Assert.Equal(1, (await a.CancelAsync(running.Id)).Result.Threads);
        Assert.Equal(JobState.Succeeded, (await a.EndedAsync(capped.Id)).State);
    }
}
