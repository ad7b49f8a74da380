using System.Diagnostics;
using CrewRoster.Server.Jobs.Running;
using CrewRoster.Server.Jobs.Scheduling;
using CrewRoster.Server.Jobs.Storage;
using CrewRoster.V1;
using Quartz;

namespace CrewRoster.Server.Jobs.Calls;

/// <summary>Cancels a job wherever it runs. The wish is stored first, so it holds even if this call or the worker dies.</summary>
internal sealed class JobCanceller(JobTable table, JobTransitions transitions, JobEnder ender, JobQueue queue)
{
    /// <summary>How long a worker has to answer with its very latest roster, before its last checkpoint is used.</summary>
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromSeconds(3);

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>Returns once the job has ended, or at once if the caller has no such job.</summary>
    public async Task Cancel(string caller, string id, CancellationToken token)
    {
        await transitions.RequestCancel(caller, id, token);
        var clock = Stopwatch.StartNew();
        while (await table.FindStatus(caller, id, token) is { HasEnded: false } status)
        {
            if (status.State == JobState.Running && clock.Elapsed < TimeToAnswer)
            {
                await Task.Delay(PollInterval, token);
            }
            else if (await table.Load(id, token) is { } job && await ender.EndCancelled(job, token))
            {
                await Unschedule(id, token);
            }
        }
    }

    private async Task Unschedule(string id, CancellationToken token)
    {
        try
        {
            await queue.Remove(id, token);
        }
        catch (SchedulerException)
        {
            // The job has ended all the same. Its firing will find that out and do nothing.
        }
    }
}
