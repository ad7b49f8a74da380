using System.Data.Common;
using System.Threading.Channels;
using CrewRoster.Server.Jobs.Storage;
using Quartz;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>Our jobs as Quartz sees them: each is a Quartz job named by its id, with one trigger and no data.</summary>
internal sealed class JobQueue(ISchedulerFactory schedulers, JobDatabase database)
{
    // Both names are stored with every job, so they never change. The type's is an alias, which leaves the class free to move.
    public const string SchedulerName = "crewroster";
    public const string StoredJobType = "crewroster.solve.v1";

    private const string SubmissionInTicks = "(SELECT @epoch + 10 * created_at FROM crewroster_jobs WHERE id = job_name)";

    private readonly Channel<bool> arrivals = Channel.CreateBounded<bool>(1);

    /// <summary>Commits the transaction that holds the job's row, with the job scheduled in it where that is possible.</summary>
    public async Task CommitWith(JobRow job, DbTransaction transaction)
    {
        if (database.SharesTransactions)
        {
            var scheduler = await schedulers.GetScheduler();
            using (scheduler.EnlistTransaction(transaction))
            {
                await Schedule(job);
                await transaction.CommitAsync();
            }
        }
        else
        {
            await transaction.CommitAsync();
            try
            {
                await Schedule(job);
            }
            catch (SchedulerException)
            {
                // The row is what counts. The janitor schedules it, now or after the next start, if it has not already.
            }
        }

        arrivals.Writer.TryWrite(true);
    }

    /// <summary>Puts a job in line by the time of its submission.</summary>
    public async Task Schedule(JobRow job, bool replace = false)
    {
        var detail = JobBuilder.Create().OfType(new JobType(StoredJobType)).WithIdentity(job.Id).RequestRecovery().Build();
        var trigger = TriggerBuilder.Create()
            .WithIdentity(job.Id)
            .StartAt(StoredTime.ToTime(job.CreatedAt))
            .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires))
            .Build();
        await (await schedulers.GetScheduler()).ScheduleJob(detail, trigger, replace ? ScheduleJobOptions.Replacing : default);
    }

    public async Task Remove(string id, CancellationToken token) =>
        await (await schedulers.GetScheduler(token)).DeleteJob(new JobKey(id), token);

    /// <summary>The threads wanted by the job that Quartz would fire next, or null when none waits.</summary>
    public async Task<int?> ThreadsOfNext(CancellationToken token) => (await database.Query<int?>(
        """
        SELECT COALESCE((SELECT threads FROM crewroster_jobs WHERE id = job_name), 1) FROM qrtz_triggers
        WHERE sched_name = @SchedulerName AND trigger_state = 'WAITING' ORDER BY next_fire_time LIMIT 1
        """,
        new { SchedulerName }, token)).SingleOrDefault();

    /// <summary>
    /// Quartz puts a recovered job in line by the time that it last started, which may be behind the whole backlog. This moves
    /// it up to its submission, however long ago. Rescheduling through the API could not tell whether it had fired meanwhile.
    /// </summary>
    public Task RestorePlaces(CancellationToken token) => database.Execute(
        $"""
        UPDATE qrtz_triggers SET next_fire_time = {SubmissionInTicks}, start_time = {SubmissionInTicks}, misfire_instr = @never
        WHERE sched_name = @SchedulerName AND trigger_group = @DefaultRecoveryGroup AND trigger_state = 'WAITING'
          AND misfire_instr <> @never AND {SubmissionInTicks} IS NOT NULL
        """,
        new
        {
            SchedulerName,
            SchedulerConstants.DefaultRecoveryGroup,
            epoch = DateTimeOffset.UnixEpoch.Ticks,
            never = (int)SimpleTriggerMisfireInstruction.IgnoreMisfires,
        },
        token);

    /// <summary>Jobs that have not ended, yet that Quartz will never fire. One statement, so that it sees one moment.</summary>
    public Task<List<JobRow>> Orphans(long submittedBefore, CancellationToken token) => database.Query<JobRow>(
        """
        SELECT id, created_at FROM crewroster_jobs
        WHERE ended_at IS NULL AND created_at < @submittedBefore
          AND NOT EXISTS (SELECT 1 FROM qrtz_triggers
                          WHERE sched_name = @SchedulerName AND job_name = id AND trigger_state = 'WAITING')
          AND NOT EXISTS (SELECT 1 FROM qrtz_fired_triggers fired
                          WHERE sched_name = @SchedulerName AND (fired.job_name = id OR fired.trigger_name IN
                              (SELECT trigger_name FROM qrtz_triggers t WHERE sched_name = @SchedulerName AND t.job_name = id)))
        """,
        new { SchedulerName, submittedBefore }, token);

    /// <summary>Completes when this replica has stored a job, which saves waiting for the next poll.</summary>
    public async Task Arrival(CancellationToken token) => await arrivals.Reader.ReadAsync(token);
}
