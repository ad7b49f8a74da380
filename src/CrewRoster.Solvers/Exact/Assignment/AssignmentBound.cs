using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Assignment;

/// <summary>
/// The least that the two-duty rules cost when each duty takes a successor of its own, sub-cycles allowed.
/// Movable rest days are bought at a price, and any price gives a valid bound.
/// </summary>
internal sealed class AssignmentBound(ProofModel model, Pace pace)
{
    private const int MostPrices = 16;

    private readonly Hungarian _hungarian = new(model.DutyCount, pace);

    /// <summary>When there is no bound: duties with too few possible successors between them, and those successors.</summary>
    public (int[] Duties, int[] Successors) Crowded => _hungarian.Crowded;

    /// <summary>Bounds at better and better prices. There are none when the limits leave no assignment.</summary>
    public IEnumerable<long> Bounds()
    {
        var dearest = Math.Max(1, model.Ceiling / model.DutyCount);
        Tangent? rising = null, falling = null;
        for (var (price, tried) = (0L, 0); tried < MostPrices && At(price) is { } tangent; tried++)
        {
            yield return tangent.Bound;
            (rising, falling) = tangent.Slope > 0 ? (tangent, falling) : (rising, tangent);
            price = rising is null ? -dearest : falling is null ? dearest : Crossing(rising, falling);
            if (tangent.Slope == 0 || price == rising?.Price || price == falling?.Price)
            {
                yield break;
            }
        }
    }

    // The bound is concave in the price, so its peak lies under the point where two tangents cross.
    private static long Crossing(Tangent rising, Tangent falling) => rising.Price + (long)Math.Round(
        (falling.Bound - rising.Bound - ((double)falling.Slope * (falling.Price - rising.Price))) / (rising.Slope - falling.Slope));

    private Tangent? At(long price)
    {
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            for (var next = 0; next < model.DutyCount; next++)
            {
                _hungarian.Costs[duty][next] = Cheapest(duty, next, price).Cost;
            }
        }

        if (_hungarian.Solve() is not { } cost)
        {
            return null;
        }

        var used = _hungarian.ColumnOf.Select((next, duty) => Cheapest(duty, next, price).RestDays).Sum();
        return new(price, cost - (price * model.RestTotal), used - model.RestTotal);
    }

    private (long Cost, int RestDays) Cheapest(int duty, int next, long price)
    {
        var best = (Cost: Hungarian.Barred, RestDays: 0);
        for (var from = model.FirstNode[duty]; from < model.FirstNode[duty + 1]; from++)
        {
            for (var to = model.FirstNode[next]; to < model.FirstNode[next + 1] && !model.FollowsLikePrevious(to); to++)
            {
                pace.Spend(model.PairWork);
                var cost = ProofModel.Add(model.PairCost(from, to), price * model.Nodes[from].RestDays);
                best = cost < best.Cost ? (cost, model.Nodes[from].RestDays) : best;
            }
        }

        return best;
    }

    private sealed record Tangent(long Price, long Bound, int Slope);
}
