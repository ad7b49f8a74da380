using CrewRoster.Solvers.Exact.Branching;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>Closes the gap for some of the rosters, in rounds: refine the graph, price it, drop what is too dear, and try branching.</summary>
internal sealed class Case(Relaxation relaxation, Brancher brancher)
{
    // Beyond this many violations that the graph misses, looking ahead along it finds a way nearly everywhere.
    private const double MostMissedForScout = 2.5;

    // A graph that misses this many cannot guide a search, and a large one is slow to price for it.
    private const double MostMissedForSearch = 5;
    private const int LargeGraph = 300_000;

    private readonly Refiner _refiner = new(relaxation);
    private bool _isNew = true;

    public Proof Proof => relaxation.Proof;

    public int ArcCount => relaxation.Graph.ArcCount;

    public Case Within(Proof part, int counter, CountRange range) => new(relaxation.Within(part, counter, range), brancher.For(part));

    /// <summary>Returns how to split the case, if that is better than going on with it whole.</summary>
    /// <param name="mostArcs">What its graph, or its parts together, may grow to.</param>
    /// <param name="isTrial">Whether it will soon be given up, and so should go for the whole proof at once.</param>
    public CountSplit? Round(int mostArcs, bool isTrial)
    {
        var started = Proof.Pace.Spent;
        var isStuck = !_isNew && !(isTrial ? _refiner.Split(mostArcs) : _refiner.Refine(mostArcs));
        _isNew = false;
        var cold = relaxation.Cool();
        if (Proof.IsComplete)
        {
            return null;
        }

        relaxation.Graph = cold.Pruned(Proof.MostWanted, Proof.Pace);
        CountSplit? split = null;
        if (!isTrial)
        {
            _refiner.Diagnose();
            split = 2 * ArcCount <= mostArcs ? CountSplit.Of(relaxation, isStuck ? 0 : _refiner.Unexplained, _refiner.JoinsNext) : null;
        }

        if (_refiner.Missed > MostMissedForSearch && ArcCount > LargeGraph && !isStuck)
        {
            return split;
        }

        var attempt = new Attempt(relaxation.Bound, relaxation.PricedForSearch, relaxation.Windows, _refiner.Missed < MostMissedForScout, relaxation.Runs);
        brancher.Run(attempt, Proof.Pace.Spent - started, mayAimNearer: split is null && !isTrial);
        return Proof.IsComplete ? null : split;
    }
}
