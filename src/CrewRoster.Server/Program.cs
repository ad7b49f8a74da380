using CrewRoster.Server.Hosting;
using CrewRoster.Server.Solving;

namespace CrewRoster.Server;

internal static class Program
{
    private const int CannotStart = 2;

    private const string Usage = $"""
        The CrewRoster gRPC server. Give each setting as --Key=value, or as the environment variable Key with __ for each colon.

          --urls               Where to listen. Default: {ServerHost.DefaultUrl}
          --Pool:Threads       The most threads that solve at once. Default: the cores available
          --Pool:QueueLength   The most streamed solves that wait. Default: 32
          --Jobs:Database      A SQLite file's path or a PostgreSQL connection string
          --Http:Port          Serve JSON on this port. Default: off
          --Metrics:Port       Serve Prometheus on this port. Default: off

        docs/operations.md lists every setting.
        """;

    private static readonly TimeSpan TimeToFlush = TimeSpan.FromSeconds(3);

    private static async Task<int> Main(string[] args)
    {
        if (args.Any(arg => arg is "--help" or "-h"))
        {
            Console.WriteLine(Usage);
            return 0;
        }

        WebApplication? app = null;
        try
        {
            app = ServerHost.Build(args);
            if (PoolOptions.Read(app.Configuration).WarmUp)
            {
                // A server that could not warm up is only slower at first.
                await ((Task)WarmUp.RunAsync()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                app.Services.GetRequiredService<StartingWork>().AwaitOnceStarted(app.Lifetime);
            }

            await app.StartAsync();
        }
        catch (Exception failure)
        {
            // A stop signal during start-up is no failure.
            var stopped = failure is OperationCanceledException && app?.Lifetime.ApplicationStopping.IsCancellationRequested == true;
            if (!stopped)
            {
                await Console.Error.WriteLineAsync($"The server cannot start: {StartupFailure.Describe(failure)}");
            }

            await FlushAsync(app);
            return stopped ? 0 : CannotStart;
        }

        await app.WaitForShutdownAsync();
        await FlushAsync(app);
        return 0;
    }

    /// <summary>Disposal sends the last logs and spans. A full pipe or a silent collector must not keep the process alive.</summary>
    private static async Task FlushAsync(WebApplication? app)
    {
        if (app is not null)
        {
            await Task.WhenAny(Task.Run(() => app.DisposeAsync().AsTask()), Task.Delay(TimeToFlush));
        }
    }
}
