using System.Diagnostics;
using CrewRoster.Server.Jobs.Scheduling;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Jobs;

[Collection(PostgresServer.Collection)]
public sealed class JobTelemetryTests(PostgresServer postgres)
{
    private const string TraceId = "0af7651916cd43dd8448eb211c80319c";

    [SkippableFact]
    public async Task One_trace_leads_from_the_submit_to_the_search_on_another_replica()
    {
        using var store = await postgres.NewStoreAsync();
        await using var near = await OtlpReceiver.StartAsync();
        await using var far = await OtlpReceiver.StartAsync();
        await using var door = await ServerProcess.StartAsync(store.Args(), near.Environment);
        var jobs = new JobClient(door.Channel);
        await jobs.StartEndlessAsync();
        await using var worker = await ServerProcess.StartAsync(store.Args(), far.Environment);

        var traced = new Metadata { { "traceparent", $"00-{TraceId}-b7ad6b7169203331-01" } };
        var job = await jobs.Raw.SubmitJobAsync(new() { Request = Requests.Solve() }, traced, Patience.Deadline);

        await Patience.UntilAsync(() => near.Spans.Any(span => span.TraceId == TraceId) && far.Spans.Any(span => span.Name == "job"));
        var submit = near.Spans.Single(span => span.TraceId == TraceId);
        var spans = far.Spans.Where(span => span.TraceId == TraceId).ToLookup(span => span.Name);
        Assert.Equal(submit.SpanId, spans["queue wait"].Single().ParentId);
        Assert.Equal(submit.SpanId, spans["job"].Single().ParentId);
        Assert.Equal(spans["job"].Single().SpanId, spans["search"].Single().ParentId);

        await Patience.UntilAsync(() => near.MetricNames.IsSupersetOf(["crewroster.jobs.submitted", "crewroster.jobs.backlog"])
            && far.MetricNames.IsSupersetOf(["crewroster.jobs.ended", "crewroster.queue.wait"]));
        var said = near.Text + far.Text + door.Output + worker.Output;
        Assert.Contains(job.Id, far.Text);
        Assert.DoesNotContain(postgres.Password, said);
        Assert.DoesNotContain("duty-", said);
    }

    // A stop cancels whatever the scheduler is doing, at any point of its transaction.
    [SkippableFact]
    public async Task A_cancelled_transaction_is_not_logged_as_an_error()
    {
        using var store = await postgres.NewStoreAsync();
        await using var server = await store.StartServerAsync();
        var (queue, cancelled) = (server.Services.GetRequiredService<JobQueue>(), 0);
        for (var microseconds = 0; microseconds < 3000; microseconds += 50)
        {
            using var stop = new CancellationTokenSource();
            var (removal, begun) = (queue.Remove("none", stop.Token), Stopwatch.GetTimestamp());
            SpinWait.SpinUntil(() => Stopwatch.GetElapsedTime(begun).TotalMicroseconds >= microseconds);
            await stop.CancelAsync();
            cancelled += await Record.ExceptionAsync(() => removal) is null ? 0 : 1;
        }

        Assert.NotEqual(0, cancelled);
        Assert.Empty(server.Logs.UnexpectedErrors);
    }
}
