using System.Numerics;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Flow;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Weeks.Proof;

/// <summary>
/// Proves a small grid's optimum by iterative deepening: each pass fills the cells in every way whose bound is within a
/// threshold, and scores each full grid. A finished pass lifts the lower bound, and the next has a higher threshold.
/// </summary>
internal sealed class GridProof
{
    private readonly Walker _walker;
    private readonly Grid _grid;
    private readonly Granule _granule;
    private long _threshold;
    private long _stride;
    private long _stepsOfLastPass;

    public GridProof(Network network, Prices prices, WeekCosts costs, Frame frame, int[] cells)
    {
        (_walker, _grid, _granule) = (new(network, prices, costs, frame, cells.Length), new(costs, cells), new(costs.Columns));
        (LowerBound, _threshold, _stride) = (_granule.Above(prices.Bound), _granule.Above(prices.Bound), _granule.Size);
    }

    /// <summary>No grid costs less. <see cref="long.MaxValue"/> when none keeps the limits.</summary>
    public long LowerBound { get; private set; }

    /// <summary>Takes so many steps. Returns the best grid that it met, if that costs less than the best known.</summary>
    public (int[] Cells, long Penalty)? Run(int steps, long best)
    {
        int[]? found = null;
        for (var until = _walker.Steps + steps; _walker.Steps < until && LowerBound < best;)
        {
            switch (_walker.Walk(until, Math.Min(_threshold, best - _granule.Size) + Granule.Slack))
            {
                case Walker.Stop.AtFullGrid:
                    _grid.Load(_walker.Cells);
                    if (_grid.Ledger.Score() is (var penalty, 0) && penalty < best)
                    {
                        (found, best) = (_grid.Cells.ToArray(), penalty);
                    }

                    break;
                case Walker.Stop.AtEndOfPass:
                    Deepen(best);
                    break;
            }
        }

        return found is null ? null : (found, best);
    }

    private void Deepen(long best)
    {
        LowerBound = Math.Max(LowerBound, Math.Min(best, _granule.Above(_walker.LeastCutOff)));

        // Passes that grow slowly would repeat most of their work.
        _stride *= _walker.StepsOfPass < 2 * _stepsOfLastPass ? 2 : 1;
        _stride = Math.Min(_stride, InputLimits.Penalty);
        (_threshold, _stepsOfLastPass) = (Math.Max(LowerBound, _threshold + _stride), _walker.StepsOfPass);
        _walker.BeginPass();
    }
}

/// <summary>The greatest common divisor of the weights. Every penalty is a multiple of it.</summary>
internal readonly struct Granule(Column[] columns)
{
    /// <summary>Far more than sums of doubles can be out by, in hundredths, at any usual weights.</summary>
    public const double Slack = 0.01;

    public long Size { get; } = Math.Max(1, (long)columns.Aggregate(BigInteger.Zero, (size, column) => BigInteger.GreatestCommonDivisor(size, column.Weight)));

    /// <summary>The least penalty that a bound leaves possible.</summary>
    public long Above(double bound) =>
        double.IsPositiveInfinity(bound) ? long.MaxValue : Size * (long)Math.Max(0, Math.Ceiling(((bound * (1 - 1e-12)) - Slack) / Size));
}
