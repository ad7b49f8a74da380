using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact;

/// <summary>Shares threads between the search and the proof by counted work, so that a run repeats.</summary>
internal sealed class Turns
{
    private const int OftenProvable = 150;

    // The search's work in the prover's units.
    private const long WorkPerMove = 20;
    private const long DutiesPerCacheMiss = 25;
    private const long WorkPerChildDuty = 500;

    // How many times longer that work takes under rules that span days, and under likeness to the roster in use.
    private const int SlowerWithSpans = 2;
    private const int SlowerWithLikeness = 7;

    // The search opens alone, but for the first bound. The longest opening is a little over a second.
    private const long LongestOpening = 900_000_000;
    private const long OpeningPerPair = 300_000;
    private const double ShareUntilFirstBound = 0.3;

    // A short list that is hard to prove is also hard to search, and proving a poor roster is far harder still.
    private const long EasyProof = 200_000_000;
    private const long SearchBeforeHardProof = 400_000_000;

    // A proof that has long failed to close this share of its gap is stalled, and its work then counts several times over.
    private const double Headway = 0.1;
    private const long WorkBeforeStall = 1_000_000_000;
    private const int StalledExtra = 3;

    private readonly int _duties;
    private readonly int _threads;
    private readonly int _slower;
    private readonly long _opening;
    private readonly double _proofShare;
    private readonly bool _mayStall;
    private long _searchWork;
    private long _proofWork;
    private long _stalledWork;
    private long _markedWork;
    private long _markedBound;

    public Turns(Problem problem, SolverOptions options)
    {
        (_duties, _threads) = (problem.Links.Count, options.Threads);
        _slower = problem.Likeness is not null ? SlowerWithLikeness : problem.Rules.Concat(problem.Limits).Any(rule => rule is SpanRule) ? SlowerWithSpans : 1;
        var exact = options.Method == Method.Exact;
        _opening = _duties <= ProofModel.MostDutiesWhenSmall ? 0 : Math.Min(LongestOpening, OpeningPerPair * _duties * _duties) / (exact ? 10 : 1);
        _proofShare = exact || _duties <= ProofModel.MostDutiesWhenSmall ? 0.9 : _duties <= OftenProvable ? 0.5 : 0.2;

        _mayStall = !exact && _duties is > ProofModel.MostDutiesWhenSmall and <= OftenProvable;

        // A stop that is counted rather than timed asks for a repeatable run, which free-running threads cannot give.
        var timed = options is { MaxGenerations: null, StallGenerations: null, TargetPenalty: null };
        SideBySide = timed && _threads > 1 && _threads * _proofShare >= 0.8 && _duties > 4 && Prover.Refusal(problem) is null;
    }

    /// <summary>Whether the proof has a thread of its own. Otherwise it takes turns with the search.</summary>
    public bool SideBySide { get; }

    /// <summary>What a search has done so far on each of its threads, in the units of <see cref="Pace"/>.</summary>
    public static long WorkOf(SolverResult search, int duties, int threads) =>
        (search.MovesScored * (WorkPerMove + (duties / DutiesPerCacheMiss)) / threads)
            + (search.Generations * duties * WorkPerChildDuty);

    public void Record(SolverResult search) => _searchWork = _slower * WorkOf(search, _duties, _threads);

    public void Record(long proofWork, long bound, long? best)
    {
        if (best is null || bound - _markedBound >= Headway * (best - _markedBound))
        {
            (_markedBound, _markedWork) = (bound, proofWork);
        }

        var isStalled = _mayStall && proofWork - _markedWork > WorkBeforeStall;
        (_stalledWork, _proofWork) = (_stalledWork + (isStalled ? proofWork - _proofWork : 0), proofWork);
    }

    public bool SearchIsOwed(bool hasBound)
    {
        var proofWork = _proofWork + (StalledExtra * _stalledWork);
        var due = (_searchWork - _opening) * Odds(_proofShare);
        var catchesUp = _duties <= ProofModel.MostDutiesWhenSmall && _searchWork < Math.Min(proofWork - EasyProof, SearchBeforeHardProof);
        return catchesUp || proofWork > Math.Max(due, hasBound ? 0 : _searchWork * Odds(ShareUntilFirstBound));
    }

    private static double Odds(double share) => share / (1 - share);
}
