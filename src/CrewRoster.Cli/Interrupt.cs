using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CrewRoster.Cli;

/// <summary>The first Ctrl-C or SIGTERM asks the command to finish with what it has. A later one ends the process.</summary>
internal sealed class Interrupt : IDisposable
{
    // Launchers such as `dotnet run` and `timeout` pass on a signal that the process group has already had.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source = new();
    private readonly Action _beforeAbort;
    private readonly PosixSignalRegistration[] _registrations;
    private long _firstAt;

    public Interrupt(Action beforeAbort)
    {
        _beforeAbort = beforeAbort;
        _registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        ];
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        // The source holds no timer, and a handler that is already running may still use it.
        Array.ForEach(_registrations, registration => registration.Dispose());
    }

    private void OnSignal(PosixSignalContext context)
    {
        var firstAt = Interlocked.CompareExchange(ref _firstAt, Stopwatch.GetTimestamp(), 0);
        if (firstAt != 0 && Stopwatch.GetElapsedTime(firstAt) > Echo)
        {
            _beforeAbort();
            return;
        }

        context.Cancel = true;
        _ = _source.CancelAsync();
    }
}
