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
    private const int StepsPerDuty = 400;
    private const int FirstSteps = 50_000;
    private const int MoreStepsPerChild = 10_000;
    private const int MostSteps = 200_000;

    private long _children;
    private long _lastImproved;
    private long _leastCost = long.MaxValue;

    public int Size => size;

    /// <summary>The roster to melt down into founders, until there are enough of them.</summary>
    public Individual? Ancestor => _children < size ? ancestor : null;

    public bool IsImproving => _children - _lastImproved < size;

    public bool HasStagnated => _children - _lastImproved > Math.Max(PatiencePerMember * size, _lastImproved);

    /// <summary>Whether children are annealed too briefly to forget their mothers and still recover.</summary>
    public static bool IsLarge(int duties) => StepsPerDuty * duties > 2 * FirstSteps;

    /// <summary>The length of a child's annealing. Large problems begin with short ones, to have a roster soon.</summary>
    public int Steps(int duties) =>
        (int)Math.Min(StepsPerDuty * duties, IsLarge(duties) ? Math.Min(MostSteps, FirstSteps + (_children * MoreStepsPerChild)) : FirstSteps);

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
