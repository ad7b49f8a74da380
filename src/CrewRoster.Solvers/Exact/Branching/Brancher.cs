using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Decides, after each round of refining, how far to branch. With no end in sight it aims for only part of the gap, which still
/// leaves a higher bound, and finds any roster that is much better than the best.
/// </summary>
internal sealed class Brancher(Proof proof, PartialRoster? roster = null, DeadEnds? deadEnds = null)
{
    // Shares of the work that refining has taken without shortening the search.
    private const double Patience = 2;
    private const double PatienceShortOfProof = 1;

    // Shares and multiples of what can be afforded.
    private const double Probe = 0.03;
    private const double FarOff = 10;
    private const double Hopeless = 200;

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

    /// <summary>One for half of these rosters. Cases take turns, so they can share the large buffers.</summary>
    public Brancher For(Proof part) => new(part, _roster, _deadEnds) { _idleWork = _idleWork / 2 };

    /// <summary>Searches for as long as the end seems near. The longer refining fails to bring it nearer, the further off it may be.</summary>
    public void Run(Attempt attempt, long roundWork, bool mayAimNearer)
    {
        _idleWork += roundWork;
        var (lastWork, pricedRoom, costs) = (proof.Pace.Spent + (Patience * _idleWork), 0.0, default(ReducedCosts));
        while (!proof.IsComplete && proof.Pace.Spent < lastWork)
        {
            var (wanted, gap) = (proof.MostWanted, Math.Max(1, proof.MostWanted - attempt.Bound));
            _reach = Math.Max(_reach, ((proof.Bound - attempt.Bound) / gap) + (LeastReach / 2));
            var aim = _reach > NearlyAll || !mayAimNearer ? wanted : proof.AtMost(Math.Max(proof.Bound, (long)(attempt.Bound + (_reach * gap))));
            var room = Math.Max(aim + 1 - attempt.Bound, _reach * gap / 2);
            costs = costs is not null && Math.Max(room / pricedRoom, pricedRoom / room) <= PricesHold ? costs : attempt.PricedFor(pricedRoom = room);

            var affordable = (lastWork - proof.Pace.Spent) * (aim < wanted ? PatienceShortOfProof / Patience : 1);
            var left = proof.IsComplete ? 0 : WorkLeft(attempt, costs, aim, affordable);
            if (left > 0 && proof.MostWanted == wanted)
            {
                (_idleWork, _leastLeft) = aim == wanted && left < _leastLeft / 4 ? (_idleWork - roundWork, left) : (_idleWork, _leastLeft);
                _reach = left <= FarOff * affordable || !mayAimNearer ? _reach : Math.Max(LeastReach, _reach * Nearer * (left > Hopeless * affordable ? Nearer : 1));
                return;
            }

            _reach = Math.Min(1, _reach * Further * gap / Math.Max(1, proof.MostWanted - attempt.Bound));
        }
    }

    // Raises the bound if it gets to the end. It gives up when it has found a better roster, as other prices may then suit.
    private double WorkLeft(Attempt attempt, ReducedCosts costs, long aim, double affordable)
    {
        var (wanted, search) = (proof.MostWanted, new BranchAndBound(proof, costs, _roster, new(proof.Model, attempt.Windows, costs), _deadEnds, aim, attempt.Scouts));
        for (var work = 1 + (long)(Probe * Math.Max(0, affordable)); !search.Exhaust(work); work *= 2)
        {
            if (proof.MostWanted < wanted || search.WorkLeft > affordable || work > affordable)
            {
                return 1 + search.WorkLeft;
            }
        }

        proof.Raise(aim + 1);
        return 0;
    }
}
