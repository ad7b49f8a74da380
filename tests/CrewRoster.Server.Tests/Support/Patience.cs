namespace CrewRoster.Server.Tests.Support;

/// <summary>Time-outs for every wait, long enough for a loaded machine.</summary>
internal static class Patience
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    public static DateTime Deadline => DateTime.UtcNow + Limit;

    public static Task InTime(this Task task) => task.WaitAsync(Limit);

    public static Task<T> InTime<T>(this Task<T> task) => task.WaitAsync(Limit);

    public static Task UntilAsync(Func<bool> holds) => UntilAsync(() => Task.FromResult(holds()));

    /// <summary>Waits for a state that gives no signal of its own.</summary>
    public static async Task UntilAsync(Func<Task<bool>> holds)
    {
        var deadline = Deadline;
        while (!await holds().InTime())
        {
            if (DateTime.UtcNow > deadline)
            {
                throw new TimeoutException($"The awaited state did not come about within {Limit.TotalSeconds} s.");
            }

            await Task.Delay(10);
        }
    }
}
