using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Genetic;

/// <summary>The best roster so far that keeps the limits, scored by the rules themselves. Safe on any thread.</summary>
internal sealed class Incumbent
{
    private readonly Problem _problem;
    private readonly Lock _gate = new();
    private (IReadOnlyList<Link> Roster, long Penalty)? _best;

    /// <summary>Begins with the better of the start and the duties' own order, so a search stopped at once has a result.</summary>
    public Incumbent(Problem problem)
    {
        _problem = problem;
        Offer(problem.Start ?? problem.Links);
        Offer(problem.Links);
    }

    public (IReadOnlyList<Link> Roster, long Penalty)? Best
    {
        get
        {
            lock (_gate)
            {
                return _best;
            }
        }
    }

    /// <summary>Whether the roster is the new best.</summary>
    public bool Offer(IReadOnlyList<Link> roster)
    {
        if (_problem.Excess(roster) > 0)
        {
            return false;
        }

        var penalty = _problem.Penalty(roster);
        lock (_gate)
        {
            var better = !(penalty >= _best?.Penalty);
            _best = better ? (roster, penalty) : _best;
            return better;
        }
    }
}
