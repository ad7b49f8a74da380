namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>
/// The life of one population. The first is small, which gives a good roster soonest. Each that stagnates is
/// replaced by one twice the size, which searches more widely.
/// </summary>
internal sealed class Epoch(int size, Individual? ancestor)
{
    public const int FirstSize = 4;
    public const int LargestSize = 32;

    private const int PatiencePerMember = 50;

    private long _children;
    private long _lastImproved;
    private long _leastCost = long.MaxValue;

    public int Size => size;

    /// <summary>The roster to melt down into founders, until there are enough of them.</summary>
    public Individual? Ancestor => _children < size ? ancestor : null;

    public bool HasStagnated => _children - _lastImproved > Math.Max(PatiencePerMember * size, _lastImproved);

    public Epoch Next(Individual leader) => new(Math.Min(2 * size, LargestSize), leader);

    public void Count(Individual child)
    {
        _children++;
        if (child.Cost < _leastCost)
        {
            (_leastCost, _lastImproved) = (child.Cost, _children);
        }
    }
}
