using CrewRoster.Server.Solving;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using CrewRoster.V1;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Jobs;

public sealed class SharedPoolTests : IDisposable
{
    private readonly TestStore store = TestStore.Sqlite();

    [Fact]
    public async Task Jobs_and_streams_take_turns_in_one_line()
    {
        await using var server = await store.StartServerAsync("--Pool:Threads=2");
        var pool = server.Services.GetRequiredService<SolvePool>();
        var jobs = new JobClient(server.Channel);
        using var held = pool.TryAcquire(1);
        var job = await jobs.SubmitAsync(Requests.Endless(threads: 5));
        await Patience.UntilAsync(() => pool.FreeThreads == 0);

        using var stream = server.Rosters.Solve(Requests.Solve(), jobs.Options);
        Assert.True(await stream.ResponseStream.MoveNext());
        Assert.Equal(2, stream.ResponseStream.Current.Queued.Position);
        Assert.Equal(JobState.Queued, (await jobs.GetAsync(job.Id)).State);

        held!.Dispose();
        await jobs.UntilAsync(job.Id, now => now.Progress is not null);
        Assert.Equal((2, 1), (pool.BusyThreads, pool.QueueDepth));
        Assert.Equal(2, (await jobs.CancelAsync(job.Id)).Result.Threads);
        Assert.NotNull((await stream.ResponseStream.ReadAllAsync().LastAsync()).Result);
        await Patience.UntilAsync(() => pool.BusyThreads == 0);
    }

    [Fact]
    public async Task Jobs_start_in_the_order_of_their_submission()
    {
        await using var server = await store.StartServerAsync();
        var jobs = new JobClient(server.Channel);
        var ids = new List<string>();
        using (server.Services.GetRequiredService<SolvePool>().TryAcquire(1))
        {
            while (ids.Count < 5)
            {
                ids.Add((await jobs.SubmitAsync(Requests.Solve())).Id);
            }
        }

        await Task.WhenAll(ids.Select(jobs.EndedAsync));

        var starts = server.Logs.Text.Split('\n').Where(line => line.Contains("starts attempt", StringComparison.Ordinal));
        Assert.Equal(ids, starts.Select(line => ids.Single(line.Contains)));
    }

    public void Dispose() => store.Dispose();
}
