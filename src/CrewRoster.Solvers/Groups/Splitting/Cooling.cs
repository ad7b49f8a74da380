namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// The rounds of an annealing. They grow, so that a fair roster comes early and nearly all the time still goes to long
/// ones. Unless the search must be repeatable, the last is timed to end with the time limit.
/// </summary>
internal sealed class Cooling(int duties, StopRules stop, bool repeatable)
{
    public const int MovesInAStep = 4096;

    // The lengths of rounds, in moves for each duty.
    private const long First = 1000;
    private const long Most = 150_000;
    private const long Growth = 10;

    private long _length = 1 + (First * duties / MovesInAStep);
    private long _steps;
    private TimeSpan _began = stop.Elapsed;
    private bool _isLast;

    /// <summary>The share of the round that is done.</summary>
    public double Done
    {
        get
        {
            var byClock = repeatable ? 0 : 1 - (stop.Left / (stop.Elapsed - _began + stop.Left + TimeSpan.FromTicks(1)));
            return _isLast ? byClock : Math.Max(byClock, (double)_steps / _length);
        }
    }

    /// <summary>Counts a step. Whether it ended a round.</summary>
    public bool Advance()
    {
        if (++_steps < _length || _isLast)
        {
            return false;
        }

        var next = Math.Min(Growth * _length, Most * duties / MovesInAStep);
        _isLast = !repeatable && stop.Left < (stop.Elapsed - _began) * next / _length * 2.5;
        (_length, _steps, _began) = (next, 0, stop.Elapsed);
        return true;
    }
}
