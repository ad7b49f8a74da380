using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Jobs;

/// <summary>One server after another on the same SQLite file.</summary>
public sealed class RecoveryTests : IDisposable
{
    private readonly TestStore store = TestStore.Sqlite();

    [Fact]
    public async Task Jobs_survive_sigkill_and_the_running_one_resumes()
    {
        await using var killed = await store.StartProcessAsync();
        var before = new JobClient(killed.Channel);
        var done = await before.EndedAsync((await before.SubmitAsync(Requests.Solve())).Id);
        var running = await before.StartEndlessAsync();
        var queued = await before.SubmitAsync(Requests.Solve(), "last");
        killed.Signal(ServerProcess.Sigkill);
        await killed.WaitForExitAsync();

        await using var server = await store.StartServerAsync();
        var after = new JobClient(server.Channel);

        await after.UntilAsync(running.Id, job => job.Attempts == 2);
        var resumed = (await after.CancelAsync(running.Id)).Result;
        Assert.InRange(resumed.Evaluation.Penalty, 0, running.Progress.BestPenalty);
        Assert.True(resumed.SolveTime.ToTimeSpan() >= running.Progress.Elapsed.ToTimeSpan());
        Assert.Equal(done, await after.GetAsync(done.Id));
        Assert.Equal(queued.Id, (await after.SubmitAsync(Requests.Solve(), "last")).Id);
        Assert.Equal(JobState.Succeeded, (await after.EndedAsync(queued.Id)).State);
    }

    [Fact]
    public async Task A_job_fails_when_its_worker_has_died_three_times()
    {
        var id = "";
        for (var attempt = 1; attempt <= 3; attempt++)
        {
            await using var doomed = await store.StartProcessAsync();
            var jobs = new JobClient(doomed.Channel);
            id = (await jobs.SubmitAsync(Requests.Endless(), "deadly")).Id;
            await jobs.UntilAsync(id, job => job.Attempts == attempt && job.Progress is not null);
            doomed.Signal(ServerProcess.Sigkill);
        }

        await using var server = await store.StartServerAsync();

        var failed = await new JobClient(server.Channel).EndedAsync(id);
        Assert.Equal((JobState.Failed, 3, null), (failed.State, failed.Attempts, failed.Result));
        Assert.Contains("worker died 3 times", failed.Error);
        Assert.Equal(40, failed.Progress.BestRoster.Entries.Count);
    }

    [Fact]
    public async Task A_job_is_handed_back_any_number_of_times()
    {
        for (var attempt = 1; attempt <= 4; attempt++)
        {
            string id;
            await using (var server = await store.StartServerAsync())
            {
                var jobs = new JobClient(server.Channel);
                id = (await jobs.SubmitAsync(Requests.Endless(), "patient")).Id;
                await jobs.UntilAsync(id, job => job.Attempts == attempt);
            }

            var row = await store.RowAsync(id);
            Assert.Equal((JobState.Queued, 0), (row.State, row.Deaths));
            Assert.Equal([id], await store.QueryAsync<string>("SELECT job_name FROM qrtz_triggers WHERE trigger_state = 'WAITING'"));
        }
    }

    [Fact]
    public async Task A_resumed_job_has_only_the_time_that_was_left()
    {
        var id = await LeaveHandedBackAsync();
        var progress = (await store.RowAsync(id)).ReadProgress()!;
        progress.Elapsed = (TimeSpan.FromMinutes(10) - TimeSpan.FromMilliseconds(200)).ToDuration();
        await store.Database.Execute("UPDATE crewroster_jobs SET progress = @bytes", new { bytes = progress.ToByteArray() }, default);

        await using var server = await store.StartServerAsync();

        var result = (await new JobClient(server.Channel).EndedAsync(id)).Result;
        Assert.Equal(StopReason.TimeLimit, result.StopReason);
        Assert.InRange(result.SolveTime.ToTimeSpan().TotalMinutes, 9.99, 11);
        Assert.InRange(result.Evaluation.Penalty, 0, progress.BestPenalty);
    }

    [Fact]
    public async Task A_cancel_that_its_server_did_not_live_to_finish_still_holds()
    {
        var id = await LeaveHandedBackAsync();
        await store.ExecuteAsync("UPDATE crewroster_jobs SET cancel_requested = TRUE");

        await using var server = await store.StartServerAsync();

        var ended = await new JobClient(server.Channel).EndedAsync(id);
        Assert.Equal((JobState.Cancelled, 1, 1), (ended.State, ended.Attempts, ended.Result.Threads));
        Assert.Equal((ended.Progress.BestRoster, ended.Progress.BestPenalty), (ended.Result.Roster, ended.Result.Evaluation.Penalty));
    }

    [Fact]
    public async Task A_recovered_job_regains_its_place_ahead_of_later_ones()
    {
        string earlier, later;
        await using (var server = await store.StartServerAsync())
        {
            var jobs = new JobClient(server.Channel);
            using (server.Services.GetRequiredService<SolvePool>().TryAcquire(1))
            {
                earlier = (await jobs.SubmitAsync(Requests.Endless())).Id;
                later = (await jobs.SubmitAsync(Requests.Endless())).Id;
            }

            await jobs.UntilAsync(earlier, job => job.State == JobState.Running);
        }

        await using var next = await store.StartServerAsync();

        await new JobClient(next.Channel).UntilAsync(earlier, job => job.Attempts == 2);
        Assert.Equal(0, (await store.RowAsync(later)).Attempts);
    }

    [Fact]
    public async Task A_stored_request_that_this_release_refuses_fails_with_the_reason()
    {
        var id = await LeaveHandedBackAsync();
        await store.ExecuteAsync("UPDATE crewroster_jobs SET request = x''");

        await using var server = await store.StartServerAsync();

        var ended = await new JobClient(server.Channel).EndedAsync(id);
        Assert.Equal(JobState.Failed, ended.State);
        Assert.Contains("refuses the request: duties", ended.Error);
    }

    [Theory]
    [InlineData("DELETE FROM qrtz_simple_triggers; DELETE FROM qrtz_triggers; DELETE FROM qrtz_job_details")]
    [InlineData("DELETE FROM qrtz_simple_triggers; DELETE FROM qrtz_triggers; UPDATE crewroster_jobs SET state = 'running'")]
    [InlineData("UPDATE qrtz_triggers SET trigger_state = 'ERROR'")]
    public async Task A_job_that_Quartz_would_never_fire_is_queued_again(string damage)
    {
        var id = await LeaveHandedBackAsync();
        await store.ExecuteAsync(damage);

        await using var server = await store.StartServerAsync();

        Assert.Equal(JobState.Running, (await new JobClient(server.Channel).UntilAsync(id, job => job.Attempts == 2)).State);
    }

    public void Dispose() => store.Dispose();

    private async Task<string> LeaveHandedBackAsync()
    {
        await using var server = await store.StartServerAsync();
        return (await new JobClient(server.Channel).StartEndlessAsync(Requests.Endless(threads: 4))).Id;
    }
}
