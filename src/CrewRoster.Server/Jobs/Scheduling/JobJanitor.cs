using CrewRoster.Server.Jobs.Storage;
using CrewRoster.V1;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>Deletes expired jobs, mends the queue and counts the backlog. Every replica does so; none needs to lead.</summary>
internal sealed class JobJanitor(JobOptions options, JobTable table, JobQueue queue, JobMetrics metrics, ILogger<JobJanitor> logger)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private HashSet<(string Id, int Attempts)> suspects = [];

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
        var backlog = await table.Backlog(token);
        metrics.SetBacklog(backlog);
        await table.DeleteEndedBefore(StoredTime.Now - (long)options.Retention.TotalMicroseconds, token);

        // A job that is just starting or ending can look stranded, but not in two rounds running.
        var stranded = await queue.Stranded(backlog.Where(job => job.State == JobState.Running).Select(job => job.Id), token);
        var earlier = suspects;
        suspects = [.. backlog.IntersectBy(stranded, job => job.Id).Select(job => (job.Id, job.Attempts))];
        foreach (var (id, _) in suspects.Intersect(earlier))
        {
            await queue.TrySchedule(id, replace: true);
            logger.OrphanQueued(id);
        }
    }
}
