using CrewRoster.Core.Model;
using CrewRoster.Core.Weeks;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>What ties a grid's cells to those of the roster in use: cells that stay, a pattern to keep, or the most changes.</summary>
internal sealed class Frame
{
    // A kind may stand in a cell that has its mark. The rest day's comes first.
    private readonly int[] _markOf;
    private readonly int[]? _inUse;
    private readonly bool[]? _isFixed;

    public Frame(Problem problem, CellKinds kinds)
    {
        var likeness = (WeekLikeness?)problem.Likeness;
        _markOf = [0, .. Enumerable.Range(0, kinds.Count).Select(kind => likeness?.SamePattern == true ? kinds.Members(kind)[0].Class.Letter : 0)];
        _inUse = likeness is null ? null : kinds.CellsOf(likeness.InUse);
        _isFixed = likeness?.InUse.LayOut().Any(likeness.Fixes) == true ? [.. likeness.InUse.LayOut().Select(likeness.Fixes)] : null;
        MostChanges = likeness?.MostChangedCells ?? int.MaxValue;
        MayTurn = MostChanges == int.MaxValue && _isFixed is null && likeness?.SamePattern != true;
    }

    public bool HasRosterInUse => _inUse is not null;

    public int MostChanges { get; }

    /// <summary>Whether a grid is as good when it starts from another week.</summary>
    public bool MayTurn { get; }

    public bool Admits(int cell, int kind) =>
        MayTurn || _inUse![cell] == kind || (_markOf[_inUse[cell] + 1] == _markOf[kind + 1] && _isFixed?[cell] != true);

    /// <summary>What a cell holds in the roster in use, if there is one.</summary>
    public int InUse(int cell) => _inUse![cell];

    /// <summary>1 if the cell holds something else in the roster in use.</summary>
    public int Change(int cell, int kind) => _inUse is null || _inUse[cell] == kind ? 0 : 1;

    public int Changes(ReadOnlySpan<int> cells)
    {
        var changes = 0;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            changes += Change(cell, cells[cell]);
        }

        return changes;
    }

    /// <summary>The grid from the week that leaves most cells as they are in use.</summary>
    public int[] Aligned(int[] cells, int period)
    {
        if (_inUse is null || !MayTurn)
        {
            return cells;
        }

        var (inUse, matches) = (Enumerable.Range(0, cells.Length).Where(cell => _inUse[cell] != CellKinds.Rest).ToLookup(cell => _inUse[cell]), new int[cells.Length / period]);
        foreach (var (cell, kind) in cells.Index())
        {
            foreach (var place in inUse[kind])
            {
                matches[(cell - place + cells.Length) % cells.Length / period]++;
            }
        }

        var first = Array.IndexOf(matches, matches.Max()) * period;
        return [.. cells[first..], .. cells[..first]];
    }
}
