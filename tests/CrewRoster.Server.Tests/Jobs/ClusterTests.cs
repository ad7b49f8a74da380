using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using static CrewRoster.Server.Tests.Jobs.Support.JobClient;

namespace CrewRoster.Server.Tests.Jobs;

/// <summary>Replicas in this process, on one PostgreSQL database.</summary>
[Collection(PostgresServer.Collection)]
public sealed class ClusterTests(PostgresServer postgres)
{
    [SkippableFact]
    public async Task Replicas_that_start_together_share_one_schema_and_one_job_for_a_request_id()
    {
        using var store = await postgres.NewStoreAsync();
        var starts = Enumerable.Range(0, 3).Select(_ => Task.Run(() => store.StartServerAsync())).ToList();
        await using var one = await starts[0];
        await using var two = await starts[1];
        await using var three = await starts[2];
        JobClient[] clients = [new(one.Channel), new(two.Channel), new(three.Channel)];

        var raced = await Task.WhenAll(Enumerable.Range(0, 12).Select(i => clients[i % 3].SubmitAsync(Requests.Solve(), "same")));

        var ended = await clients[0].EndedAsync(Assert.Single(raced.Select(job => job.Id).Distinct()));
        Assert.Equal((JobState.Succeeded, 1), (ended.State, ended.Attempts));
        Assert.Equal([1], await store.QueryAsync<int>("SELECT version FROM crewroster_schema"));
    }

    [SkippableFact]
    public async Task A_replica_takes_no_job_that_it_cannot_start()
    {
        using var store = await postgres.NewStoreAsync();
        await using var busy = await store.StartServerAsync("--Pool:Threads=2");
        var jobs = new JobClient(busy.Channel);
        using var stream = busy.Rosters.Solve(Requests.Endless(), jobs.Options);
        await stream.ResponseStream.ReadAllAsync().FirstAsync(message => message.Progress is not null);
        var wide = Requests.Solve();
        wide.Options.Threads = 2;
        var submitted = await jobs.SubmitAsync(wide);

        await using var idle = await store.StartServerAsync("--Pool:Threads=2");

        var ended = await jobs.EndedAsync(submitted.Id);
        Assert.Equal((JobState.Succeeded, 2), (ended.State, ended.Result.Threads));
        Assert.DoesNotContain("starts attempt", busy.Logs.Text);
        await Patience.UntilAsync(() => busy.Services.GetRequiredService<SolvePool>().FreeThreads == 1);
    }

    [SkippableFact]
    public async Task Replicas_work_through_PgBouncer_and_a_frozen_database_is_no_jobs_death()
    {
        using var store = await postgres.NewStoreAsync();
        using var bouncer = new PgBouncer(store);
        var pooled = $"--Jobs:Database={bouncer.Uri}?target_session_attrs=read-write&application_name=depot&connect_timeout=2&Command%20Timeout=2";
        var starts = Enumerable.Range(0, 2).Select(_ => Task.Run(() => store.StartServerAsync(pooled))).ToList();
        await using var one = await starts[0];
        await using var two = await starts[1];
        Array.ForEach([one, two], server => server.Logs.Expect("Quartz"));
        var jobs = new JobClient(one.Channel);
        var running = await jobs.StartEndlessAsync();

        // Longer than a replica may go without checking in.
        bouncer.Signal(ServerProcess.Sigstop);
        await Task.Delay(TimeSpan.FromSeconds(7));
        bouncer.Signal(ServerProcess.Sigcont);

        await Patience.UntilAsync(async () => await Record.ExceptionAsync(() => jobs.SubmitAsync(Requests.Solve(), "after")) is null);
        Assert.Equal(JobState.Succeeded, (await jobs.EndedAsync((await jobs.SubmitAsync(Requests.Solve(), "after")).Id)).State);
        await Patience.UntilAsync(async () => await store.RowAsync(running.Id) is { Deaths: 0, State: JobState.Running });
        Assert.Equal(["5s"], await store.QueryAsync<string>("SHOW idle_in_transaction_session_timeout"));
    }

    [SkippableFact]
    public async Task An_outage_gives_unavailable_and_a_result_found_during_it_is_saved()
    {
        using var store = await postgres.NewStoreAsync();
        await using var server = await store.StartServerAsync();
        server.Logs.Expect("Quartz");
        var jobs = new JobClient(server.Channel);
        var request = Requests.Endless();
        request.Options.TimeLimit = new() { Seconds = 3 };
        var id = (await jobs.SubmitAsync(request)).Id;
        await jobs.UntilAsync(id, job => job.State != JobState.Queued);

        await postgres.CrashAsync();
        await Assert.AllAsync(
            [jobs.SubmitAsync(request), jobs.ListAsync(), .. jobs.EveryCallOn(id)],
            call => RefusedAsync(StatusCode.Unavailable, "JOB_STORE_UNAVAILABLE", call));
        await Patience.UntilAsync(() => server.Services.GetRequiredService<SolvePool>().BusyThreads == 0);
        await postgres.StartAsync();

        var ended = await jobs.EndedAsync(id);
        Assert.Equal((JobState.Succeeded, 1, StopReason.TimeLimit), (ended.State, ended.Attempts, ended.Result.StopReason));
        Assert.Equal(JobState.Succeeded, (await jobs.EndedAsync((await jobs.SubmitAsync(Requests.Solve())).Id)).State);
        Assert.DoesNotContain(postgres.Password, server.Logs.Text);
    }
}
