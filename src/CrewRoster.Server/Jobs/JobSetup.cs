using CrewRoster.Server.Jobs.Calls;
using CrewRoster.Server.Jobs.Running;
using CrewRoster.Server.Jobs.Scheduling;
using CrewRoster.Server.Jobs.Storage;
using Quartz;

namespace CrewRoster.Server.Jobs;

internal static class JobSetup
{
    public static void AddJobs(this WebApplicationBuilder builder)
    {
        var options = JobOptions.Read(builder.Configuration);
        builder.Services.AddSingleton(options);
        if (options.Enabled)
        {
            AddServices(builder.Services, JobDatabase.From(options.Database));
        }
    }

    public static void MapJobs(this WebApplication app)
    {
        if (app.Services.GetRequiredService<JobOptions>().Enabled)
        {
            app.MapGrpcService<JobGrpcService>();
        }
    }

    private static void AddServices(IServiceCollection services, JobDatabase database)
    {
        services
            .AddSingleton(_ => database) // Through a factory, so that the container disposes it.
            .AddSingleton<JobTable>()
            .AddSingleton<JobTransitions>()
            .AddSingleton<JobMetrics>()
            .AddSingleton<JobQueue>()
            .AddSingleton<JobTurns>()
            .AddSingleton<JobDispatcher>()
            .AddSingleton<JobSubmitter>()
            .AddSingleton<JobCanceller>()
            .AddSingleton<JobEnder>()
            .AddSingleton<JobSearch>()
            .AddSingleton<JobJanitor>()
            .AddSingleton<JobEngine>()
            .AddHostedService(provider => provider.GetRequiredService<JobEngine>())
            .AddQuartz(quartz => Configure(quartz, database));
    }

    private static void Configure(IQuartzBuilder quartz, JobDatabase database)
    {
        quartz.UseThreadPool<LeasingThreadPool>();
        quartz.UseTypeLoader(types => types.Map(JobQueue.StoredJobType, typeof(JobAttempt)));
        quartz.AddJobType<JobAttempt>();
        quartz.ConfigureScheduler(scheduler =>
        {
            scheduler.InstanceName = JobQueue.SchedulerName;
            scheduler.IdleWaitTime = TimeSpan.FromSeconds(1);
            scheduler.MaxBatchSize = 1;
            scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always;
            scheduler.PropagateTraceContext = false; // Our row carries it, to be the parent rather than a link.
        });
        database.Configure(quartz, store => store.ProvisionSchema().ConfigureStore(options =>
        {
            options.RecoverFiringsCancelledByShutdown = true;
            options.DbRetryInterval = TimeSpan.FromSeconds(1);

            // A "misfired" trigger waits for a slow handler and loses its place, and here waiting long is normal.
            options.MisfireThreshold = TimeSpan.FromDays(30);
            options.MisfireHandlerFrequency = TimeSpan.FromMinutes(1);
        }));
    }
}
