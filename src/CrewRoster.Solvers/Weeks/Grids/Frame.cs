using CrewRoster.Core.Model;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks.Grids;

/// <summary>What ties a grid's cells to those of the roster in use: spare that stays, a pattern to keep, or the most changes.</summary>
internal sealed class Frame
{
    // A kind may stand in a cell when it has the cell's mark. Both arrays start with the rest day's.
    private readonly int[] _markOf;
    private readonly int[]? _inUse;

    public Frame(Problem problem, CellKinds kinds)
    {
        var likeness = problem.Likeness;
        int Mark(int kind) => kinds.Members(kind)[0] switch
        {
            _ when likeness is null => 0,
            { Untimed: true } => -1 - kind,
            var duty => likeness.SamePattern ? duty.Class.Letter : 0,
        };
        _markOf = [0, .. Enumerable.Range(0, kinds.Count).Select(Mark)];
        _inUse = likeness is null ? null : kinds.CellsOf(likeness.InUse);
        MostChanges = likeness?.MostChangedCells ?? int.MaxValue;
        MayTurn = MostChanges == int.MaxValue && Array.TrueForAll(_markOf, mark => mark == 0);
    }

    public bool HasRosterInUse => _inUse is not null;

    public int MostChanges { get; }

    /// <summary>Whether a grid is as good when it starts from another week.</summary>
    public bool MayTurn { get; }

    public bool MaySwap(int kind, int other) => _markOf[kind + 1] == _markOf[other + 1];

    public bool Admits(int cell, int kind) => _inUse is null || MaySwap(_inUse[cell], kind);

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
