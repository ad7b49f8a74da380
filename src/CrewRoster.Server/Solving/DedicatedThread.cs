namespace CrewRoster.Server.Solving;

/// <summary>Keeps long computations off .NET's thread pool, which must stay free to answer probes.</summary>
internal static class DedicatedThread
{
    public static Task<T> RunAsync<T>(string name, Func<T> work) => Task.Factory.StartNew(
        () =>
        {
            Thread.CurrentThread.Name = name;
            return work();
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);
}
