namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>
/// The cooling schedule: rounds that grow, so that a good grid comes early whenever the search is stopped. Unless the
/// search must be repeatable, the last round is timed to cool just as the time limit comes.
/// </summary>
/// <param name="cells">The size of the problem.</param>
/// <param name="stop">Tells the time.</param>
/// <param name="repeatable">Whether the clock must not matter.</param>
/// <param name="first">The length of the first round, in moves for each cell.</param>
/// <param name="most">That of the longest.</param>
/// <param name="growth">How many times longer each is than the last.</param>
internal sealed class Rounds(int cells, StopRules stop, bool repeatable, long first = 300, long most = 30_000, long growth = 3)
{
    public const int MovesInAGeneration = 4096;

    // The last round takes all that is left once that is less than so many next rounds.
    private const int RoundsInTheLast = 4;

    private long _length = 1 + (first * cells / MovesInAGeneration);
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

    /// <summary>Counts a generation. Whether it ended a round.</summary>
    public bool Advance()
    {
        if (++_generations < _length || _isLast)
        {
            return false;
        }

        var next = Math.Min(growth * _length, Math.Max(_length, most * cells / MovesInAGeneration));
        _isLast = !repeatable && stop.Left < (stop.Elapsed - _began) * next / _length * RoundsInTheLast;
        (_length, _generations, _began) = (next, 0, stop.Elapsed);
        return true;
    }
}
