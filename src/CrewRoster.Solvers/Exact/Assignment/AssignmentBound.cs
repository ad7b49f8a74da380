using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Assignment;

/// <summary>
/// The least that the two-duty rules cost when each duty takes a successor of its own, sub-cycles allowed.
/// Movable rest days are bought at a price, and any price gives a valid bound.
/// </summary>
internal sealed class AssignmentBound(ProofModel model, Pace pace)
{
    private const int MostPrices = 16;
    private const int ReportInterval = 16;

    private readonly Hungarian _hungarian = new(model.DutyCount, pace);

    /// <summary>When there is no bound: duties with too few possible successors between them, and those successors.</summary>
    public (int[] Duties, int[] Successors) Crowded => _hungarian.Crowded;

    /// <summary>
    /// Reports bounds at better and better prices, and whether each covers all the duties.
    /// False when the limits leave no assignment.
    /// </summary>
    public bool Run(Action<long, bool> report)
    {
        var dearest = Math.Max(1, model.Ceiling / model.DutyCount);
        Tangent? rising = null, falling = null;
        for (var (price, tried) = (0L, 0); tried < MostPrices && price != rising?.Price && price != falling?.Price; tried++)
        {
            if (At(price, tried == 0 ? report : null) is not { } tangent)
            {
                return false;
            }

            report(tangent.Bound, true);
            (rising, falling) = tangent.Slope >= 0 ? (tangent, falling) : (rising, tangent);
            price = tangent.Slope == 0 ? price : rising is null ? -dearest : falling is null ? dearest : Crossing(rising, falling);
        }

        return true;
    }

    // The bound is concave in the price, so its peak lies under the point where two tangents cross.
    private static long Crossing(Tangent rising, Tangent falling) => rising.Price + (long)Math.Round(
        (falling.Bound - rising.Bound - ((double)falling.Slope * (falling.Price - rising.Price))) / (rising.Slope - falling.Slope));

    private Tangent? At(long price, Action<long, bool>? reportPart)
    {
        _hungarian.Clear();
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            var costs = _hungarian.Costs[duty] ??= new long[model.DutyCount];
            for (var next = 0; next < costs.Length; next++)
            {
                costs[next] = Cheapest(duty, next, price).Cost;
            }

            if (!_hungarian.Place(duty))
            {
                return null;
            }

            // A long list may run out of time first, and what some of its duties must cost is a bound too.
            if (duty % ReportInterval == ReportInterval - 1)
            {
                reportPart?.Invoke(_hungarian.Total(duty + 1), false);
            }
        }

        var used = _hungarian.ColumnOf.Select((next, duty) => Cheapest(duty, next, price).RestDays).Sum();
        return new(price, _hungarian.Total(model.DutyCount) - (price * model.RestTotal), used - model.RestTotal);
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
