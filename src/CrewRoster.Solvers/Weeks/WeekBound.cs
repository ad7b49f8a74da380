using CrewRoster.Core.Model;
using CrewRoster.Solvers.Flow;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;
using CrewRoster.Solvers.Weeks.Proof;

namespace CrewRoster.Solvers.Weeks;

/// <summary>What the relaxation of a problem's largest network gives.</summary>
/// <param name="Value">No grid costs less. <see cref="long.MaxValue"/> when none keeps the limits.</param>
/// <param name="Rounded">A grid near the relaxation's flows, where a grid is still to be built and flows suit it.</param>
/// <param name="Proof">The way to a higher bound, where the grid is small.</param>
internal sealed record WeekBound(long Value, Cycle? Rounded = null, GridProof? Proof = null)
{
    public const int MostDutiesProven = 64;

    private const int MostDaysProven = 20 * Slot.Week;

    // Proofs of larger grids rarely end, so they get less of the time.
    private const int MostDutiesOftenProven = 36;

    public int StepsInAGeneration { get; private init; }

    /// <summary>With what the proof has added.</summary>
    public long Now => Proof?.LowerBound ?? Value;

    public static WeekBound For(Problem problem, WeekCosts costs, Frame frame, ulong seed, StopRules stop)
    {
        var isOftenProven = problem.Links.Count <= MostDutiesOftenProven;
        stop = stop.Within(isOftenProven ? 0.75 : 0.25);
        var (kinds, cells) = (costs.Kinds, costs.Kinds.CellsOf(new(problem.Links)));
        var (isSmall, isToBuild) = (problem.Links.Count <= MostDutiesProven && cells.Length <= MostDaysProven, problem.Likeness is null);

        // Elsewhere the larger network costs the search much time, and adds little to the bound.
        var ofDuties = isSmall || (isToBuild && kinds.AreRepeated) ? WeekNetwork.OfDuties(kinds, cells.Length, costs.Columns, stop) : null;
        if ((ofDuties ?? WeekNetwork.OfDays(kinds, cells.Length, costs.Columns, stop)) is not { } network)
        {
            return new(0);
        }

        using var relaxation = new Relaxation(network.Network, stop);
        var rounding = new Rounding(network.Network, relaxation, seed);
        if (rounding.Restart(noise: 0) is var feasible and not true)
        {
            return new(feasible == false ? long.MaxValue : 0);
        }

        var prices = relaxation.Prices();
        var flow = isToBuild && (ofDuties is null || kinds.AreRepeated) ? rounding.Dive() : null;
        return new(
            new Granule(costs.Columns).Above(prices.Bound),
            flow is null ? null : network.CycleOf(network.Network.Tour(flow)),
            isSmall && ofDuties is not null ? new(network.Network, prices, costs, frame, cells) : null)
        { StepsInAGeneration = isOftenProven ? 40_000 : 8_000 };
    }
}
