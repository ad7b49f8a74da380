using System.Numerics;
using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Looks ahead of the search for any way to close the cycle along the graph, within the allotments and taking each duty once.
/// It counts no rest days and reads a rule only by its totals, so its steps are far cheaper, and far more paths are alike. Sets of duties are bits.
/// </summary>
internal sealed class Scout
{
    public const int MostDuties = 64;

    private const double Closes = double.NegativeInfinity;
    private const int SlotBits = 15;
    private const int WorkPerVisit = 90;
    private const int WorkPerGlance = 10;
    private const int WorkPerReport = 20_000;

    private readonly ProofModel _model;
    private readonly WalkGraph _graph;
    private readonly Steps _steps;
    private readonly double[] _allotment;
    private readonly Pace _pace;
    private readonly ulong _all;
    private readonly ulong[] _twins;
    private readonly ulong[] _nextTwin;
    private readonly Slot[] _slots = new Slot[1 << SlotBits];
    private readonly LastPlaces _lastPlaces;
    private readonly RunTotals? _totals;
    private int[] _firstDuties = [];
    private int _start;
    private int _era;
    private long _lastWork;
    private int _work;

    public Scout(ProofModel model, WalkGraph graph, Steps steps, Twins twins, double[] allotment, RunTotals? totals, Pace pace)
    {
        (_model, _graph, _steps, _allotment, _pace) = (model, graph, steps, allotment, pace);
        (_lastPlaces, _totals) = (new(model, graph, pace), totals);
        (_all, _twins, _nextTwin) = (ulong.MaxValue >> (MostDuties - model.DutyCount), new ulong[model.DutyCount], new ulong[model.DutyCount]);
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            _nextTwin[twins.Before[duty]] = 1UL << duty;
            for (var other = 0; other < model.DutyCount; other++)
            {
                _twins[duty] |= twins.First[other] == twins.First[duty] ? 1UL << other : 0;
            }
        }
    }

    /// <summary>Takes up another first state. Once the pace has reached the last work, it finds a way everywhere.</summary>
    public void Begin(int start, long lastWork)
    {
        (_start, _lastWork, _era) = (start, lastWork, _era + 1);
        _firstDuties = Array.ConvertAll(_graph.History[start].Nodes, node => _model.DutyOf[node]);
        _lastPlaces.Begin(start);
        _totals?.Begin(start, _firstDuties);
    }

    /// <summary>Whether a path with so much slack, whose arcs have counted so many broken runs, has a way on.</summary>
    public bool MayClose(int state, ulong placed, double slack, int runs)
    {
        var due = _all & ~placed;
        ulong next = 0;
        for (var rest = placed; rest != 0; rest &= rest - 1)
        {
            (due, next) = (due & ~_twins[BitOperations.TrailingZeroCount(rest)], next | _nextTwin[BitOperations.TrailingZeroCount(rest)]);
        }

        var sum = 0;
        for (var left = _all & ~placed; left != 0 && _totals is not null; left &= left - 1)
        {
            sum += _totals.ValueOf(BitOperations.TrailingZeroCount(left));
        }

        return Need(state, _all & ~placed, due | (next & ~placed), slack, sum, runs) == Closes;
    }

    // Closes if the slack is enough. Otherwise no less than the result could be.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Need(int state, ulong left, ulong due, double slack, int sum, int runs)
    {
        if (_totals?.Allows(state, BitOperations.PopCount(left), sum, runs) == false)
        {
            _work += WorkPerGlance;
            return double.PositiveInfinity;
        }

        if (left == 0)
        {
            return Returns(state, 0) ? Closes : double.PositiveInfinity;
        }

        var place = state + (runs * _graph.StateCount);
        ref var slot = ref _slots[((left * 0x9E3779B97F4A7C15) + ((ulong)place * 0xD1B54A32D192ED03)) >> (64 - SlotBits)];
        if (slot.Left == left && slot.Place == place && slot.Era == _era && (slot.Need > slack || slot.Enough <= slack))
        {
            return slot.Need;
        }

        if ((_work += WorkPerVisit) > WorkPerReport)
        {
            _pace.Spend(_work);
            _work = 0;
        }

        var (allowed, need) = (slack + _allotment[_graph.NodeOf[state]], _pace.Spent > _lastWork ? Closes : double.PositiveInfinity);
        foreach (ref readonly var step in _steps.From(state).AsSpan())
        {
            if ((due >> step.Duty & 1) == 0)
            {
                continue;
            }

            if (step.Promise > allowed || need == Closes)
            {
                need = double.MinNative(need, step.Promise);
                break;
            }

            var after = left & ~(1UL << step.Duty);
            if (_lastPlaces.CanBeFilled(after))
            {
                var (dueAfter, sumAfter) = ((due & ~_twins[step.Duty]) | (_nextTwin[step.Duty] & after), sum - (_totals?.ValueOf(step.Duty) ?? 0));
                need = double.MinNative(need, step.Reduced + Need(step.Target, after, dueAfter, allowed - step.Reduced, sumAfter, runs + step.Runs));
            }
        }

        need = need == Closes ? Closes : double.MaxNative(need - (allowed - slack), Math.BitIncrement(slack));
        slot = new(left, place, _era, need, need == Closes ? slack : double.PositiveInfinity);
        return need;
    }

    // Whether the first state's own duties lead back to it.
    private bool Returns(int state, int place)
    {
        if (place == _firstDuties.Length)
        {
            return state == _start;
        }

        foreach (ref readonly var step in _steps.From(state).AsSpan())
        {
            if (step.Duty == _firstDuties[place] && Returns(step.Target, place + 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A situation, whose place is a state and a count of broken runs, with a slack below which it cannot close, or else one with which it does.</summary>
    private readonly record struct Slot(ulong Left, int Place, int Era, double Need, double Enough);
}
