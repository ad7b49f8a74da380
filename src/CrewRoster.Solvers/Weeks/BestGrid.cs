using System.Diagnostics;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Weeks;

/// <summary>The best grid so far that keeps the limits. Cells are only noted as they come, and scored by the rules themselves when asked for.</summary>
internal sealed class BestGrid(Problem problem, CellKinds kinds, Frame frame)
{
    private int[]? _unscored;

    /// <summary>As of the last <see cref="Settle"/>.</summary>
    public (Cycle Grid, long Penalty)? Settled { get; private set; }

    /// <summary><see cref="long.MaxValue"/> while there is none.</summary>
    public long Penalty { get; private set; } = long.MaxValue;

    /// <summary>Whether it is the new best.</summary>
    public bool Offer(Cycle grid)
    {
        var penalty = problem.Excess(grid) == 0 ? problem.Penalty(grid) : long.MaxValue;
        var isBest = penalty < Penalty;
        if (isBest)
        {
            (Settled, Penalty, _unscored) = ((grid, penalty), penalty, null);
        }

        return isBest;
    }

    /// <summary>Takes a search's word for cells that keep the limits. Whether they are the new best.</summary>
    public bool Offer(int[]? cells, long penalty)
    {
        var isBest = penalty < Penalty;
        if (isBest)
        {
            (_unscored, Penalty) = ([.. cells!], penalty);
        }

        return isBest;
    }

    public void Settle()
    {
        if (_unscored is { } cells)
        {
            var claimed = Penalty;
            (_unscored, Penalty) = (null, Settled?.Penalty ?? long.MaxValue);
            Offer(kinds.CycleOf(frame.Aligned(cells, kinds.Period), problem.Likeness?.InUse));
            Debug.Assert(Penalty == claimed, "A grid's running score must equal the rules' own.");
        }
    }
}
