namespace CrewRoster.Solvers.Exact;

/// <summary>
/// Counts a proof's work, in units of roughly a nanosecond, and pauses it at fixed intervals. A pause may run the
/// search, or end the proof by throwing <see cref="OperationCanceledException"/>. No clock is read, so runs repeat.
/// </summary>
internal sealed class Pace(Action<long> pause)
{
    private const long Interval = 500_000;

    private long _nextPause = Interval;

    public long Spent { get; private set; }

    public void Spend(long work)
    {
        Spent += work;
        if (Spent >= _nextPause)
        {
            Pause();
        }
    }

    public void Pause()
    {
        _nextPause = Spent + Interval;
        pause(Spent);
    }
}
