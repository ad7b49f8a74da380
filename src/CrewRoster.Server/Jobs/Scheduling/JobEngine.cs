using System.Data.Common;
using CrewRoster.Server.Jobs.Storage;
using Quartz;

namespace CrewRoster.Server.Jobs.Scheduling;

/// <summary>Opens the database before the server listens, runs Quartz while it does, and stops Quartz at the signal.</summary>
internal sealed class JobEngine(
    JobOptions options,
    JobDatabase database,
    ISchedulerFactory schedulers,
    JobJanitor janitor,
    IHostApplicationLifetime lifetime,
    ILogger<JobEngine> logger) : IHostedLifecycleService
{
    private static readonly TimeSpan TimeToHandBack = TimeSpan.FromSeconds(10);

    private IScheduler? scheduler;
    private Task running = Task.CompletedTask;

    /// <summary>False when the default file could not be had. The server's log says why.</summary>
    public bool IsOpen => scheduler is not null;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            await Open(cancellationToken);
            logger.StoreOpened(database.Description);
        }
        catch (JobDatabaseException refusal) when (options.Database is null && refusal is not NewerSchemaException)
        {
            // Nobody asked for this file, so a second server on the machine, or one with no home, still solves.
            logger.RunningWithoutJobs(refusal.Message);
        }
    }

    // Not sooner: a server that then failed to listen would count as the death of every job that it had taken.
    public async Task StartedAsync(CancellationToken cancellationToken)
    {
        if (scheduler is not null)
        {
            await scheduler.Start(cancellationToken);
            running = Task.WhenAll(janitor.Run(lifetime.ApplicationStopping), ShutDownAtSignal(scheduler));
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.WhenAny(running, Task.Delay(TimeToHandBack, cancellationToken));

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task Open(CancellationToken token)
    {
        try
        {
            await database.SetUp(CreateTables, token);
        }
        catch (Exception error)
            when (JobDatabase.IsOutage(error) || error is IOException or UnauthorizedAccessException or SchedulerException)
        {
            throw new JobDatabaseException(
                $"Cannot use {database.Description} for jobs: {error.GetBaseException().Message.TrimEnd('.')}. Check Jobs:Database.");
        }

        async Task CreateTables(DbConnection connection)
        {
            await Schema.Migrate(connection, Schema.Migrations);
            scheduler = await schedulers.GetScheduler(token);
        }
    }

    private async Task ShutDownAtSignal(IScheduler started)
    {
        await Task.Delay(Timeout.Infinite, lifetime.ApplicationStopping)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        using var patience = new CancellationTokenSource(TimeToHandBack);
        await started.Shutdown(waitForJobsToComplete: true, patience.Token);
    }
}
