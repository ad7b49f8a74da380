using CrewRoster.Server.Jobs.Storage;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>Deletes expired jobs, mends the queue and counts the backlog. Every replica does so; none needs to lead.</summary>
internal sealed class JobJanitor(JobOptions options, JobTable table, JobQueue queue, JobMetrics metrics, ILogger<JobJanitor> logger)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    public async Task Run(CancellationToken stop)
    {
        await Task.Yield();
        var available = true;
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await Tidy(stop);
                if (!available)
                {
                    available = true;
                    logger.StoreAvailable();
                }
            }
            catch (Exception error) when (JobDatabase.IsOutage(error))
            {
                metrics.SetBacklog(null);
                if (available)
                {
                    available = false;
                    logger.StoreUnavailable(error);
                }
            }
            catch (Exception error) when (!stop.IsCancellationRequested)
            {
                logger.TidyingFailed(error);
            }

            await Task.Delay(Interval, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task Tidy(CancellationToken token)
    {
        var now = StoredTime.Now;
        metrics.SetBacklog(await table.Backlog(token));
        await table.DeleteEndedBefore(now - (long)options.Retention.TotalMicroseconds, token);
        await queue.RestorePlaces(token);

        // On SQLite a row is committed before it is scheduled, so the newest are left to their submitters.
        foreach (var orphan in await queue.Orphans(now - (long)Interval.TotalMicroseconds, token))
        {
            await queue.Schedule(orphan, replace: true);
            logger.OrphanQueued(orphan.Id);
        }
    }
}
