namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>
/// The cooling schedule: rounds that grow, so that a good grid comes early whenever the search is stopped. Unless the
/// search must be repeatable, the last round is timed to cool just as the time limit comes.
/// </summary>
internal sealed class Rounds(int cells, StopRules stop, bool repeatable)
{
    public const int MovesInAGeneration = 4096;

    // The lengths of rounds, in moves for each cell.
    private const long First = 300;
    private const long Most = 30_000;
    private const long Growth = 3;

    private long _length = 1 + (First * cells / MovesInAGeneration);
    private long _generations;
    private TimeSpan _began = stop.Elapsed;
    private bool _isLast;

    /// <summary>The share of the round that is done.</summary>
    public double Done
    {
        get
        {
            var spent = stop.Elapsed - _began;
            var byClock = repeatable ? 0 : spent / (spent + stop.Left + TimeSpan.FromTicks(1));
            return _isLast ? byClock : Math.Max(byClock, (double)_generations / _length);
        }
    }

    /// <summary>Counts a generation.</summary>
    public void Advance()
    {
        if (++_generations < _length || _isLast)
        {
            return;
        }

        var next = Math.Min(Growth * _length, Math.Max(_length, Most * cells / MovesInAGeneration));
        _isLast = !repeatable && stop.Left < (stop.Elapsed - _began) * next / _length * (1 + Growth);
        (_length, _generations, _began) = (next, 0, stop.Elapsed);
    }
}
