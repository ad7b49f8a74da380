using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Weeks.Costs;
using CrewRoster.Solvers.Weeks.Grids;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>A grid for each group, over one numbering of the duties, and what may pass between them.</summary>
internal sealed class GroupGrids
{
    private readonly CellKinds _kinds;
    private readonly Cycle _start;
    private readonly Group[] _groups;
    private readonly int[] _groupAt;
    private readonly Vector256<float>[] _totals;
    private readonly bool _evensWeekends;
    private readonly int _fewest;

    public GroupGrids(RosterProblem problem, Roster start)
    {
        var split = problem.Split!;
        _start = start.Joined();
        _kinds = CellKinds.Of(_start, [.. problem.Rules, .. problem.Groups.SelectMany(group => group.Problem.Limits)]);
        Duty[] samples = [.. Enumerable.Range(0, _kinds.Count).Select(kind => _kinds.Members(kind)[0])];
        _totals = [default, .. samples.Select(duty => Evenness.Of(new(duty)).WithElement(Evenness.DaysLane, 0))];
        (_evensWeekends, _fewest) = (split.Spreads.ContainsKey(Share.WeekendsOff), split.Trades ? 1 : Split.FewestDuties);

        // Groups with the same limits share their tables.
        var compiled = new List<(Problem Problem, WeekCosts Costs)>();
        _groups = [.. problem.Groups.Zip(start.Cycles, (group, cycle) =>
        {
            var own = split.Holding(group.Problem, cycle);
            var costs = compiled.Find(earlier => earlier.Problem.Limits.SequenceEqual(own.Limits)).Costs
                ?? new WeekCosts(_kinds, Column.Of(own), share: split.Trades ? problem.Groups.Count : 1);
            compiled.Add((own, costs));

            // A group in use guards only the ties that it has.
            bool[] takes = [true, .. samples.Select(duty => duty.MayGoTo(group.Name) && !(split.Trades && duty.TiedTo.Count > 0))];
            var grid = new Grid(costs, _kinds.CellsOf(cycle));
            return new Group(group.Name, grid, new(grid, costs.Columns), new(own, _kinds), takes) { Duties = cycle.Count };
        })];
        _groupAt = [.. _groups.SelectMany((group, index) => Enumerable.Repeat(index, group.Grid.Length))];
        for (var group = 0; group < _groups.Length; group++)
        {
            Keep(group, 0);
        }
    }

    public int Cells => _groupAt.Length;

    public long Penalty { get; private set; }

    /// <summary>Over the limits.</summary>
    public long Excess { get; private set; }

    public Grid this[int group] => _groups[group].Grid;

    /// <summary>Counting the cells grid after grid.</summary>
    public int GroupAt(int cell) => _groupAt[cell];

    public LimitPrices PricesOf(int group) => _groups[group].Prices;

    public void Adjust() => Array.ForEach(_groups, group => group.Prices.Adjust(new(0, group.Grid.Length, group.Grid.Length)));

    /// <summary>Writes the cells that may change places. Returns what the first group gains, or null if nothing moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector256<float>? Swap(int a, int first, int b, int second, int length)
    {
        var (one, other, gain, moved) = (_groups[a], _groups[b], Vector256<float>.Zero, false);
        for (; length > 0; length--, first = first + 1 == one.Grid.Length ? 0 : first + 1, second = second + 1 == other.Grid.Length ? 0 : second + 1)
        {
            var (given, taken) = (one.Grid[first], other.Grid[second]);
            if (given != taken && one.Frame.Admits(first, taken) && other.Frame.Admits(second, given) && (a == b || (one.Takes[taken + 1] && other.Takes[given + 1])))
            {
                one.Grid.Write(first, taken);
                other.Grid.Write(second, given);
                (gain, moved) = (gain + _totals[taken + 1] - _totals[given + 1], true);
            }
        }

        return !moved ? null : a == b ? Vector256<float>.Zero : gain;
    }

    public bool HaveEnough(int a, int b, Vector256<float> gain) =>
        _groups[a].Duties + gain[Evenness.DutiesLane] >= _fewest && _groups[b].Duties - gain[Evenness.DutiesLane] >= _fewest;

    /// <summary>As a group's totals have it, or nothing if they need not be even.</summary>
    public Vector256<float> WeekendsOff(int group)
    {
        var (grid, weekends) = (_groups[group].Grid, 0);
        for (var saturday = Slot.Saturday; _evensWeekends && saturday < grid.Length; saturday += Slot.Week)
        {
            weekends += grid[saturday] == CellKinds.Rest && grid[saturday + 1] == CellKinds.Rest ? 1 : 0;
        }

        return Vector256<float>.Zero.WithElement(Evenness.LaneOf(Share.WeekendsOff), weekends);
    }

    public void Keep(int index, int moreDuties)
    {
        var group = _groups[index];
        group.Grid.Ledger.Keep();
        var score = group.Grid.Ledger.Score();
        (Penalty, Excess) = (Penalty + score.Penalty - group.Score.Penalty, Excess + score.Excess - group.Score.Excess);
        (group.Score, group.Duties) = (score, group.Duties + moreDuties);
    }

    /// <summary>Grid after grid.</summary>
    public int[] Save()
    {
        var (cells, end) = (new int[Cells], 0);
        foreach (var group in _groups)
        {
            group.Grid.Cells.CopyTo(cells.AsSpan(end));
            end += group.Grid.Length;
        }

        return cells;
    }

    public Roster Decode(int[] cells)
    {
        Duty?[] duties = [.. _kinds.CycleOf(cells, _start).LayOut().Select(day => day.Duty)];
        var end = 0;
        return new([.. _groups.Select(group => Cycle.OfCells(duties[end..(end += group.Grid.Length)], group.Name))]);
    }

    // Takes is by kind, after the rest day's.
    private sealed record Group(string Name, Grid Grid, LimitPrices Prices, Frame Frame, bool[] Takes)
    {
        public int Duties { get; set; }

        public (long Penalty, long Excess) Score { get; set; }
    }
}
