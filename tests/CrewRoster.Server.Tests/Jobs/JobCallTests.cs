using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Rpc;
using Grpc.Core;
using static CrewRoster.Server.Tests.Jobs.Support.JobClient;

namespace CrewRoster.Server.Tests.Jobs;

public sealed class SqliteJobCallTests : JobCallTests
{
    private protected override Task<TestStore> NewStoreAsync() => Task.FromResult(TestStore.Sqlite());
}

[Collection(PostgresServer.Collection)]
public sealed class PostgresJobCallTests(PostgresServer postgres) : JobCallTests
{
    private protected override Task<TestStore> NewStoreAsync() => postgres.NewStoreAsync();
}

/// <summary>What each call does, the same on both databases.</summary>
public abstract class JobCallTests : IAsyncLifetime
{
    private const string OwnKey = "made-up-key-of-caller-one";
    private const string OtherKey = "made-up-key-of-caller-two";

    private TestStore? store;
    private TestServer? server;

    private JobClient Other => new(server!.Channel, OtherKey);

    [SkippableFact]
    public async Task A_job_gives_the_roster_that_a_stream_gives_with_its_seed()
    {
        var jobs = await StartAsync();
        var request = Requests.Solve();
        request.Options.ClearSeed();

        var submitted = await jobs.SubmitAsync(request, "한글 '; --");
        var ended = await jobs.EndedAsync(submitted.Id);

        Assert.Equal((JobState.Queued, "한글 '; --"), (submitted.State, submitted.RequestId));
        Assert.Equal((JobState.Succeeded, 1, submitted.CreateTime), (ended.State, ended.Attempts, ended.CreateTime));
        Assert.True(ended.EndTime >= ended.CreateTime);
        Assert.Equal(ended, await jobs.GetAsync(ended.Id));
        Assert.Equal(request, (await jobs.GetAsync(ended.Id, withRequest: true)).Request);
        Assert.Equal(unchecked((ulong)(await store!.RowAsync(ended.Id)).Seed), ended.Result.Seed);

        request.Options.Seed = ended.Result.Seed;
        using var stream = server!.Rosters.Solve(request, jobs.Options);
        Assert.Equal((await stream.ResponseStream.ReadAllAsync().LastAsync()).Result.Roster, ended.Result.Roster);
    }

    [SkippableFact]
    public async Task A_request_id_names_one_job_for_each_caller()
    {
        var jobs = await StartAsync();

        var raced = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => jobs.SubmitAsync(Requests.Solve(), "a")));

        var id = Assert.Single(raced.Select(job => job.Id).Distinct());
        Assert.Equal(await jobs.EndedAsync(id), await jobs.SubmitAsync(Requests.Solve(), "a"));
        await RefusedAsync(StatusCode.AlreadyExists, "REQUEST_ID_IN_USE", jobs.SubmitAsync(Requests.Solve(13), "a"));
        Assert.NotEqual(id, (await Other.SubmitAsync(Requests.Solve(), "a")).Id);
        Assert.NotEqual((await jobs.SubmitAsync(Requests.Solve())).Id, (await jobs.SubmitAsync(Requests.Solve())).Id);
    }

    [SkippableFact]
    public async Task Bad_input_is_refused_by_field_and_stores_nothing()
    {
        var jobs = await StartAsync();
        (string Field, Task Call)[] calls =
        [
            ("duties", jobs.SubmitAsync(null!)),
            ("request_id", jobs.SubmitAsync(Requests.Solve(), "a\0b")),
            ("request_id", jobs.SubmitAsync(Requests.Solve(), new string('a', 201))),
            ("page_size", jobs.ListAsync(size: -1)),
            ("page_token", jobs.ListAsync(token: "not a token")),
            ("page_token", jobs.ListAsync(token: "AAAA")),
        ];

        foreach (var (field, call) in calls)
        {
            var error = await RefusedAsync(StatusCode.InvalidArgument, "INVALID_REQUEST", call);
            Assert.Equal(field, error.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations.Single().Field);
        }

        await RefusedAsync(StatusCode.NotFound, "JOB_NOT_FOUND", jobs.CancelAsync("a\0b"));
        Assert.Empty((await jobs.ListAsync()).Jobs);
    }

    [SkippableFact]
    public async Task Cancelling_keeps_the_best_roster_and_frees_the_worker()
    {
        var jobs = await StartAsync();
        var running = await jobs.StartEndlessAsync();
        var queued = await jobs.SubmitAsync(Requests.Endless());
        var last = await jobs.SubmitAsync(Requests.Solve());
        await RefusedAsync(StatusCode.FailedPrecondition, "JOB_NOT_ENDED", jobs.DeleteAsync(running.Id));

        var neverStarted = await jobs.CancelAsync(queued.Id);
        var stopped = await jobs.CancelAsync(running.Id);

        Assert.Equal((JobState.Cancelled, 0, null), (neverStarted.State, neverStarted.Attempts, neverStarted.Result));
        Assert.Equal((JobState.Cancelled, StopReason.Cancelled), (stopped.State, stopped.Result.StopReason));
        Assert.Equal(40, stopped.Result.Roster.Entries.Count);
        Assert.InRange(stopped.Result.Evaluation.Penalty, 0, running.Progress.BestPenalty);
        Assert.Equal(stopped, await jobs.CancelAsync(running.Id));
        Assert.Equal(await jobs.EndedAsync(last.Id), await jobs.CancelAsync(last.Id));
        Assert.Equal(JobState.Succeeded, (await jobs.GetAsync(last.Id)).State);
    }

    [SkippableFact]
    public async Task A_watch_resumes_after_a_sequence_number()
    {
        var jobs = await StartAsync();
        var seen = await jobs.StartEndlessAsync();

        var next = await jobs.Watch(seen.Id, seen.Sequence).FirstAsync();
        var ended = await jobs.CancelAsync(seen.Id);

        Assert.True(next.Sequence > seen.Sequence);
        Assert.Equal([ended], await jobs.Watch(seen.Id, next.Sequence).ToListAsync());
        Assert.Empty(await jobs.Watch(seen.Id, ended.Sequence).ToListAsync());
    }

    [SkippableFact]
    public async Task Pages_hold_each_job_once_while_jobs_come_and_go()
    {
        var jobs = await StartAsync();
        var newestFirst = new List<Job>();
        for (var i = 0; i < 4; i++)
        {
            newestFirst.Insert(0, await jobs.EndedAsync((await jobs.SubmitAsync(Requests.Solve())).Id));
        }

        var first = await jobs.ListAsync(2);
        await jobs.DeleteAsync(first.Jobs[1].Id);
        await jobs.SubmitAsync(Requests.Solve());
        var second = await jobs.ListAsync(2, first.NextPageToken);

        Assert.Equal(
            newestFirst.Select(job => (job.Id, job.Result.Evaluation.Penalty)),
            first.Jobs.Concat(second.Jobs).Select(job => (job.Id, job.Result.Evaluation.Penalty)));
        Assert.Empty(second.NextPageToken);
        Assert.All(first.Jobs, job => Assert.Null(job.Result.Roster ?? job.Progress?.BestRoster));
        await RefusedAsync(StatusCode.NotFound, "JOB_NOT_FOUND", jobs.GetAsync(first.Jobs[1].Id));
    }

    [SkippableFact]
    public async Task Only_ended_jobs_expire()
    {
        var jobs = await StartAsync("--Jobs:Retention=00:00:01");
        var running = await jobs.StartEndlessAsync();
        await jobs.CancelAsync((await jobs.SubmitAsync(Requests.Solve())).Id);

        await Patience.UntilAsync(async () => (await jobs.ListAsync()).Jobs.Count < 2);

        Assert.Equal(running.Id, Assert.Single((await jobs.ListAsync()).Jobs).Id);
    }

    [SkippableFact]
    public async Task The_backlog_is_bounded_for_each_caller_and_in_all()
    {
        var jobs = await StartAsync("--Jobs:MaxBacklog=4", "--Jobs:MaxBacklogPerCaller=3");
        var first = await jobs.SubmitAsync(Requests.Endless(), "first");

        var raced = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => Record.ExceptionAsync(() => jobs.SubmitAsync(Requests.Endless()))));

        Assert.Equal(2, raced.Count(error => error is null));
        await RefusedAsync(StatusCode.ResourceExhausted, "CALLER_BACKLOG_FULL", jobs.SubmitAsync(Requests.Solve()));
        await Other.SubmitAsync(Requests.Endless());
        var full = await RefusedAsync(StatusCode.ResourceExhausted, "BACKLOG_FULL", Other.SubmitAsync(Requests.Solve()));
        Assert.NotNull(full.GetRpcStatus()!.GetDetail<RetryInfo>());
        Assert.Equal(first.Id, (await jobs.SubmitAsync(Requests.Endless(), "first")).Id);
        await jobs.CancelAsync(first.Id);
        Assert.Equal(JobState.Queued, (await Other.SubmitAsync(Requests.Solve())).State);
    }

    [SkippableFact]
    public async Task A_caller_without_a_key_or_with_anothers_gets_nothing()
    {
        var jobs = await StartAsync();
        var id = (await jobs.SubmitAsync(Requests.Endless())).Id;
        var nobody = new JobClient(server!.Channel);

        await Assert.AllAsync(Other.EveryCallOn(id), call => RefusedAsync(StatusCode.NotFound, "JOB_NOT_FOUND", call));
        await Assert.AllAsync(
            [.. nobody.EveryCallOn(id), nobody.ListAsync(), nobody.SubmitAsync(Requests.Solve())],
            async call => Assert.Equal(StatusCode.Unauthenticated, (await Assert.ThrowsAsync<RpcException>(() => call)).StatusCode));

        Assert.Empty((await Other.ListAsync()).Jobs);
        Assert.False((await store!.RowAsync(id)).CancelRequested);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        using (store)
        {
            await (server?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
    }

    private protected abstract Task<TestStore> NewStoreAsync();

    private async Task<JobClient> StartAsync(params string[] args)
    {
        store = await NewStoreAsync();
        server = await store.StartServerAsync([$"--Access:ApiKeys:one={OwnKey}", $"--Access:ApiKeys:two={OtherKey}", .. args]);
        return new JobClient(server.Channel, OwnKey);
    }
}
