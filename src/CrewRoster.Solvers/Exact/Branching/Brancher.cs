using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>Decides, after each round of refining, how far to branch. A finer graph makes branching quicker, but begins it afresh.</summary>
internal sealed class Brancher(Proof proof, Window[] windows, Prices prices)
{
    private const double ProbeShare = 0.2;
    private const double Patience = 2;
    private const int LeastStep = 100;

    private readonly PartialRoster _roster = new(proof.Model, new Twins(proof.Model, proof.Pace));
    private readonly PathChecks _checks = new(proof.Model, windows, prices);
    private readonly DeadEnds _deadEnds = new();
    private long _stalledWork;

    /// <summary>Probes the whole search, and goes on with it if the end is in sight.</summary>
    /// <param name="costs">The graph, and its certificate.</param>
    /// <param name="roundWork">What the round took.</param>
    /// <param name="stalled">Whether it gained little. Each time, branching then gets twice the work.</param>
    public void Run(ReducedCosts costs, long roundWork, bool stalled)
    {
        _stalledWork = stalled ? Math.Max(roundWork / 2, 2 * _stalledWork) : _stalledWork;
        var (most, whole) = (proof.MostWanted, Search(costs, proof.MostWanted));
        var (work, affordable) = (1 + (long)(ProbeShare * roundWork), Patience * (roundWork + (3.0 * _stalledWork)));
        for (; !whole.Exhaust(work); work *= 2)
        {
            if (whole.WorkLeft > affordable || work > affordable)
            {
                RaiseBound(costs, proof.Pace.Spent + _stalledWork);
                return;
            }
        }

        proof.Raise(most + 1);
    }

    private BranchAndBound Search(ReducedCosts costs, long aim) => new(proof, costs, _roster, _checks, _deadEnds, aim);

    // With no end in sight, nearer aims still leave a higher bound.
    private void RaiseBound(ReducedCosts costs, long lastWork)
    {
        for (var step = Math.Max(LeastStep, (proof.MostWanted - proof.Bound) / 5); !proof.IsComplete && proof.Pace.Spent < lastWork;)
        {
            var (aim, left) = (Math.Min(proof.MostWanted, proof.Bound + step), lastWork - proof.Pace.Spent);
            var search = Search(costs, aim);
            if (search.Exhaust(left / 8) || (search.WorkLeft < left && search.Exhaust(left)))
            {
                proof.Raise(aim + 1);
            }
            else if ((step /= 2) < Math.Max(LeastStep, (proof.MostWanted - proof.Bound) / 16))
            {
                return;
            }
        }
    }
}
