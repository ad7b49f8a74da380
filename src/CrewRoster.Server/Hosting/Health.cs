using CrewRoster.V1;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace CrewRoster.Server.Hosting;

/// <summary>The gRPC health service. A busy server is ready; a stopping one is alive but not ready.</summary>
internal static class Health
{
    public const string NotStoppingCheck = "not stopping";

    private const string Alive = "alive";

    public static void AddHealth(this WebApplicationBuilder builder)
    {
        List<string> ready = ["", "readiness", RosterService.Descriptor.FullName, SheetService.Descriptor.FullName];
        if (builder.Configuration.GetValue("Jobs:Enabled", true))
        {
            ready.Add(JobService.Descriptor.FullName);
        }

        builder.Services
            .AddSingleton<StartingWork>()
            .AddGrpcHealthChecks(health =>
            {
                health.Services.Clear();
                health.Services.Map("liveness", check => check.Name == Alive);
                ready.ForEach(name => health.Services.Map(name, _ => true));
            })
            .AddCheck(Alive, () => HealthCheckResult.Healthy())
            .AddCheck<StartingWork>("started")
            .AddCheck<NotStopping>(NotStoppingCheck);
    }

    private sealed class NotStopping(IHostApplicationLifetime lifetime) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken) =>
            Task.FromResult(lifetime.ApplicationStopping.IsCancellationRequested
                ? HealthCheckResult.Unhealthy("The server is stopping.")
                : HealthCheckResult.Healthy());
    }
}
