using System.Text.RegularExpressions;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;

namespace CrewRoster.Server.Tests.Jobs;

/// <summary>Replicas as real processes that get real signals, with jobs that keep a core busy.</summary>
[Collection(PostgresServer.Collection)]
public sealed partial class ClusterProcessTests(PostgresServer postgres) : IAsyncLifetime
{
    private readonly List<ServerProcess> replicas = [];
    private TestStore? store;

    private TestStore Store => store!;

    [SkippableFact]
    public async Task Two_replicas_finish_50_jobs_once_each_through_kills_stops_and_a_database_restart()
    {
        store = await postgres.NewStoreAsync();
        var pair = await Task.WhenAll(StartAsync(), StartAsync());
        var (first, second) = (pair[0], pair[1]);
        var ids = new List<string>();
        for (var i = 0; i < 50; i++)
        {
            var request = Requests.Endless();
            request.Options.TimeLimit = TimeSpan.FromMilliseconds(700).ToDuration();
            ids.Add((await new JobClient(first.Channel).SubmitAsync(request, $"job {i}")).Id);
        }

        await FreezeInAJobAsync(first);
        first.Signal(ServerProcess.Sigkill);
        var third = await StartAsync();

        await FreezeInAJobAsync(second);
        second.Signal(ServerProcess.Sigterm);
        second.Signal(ServerProcess.Sigcont);
        Assert.Equal(0, await second.WaitForExitAsync());
        var fourth = await StartAsync();

        var held = await FreezeInAJobAsync(third);
        await Patience.UntilAsync(async () => (await Store.RowAsync(held.Id)).Attempts > held.Attempts);
        third.Signal(ServerProcess.Sigcont);

        Assert.NotEmpty(await UnendedAsync());
        await postgres.CrashAsync();
        await postgres.StartAsync();

        await Patience.UntilAsync(async () => (await UnendedAsync()).Count < 10);
        await Patience.UntilAsync(async () => (await UnendedAsync()).Count == 0);
        foreach (var id in ids)
        {
            var job = await new JobClient(fourth.Channel).GetAsync(id);
            Assert.Equal((JobState.Succeeded, 40), (job.State, job.Result.Roster.Entries.DistinctBy(entry => entry.DutyId).Count()));
            Assert.Equal(job, await new JobClient(third.Channel).GetAsync(id));
        }

        // A replica logs an ending when the database has accepted it. One that is killed just then logs nothing.
        var endings = replicas.SelectMany(replica => Ending().Matches(replica.Output)).Select(match => match.Groups[1].Value).ToList();
        Assert.Distinct(endings);
        Assert.InRange(endings.Count, 45, 50);
        Assert.All([third, fourth], replica => Assert.Matches(Ending(), replica.Output));
        await Patience.UntilAsync(async () => (await Store.QueryAsync<string>("SELECT job_name FROM qrtz_job_details")).Count == 0);
    }

    [SkippableFact]
    public async Task The_other_replica_watches_and_cancels_a_job_whether_its_worker_answers_or_not()
    {
        store = await postgres.NewStoreAsync();
        var worker = await StartAsync("--Pool:Threads=2");
        var answered = await new JobClient(worker.Channel).StartEndlessAsync();
        var frozen = await new JobClient(worker.Channel).StartEndlessAsync();
        await using var other = await Store.StartServerAsync();
        var jobs = new JobClient(other.Channel);

        var watch = jobs.Watch(answered.Id, answered.Sequence).ToListAsync().AsTask();
        var cancelled = await jobs.CancelAsync(answered.Id);
        worker.Signal(ServerProcess.Sigstop);
        var fromCheckpoint = await jobs.CancelAsync(frozen.Id);
        worker.Signal(ServerProcess.Sigcont);

        Assert.Equal(cancelled, (await watch)[^1]);
        Assert.All([cancelled, fromCheckpoint], job => Assert.Equal(
            (JobState.Cancelled, StopReason.Cancelled, 40), (job.State, job.Result.StopReason, job.Result.Roster.Entries.Count)));
        Assert.InRange(fromCheckpoint.Result.Evaluation.Penalty, 0, frozen.Progress.BestPenalty);
        await Patience.UntilAsync(() => Refused(frozen.Id).IsMatch(worker.Output));
        Assert.Equal(fromCheckpoint, await jobs.GetAsync(frozen.Id));
    }

    [SkippableFact]
    public async Task A_worker_presumed_dead_wakes_up_to_find_its_writes_refused()
    {
        store = await postgres.NewStoreAsync();
        var sleeper = await StartAsync();
        var before = await new JobClient(sleeper.Channel).StartEndlessAsync();
        await using var other = await Store.StartServerAsync();
        var jobs = new JobClient(other.Channel);

        sleeper.Signal(ServerProcess.Sigstop);
        await jobs.UntilAsync(before.Id, job => job.Attempts == 2);
        sleeper.Signal(ServerProcess.Sigcont);

        await Patience.UntilAsync(() => Refused(before.Id).IsMatch(sleeper.Output));
        var after = await jobs.GetAsync(before.Id);
        Assert.Equal((JobState.Running, 2), (after.State, after.Attempts));
        Assert.Equal(0, (await Store.RowAsync(before.Id)).Deaths);
        Assert.InRange(after.Progress.BestPenalty, 0, before.Progress.BestPenalty);

        // The other replica's one worker is taken, so only the sleeper can run this.
        Assert.Equal(JobState.Succeeded, (await jobs.EndedAsync((await jobs.SubmitAsync(Requests.Solve())).Id)).State);
    }

    [SkippableFact]
    public async Task Sigterm_hands_the_job_back_and_ends_its_watch_with_unavailable()
    {
        store = await postgres.NewStoreAsync();
        var leaving = await StartAsync();
        var before = await new JobClient(leaving.Channel).StartEndlessAsync();
        await using var other = await Store.StartServerAsync();
        await using var watch = new JobClient(leaving.Channel).Watch(before.Id).GetAsyncEnumerator();
        await watch.MoveNextAsync();

        leaving.Signal(ServerProcess.Sigterm);

        await JobClient.RefusedAsync(StatusCode.Unavailable, "SHUTTING_DOWN", ReadToEndAsync(watch));
        Assert.Equal(0, await leaving.WaitForExitAsync());
        await new JobClient(other.Channel).UntilAsync(before.Id, job => job is { Attempts: 2, State: JobState.Running });
        Assert.Equal(0, (await Store.RowAsync(before.Id)).Deaths);
        Assert.DoesNotContain("missing from the schedule", other.Logs.Text);
        Assert.DoesNotContain(" ERR ", leaving.Output);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Task.WhenAll(replicas.Select(replica => replica.DisposeAsync().AsTask()));
        store?.Dispose();
    }

    private static Regex Refused(string id) => new($"{id}.* writes are refused");

    [GeneratedRegex(@"Job \W?(\w{32})\W? has ended")]
    private static partial Regex Ending();

    private static async Task ReadToEndAsync(IAsyncEnumerator<Job> watch)
    {
        while (await watch.MoveNextAsync())
        {
            Assert.Null(watch.Current.EndTime);
        }
    }

    private async Task<ServerProcess> StartAsync(params string[] args)
    {
        var replica = await Store.StartProcessAsync(args);
        lock (replicas)
        {
            replicas.Add(replica);
        }

        return replica;
    }

    private Task<List<string>> UnendedAsync() => Store.QueryAsync<string>("SELECT id FROM crewroster_jobs WHERE ended_at IS NULL");

    /// <summary>Leaves the replica under SIGSTOP in a job's first attempt, so that what comes next is sure to hit one.</summary>
    private async Task<JobRow> FreezeInAJobAsync(ServerProcess replica)
    {
        const string Young = """
            SELECT id, attempts FROM crewroster_jobs
            WHERE state = 'running' AND attempts = 1 AND progress IS NULL AND worker LIKE @worker
            """;
        var values = new { worker = $"%:{replica.Id}" };
        JobRow? held = null;
        await Patience.UntilAsync(async () =>
        {
            if ((await Store.QueryAsync<JobRow>(Young, values)).Count > 0)
            {
                replica.Signal(ServerProcess.Sigstop);
                held = (await Store.QueryAsync<JobRow>(Young, values)).FirstOrDefault();
                replica.Signal(held is null ? ServerProcess.Sigcont : ServerProcess.Sigstop);
            }

            return held is not null;
        });
        return held!;
    }
}
