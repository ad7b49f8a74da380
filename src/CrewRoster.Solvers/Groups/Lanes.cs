using System.Runtime.ExceptionServices;

namespace CrewRoster.Solvers.Groups;

/// <summary>Works side by side on threads of its own, since long searches would starve the thread pool.</summary>
internal static class Lanes
{
    /// <summary>The caller's thread is lane 0. A lane's failure is thrown once all have ended.</summary>
    public static void Run(int lanes, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        void Guarded(int lane)
        {
            try
            {
                work(lane);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }

        var others = Enumerable.Range(1, lanes - 1).Select(lane => new Thread(() => Guarded(lane)) { IsBackground = true, Name = "Lane" }).ToList();
        others.ForEach(thread => thread.Start());
        Guarded(0);
        others.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
