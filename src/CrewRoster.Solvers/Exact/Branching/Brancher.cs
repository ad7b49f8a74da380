using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Decides, after each round of refining, how far to branch. With no end in sight it aims for only part of the gap, which still
/// leaves a higher bound, and finds any roster that is much better than the best.
/// </summary>
internal sealed class Brancher(Proof proof, PartialRoster? roster = null, DeadEnds? deadEnds = null)
{
    // Multiples of the work that refining has taken without shortening the search.
    private const double Patience = 3;
    private const double PatienceShortOfProof = 1;

    // Shares and multiples of what can be afforded. A first guess at the work is given the benefit of much doubt.
    private const double Probe = 0.03;
    private const double FirstDoubt = 3;
    private const double FarOff = 10;
    private const double Hopeless = 200;

    // Most short lists are proven within the first of these, and lesser aims would only delay that.
    private const long WorkForWholeAims = 2_000_000_000;
    private const long MostWorkWorthKeeping = 10_000_000_000;

    // How the share of the gap that it aims for changes.
    private const double LeastReach = 0.1;
    private const double NearlyAll = 0.85;
    private const double Nearer = 0.7;
    private const double Further = 1.35;

    // Prices serve for aims within this ratio of their own.
    private const double PricesHold = 1.5;

    private readonly PartialRoster _roster = roster ?? new(proof.Model, new Twins(proof.Model, proof.Pace));
    private readonly DeadEnds _deadEnds = deadEnds ?? new();
    private long _idleWork = proof.Pace.Spent;
    private double _leastLeft = double.PositiveInfinity;
    private double _reach = 1;

    // A finer graph is often slower to search, so the search for the whole proof that came nearest to its end is kept.
    private BranchAndBound? _nearest;

    private double NearestLeft => _nearest?.WorkLeft ?? double.PositiveInfinity;

    /// <summary>One for half of these rosters. Cases take turns, so they can share the large buffers.</summary>
    public Brancher For(Proof part) => new(part, _roster, _deadEnds) { _idleWork = _idleWork / 2, _nearest = _nearest };

    /// <summary>Searches for as long as the end seems near. The longer refining fails to bring it nearer, the further off it may be.</summary>
    public void Run(Attempt attempt, long roundWork, bool mayAimNearer)
    {
        (_idleWork, _nearest) = (_idleWork + roundWork, _nearest is { CanGoOn: true } ? _nearest : null);
        var latest = SearchAnew(attempt, roundWork, mayAimNearer && !(proof.Model.IsSmall && proof.Pace.Spent < WorkForWholeAims));
        if (!proof.IsComplete && _nearest is { } nearest && nearest != latest && NearestLeft <= Patience * _idleWork)
        {
            Finishes(nearest, Patience * _idleWork);
        }
    }

    // Returns the search that it gave up, if any.
    private BranchAndBound? SearchAnew(Attempt attempt, long roundWork, bool mayAimNearer)
    {
        var (lastWork, pricedRoom, costs) = (proof.Pace.Spent + (Patience * _idleWork), 0.0, default(ReducedCosts));
        while (!proof.IsComplete && proof.Pace.Spent < lastWork)
        {
            var (wanted, gap) = (proof.MostWanted, Math.Max(1, proof.MostWanted - attempt.Bound));
            _reach = Math.Max(_reach, ((proof.Bound - attempt.Bound) / gap) + (LeastReach / 2));
            var aim = _reach > NearlyAll || !mayAimNearer ? wanted : proof.AtMost(Math.Max(proof.Bound, (long)(attempt.Bound + (_reach * gap))));
            var room = Math.Max(aim + 1 - attempt.Bound, _reach * gap / 2);
            costs = costs is not null && Math.Max(room / pricedRoom, pricedRoom / room) <= PricesHold ? costs : attempt.PricedFor(pricedRoom = room);

            var affordable = (lastWork - proof.Pace.Spent) * (aim < wanted ? PatienceShortOfProof / Patience : 1);
            var search = proof.IsComplete ? null : new BranchAndBound(proof, costs, attempt, _roster, _deadEnds, aim);
            if (search is not null && !Finishes(search, affordable))
            {
                var left = search.WorkLeft;
                _nearest = aim == wanted && left < Math.Min(NearestLeft, MostWorkWorthKeeping) ? search : _nearest;
                if (proof.MostWanted == wanted)
                {
                    (_idleWork, _leastLeft) = aim == wanted && left < _leastLeft / 4 ? (_idleWork - roundWork, left) : (_idleWork, _leastLeft);
                    _reach = left <= FarOff * affordable || !mayAimNearer ? _reach : Math.Max(LeastReach, _reach * Nearer * (left > Hopeless * affordable ? Nearer : 1));
                    return search;
                }
            }

            _reach = Math.Min(1, _reach * Further * gap / Math.Max(1, proof.MostWanted - attempt.Bound));
        }

        return null;
    }

    // Raises the bound if it gets to the end. Short of half way it gives up on finding a better roster, as other prices may then suit.
    private bool Finishes(BranchAndBound search, double affordable)
    {
        var (wanted, worth, doubt) = (proof.MostWanted, search == _nearest ? affordable : Math.Min(affordable, NearestLeft), FirstDoubt);
        for (var work = 1 + (long)(Probe * Math.Max(0, affordable)); !search.Exhaust(work); work *= 2, doubt = Math.Sqrt(doubt))
        {
            if ((proof.MostWanted < wanted && search.WorkLeft > search.Work) || search.WorkLeft > doubt * worth || work > affordable)
            {
                return false;
            }
        }

        proof.Raise(search.MostPenalty + 1);
        return true;
    }
}
