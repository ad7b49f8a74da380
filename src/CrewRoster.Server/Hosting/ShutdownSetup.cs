namespace CrewRoster.Server.Hosting;

internal static class ShutdownSetup
{
    /// <summary>How long the port stays open after the signal. With none, late callers find it closed and get no reason.</summary>
    private static readonly TimeSpan DefaultDelay = TimeSpan.FromSeconds(1);

    /// <summary>With the default delay, a stop fits in Kubernetes' 30 s and leaves time for a preStop hook.</summary>
    private static readonly TimeSpan LongestStopAfterDelay = TimeSpan.FromSeconds(15);

    public static void AddGracefulShutdown(this WebApplicationBuilder builder)
    {
        var given = new Settings(builder.Configuration, "Shutdown", "Delay").TryRead(
            "Delay", "a time from 00:00:00 to 00:05:00", time => time.TotalMinutes is >= 0 and <= 5, out TimeSpan delay);
        delay = given ? delay : DefaultDelay;

        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = delay + LongestStopAfterDelay);
        builder.Services.AddSingleton(services => ActivatorUtilities.CreateInstance<GracefulShutdown>(services, delay));
        builder.Services.AddHostedService(services => services.GetRequiredService<GracefulShutdown>());
    }

    public static void UseShutdownCutoff(this WebApplication app)
    {
        var cutoff = app.Services.GetRequiredService<GracefulShutdown>().Cutoff;
        app.Use(async (context, next) =>
        {
            await using var cut = cutoff.Register(context.Abort);
            await next(context);
        });
    }
}
