using System.Threading.Channels;
using Quartz;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>
/// Our jobs as Quartz sees them. A job is handed over only when its turn has come, as a Quartz job named by its id, with
/// one trigger and no data. From then on Quartz fires it, and fires it again if its replica dies or stops.
/// </summary>
internal sealed class JobQueue(ISchedulerFactory schedulers)
{
    // Both names are stored with every job, so they never change. The type's is an alias, which leaves the class free to move.
    public const string SchedulerName = "crewroster";
    public const string StoredJobType = "crewroster.solve.v1";

    /// <summary>For this long, a trigger is left to the replica that made it.</summary>
    private static readonly TimeSpan TimeToFire = TimeSpan.FromSeconds(2);

    private readonly Channel<bool> changes = Channel.CreateBounded<bool>(1);

    /// <summary>False when Quartz has the job already.</summary>
    public async Task<bool> TrySchedule(string id, bool replace = false)
    {
        var detail = JobBuilder.Create().OfType(new JobType(StoredJobType)).WithIdentity(id).RequestRecovery().Build();
        var trigger = TriggerBuilder.Create()
            .WithIdentity(id)
            .StartNow()
            .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires))
            .Build();
        try
        {
            await (await schedulers.GetScheduler()).ScheduleJob(detail, trigger, replace ? ScheduleJobOptions.Replacing : default);
            return true;
        }
        catch (ObjectAlreadyExistsException)
        {
            return false;
        }
    }

    public async Task Remove(string id, CancellationToken token) =>
        await (await schedulers.GetScheduler(token)).DeleteJob(new JobKey(id), token);

    /// <summary>The jobs that have been handed over, and the one of them, if any, that waits for a replica to fire it.</summary>
    public async Task<(HashSet<string> All, string? Waiting)> Scheduled(CancellationToken token)
    {
        var triggers = await Triggers(token);
        var overdue = DateTimeOffset.UtcNow - TimeToFire;
        var waiting = triggers
            .Where(trigger => trigger.State == TriggerState.Normal)
            .Where(trigger => trigger.NextFireTimeUtc < overdue || trigger.Key.Group == SchedulerConstants.DefaultRecoveryGroup)
            .MinBy(trigger => trigger.NextFireTimeUtc);
        return ([.. triggers.Select(trigger => trigger.JobKey.Name)], waiting?.JobKey.Name);
    }

    /// <summary>Of the running jobs and those handed over, the ones that Quartz neither runs nor will fire. It is no snapshot.</summary>
    public async Task<IEnumerable<string>> Stranded(IEnumerable<string> running, CancellationToken token)
    {
        var scheduler = await schedulers.GetScheduler(token);
        var known = await scheduler.QueryJobs(new() { Take = PagedQuery.All }, token);
        var live = (await Triggers(token)).Where(trigger => trigger.State is TriggerState.Normal or TriggerState.Executing);
        var firing = await scheduler.QueryFireInstances(new() { Take = PagedQuery.All }, token);
        return running.Union(known.Items.Select(job => job.Key.Name))
            .Except(live.Select(trigger => trigger.JobKey.Name))
            .Except(firing.Items.Select(instance => instance.JobKey?.Name ?? ""));
    }

    /// <summary>Says that this replica has stored or finished a job, which saves waiting for the next poll.</summary>
    public void Changed() => changes.Writer.TryWrite(true);

    public async Task Change(CancellationToken token) => await changes.Reader.ReadAsync(token);

    private async Task<IReadOnlyList<TriggerHeader>> Triggers(CancellationToken token) =>
        (await (await schedulers.GetScheduler(token)).QueryTriggers(new() { Take = PagedQuery.All }, token)).Items;
}
