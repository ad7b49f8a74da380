using System.Runtime.ExceptionServices;

namespace CrewRoster.Solvers.Genetic.Support;

/// <summary>Runs one piece of work on several dedicated threads at once. The caller is worker 0.</summary>
internal sealed class WorkerTeam : IDisposable
{
    private readonly Action<int> _work;
    private readonly Barrier _barrier;
    private readonly Thread[] _threads;
    private ExceptionDispatchInfo? _failure;
    private bool _disposed;

    public WorkerTeam(int size, Action<int> work)
    {
        _work = work;
        _barrier = new Barrier(size);
        _threads = [.. Enumerable.Range(1, size - 1).Select(Start)];
    }

    public void Run()
    {
        _barrier.SignalAndWait();
        Work(0);
        _barrier.SignalAndWait();
        _failure?.Throw();
    }

    public void Dispose()
    {
        if (_disposed)
        {
            return;
        }

        _disposed = true;
        _barrier.SignalAndWait();
        Array.ForEach(_threads, thread => thread.Join());
        _barrier.Dispose();
    }

    private Thread Start(int worker)
    {
        var thread = new Thread(() =>
        {
            for (_barrier.SignalAndWait(); !_disposed; _barrier.SignalAndWait())
            {
                Work(worker);
                _barrier.SignalAndWait();
            }
        })
        { IsBackground = true, Name = "Genetic search" };
        thread.Start();
        return thread;
    }

    private void Work(int worker)
    {
        try
        {
            _work(worker);
        }
        catch (Exception failure)
        {
            // Unhandled on a worker, it would end the whole process.
            _failure = ExceptionDispatchInfo.Capture(failure);
        }
    }
}
