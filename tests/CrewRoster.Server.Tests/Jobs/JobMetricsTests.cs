using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using CrewRoster.Server.Telemetry;
using CrewRoster.Server.Tests.Jobs.Support;
using CrewRoster.Server.Tests.Support;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;

namespace CrewRoster.Server.Tests.Jobs;

public sealed class JobMetricsTests
{
    [Fact]
    public async Task Metrics_count_the_backlog_and_what_became_of_each_submit()
    {
        using var store = TestStore.Sqlite();
        await using var server = await store.StartServerAsync("--Jobs:MaxBacklogPerCaller=3");
        var figures = new ConcurrentDictionary<string, long>();
        var meter = server.Services.GetRequiredService<ServerMetrics>().Meter;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter == meter && instrument.Name.StartsWith("crewroster.jobs.", StringComparison.Ordinal))
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<int>((gauge, value, tags, _) => figures[Name(gauge, tags)] = value);
        listener.SetMeasurementEventCallback<long>(
            (counter, value, tags, _) => figures.AddOrUpdate(Name(counter, tags), value, (_, sum) => sum + value));
        listener.Start();
        var jobs = new JobClient(server.Channel);

        await jobs.StartEndlessAsync();
        await jobs.CancelAsync((await jobs.SubmitAsync(Requests.Solve())).Id);
        await Task.WhenAll(jobs.SubmitAsync(Requests.Solve()), jobs.SubmitAsync(Requests.Solve()));
        await Assert.ThrowsAsync<RpcException>(() => jobs.SubmitAsync(Requests.Solve()));

        await Patience.UntilAsync(() =>
        {
            listener.RecordObservableInstruments();
            return figures.GetValueOrDefault("backlog queued") == 2;
        });
        Assert.Equal(
            ["backlog queued: 2", "backlog running: 1", "ended cancelled: 1", "refusals: 1", "submitted: 4"],
            figures.Where(figure => figure.Value > 0).Select(figure => $"{figure.Key}: {figure.Value}").Order(StringComparer.Ordinal));
    }

    private static string Name(Instrument instrument, ReadOnlySpan<KeyValuePair<string, object?>> tags) =>
        instrument.Name.Split('.')[^1] + (tags is [var tag] ? $" {tag.Value}" : "");
}
