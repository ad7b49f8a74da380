using CrewRoster.Server.Telemetry;

namespace CrewRoster.Server.Solving;

internal static class SolvingSetup
{
    public static void AddSolving(this WebApplicationBuilder builder) => builder.Services
        .AddSingleton(PoolOptions.Read(builder.Configuration))
        .AddSingleton<SolvePool>()
        .AddSingleton<SolveRunner>()
        .AddSingleton<SolveStreamer>()
        .AddSingleton<CallWorkers>()
        .AddSingleton<ServerMetrics>();
}
