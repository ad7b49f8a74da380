using System.Numerics;
using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Looks ahead of the search for any way to close the cycle along the graph, within the allotments and taking each duty once.
/// It counts no rest days and reads no rule, so its steps are far cheaper, and far more paths are alike. Sets of duties are bits.
/// </summary>
internal sealed class Scout
{
    public const int MostDuties = 64;

    private const double Closes = double.NegativeInfinity;
    private const int PlacesBack = 4;
    private const int SlotBits = 15;
    private const int WorkPerVisit = 60;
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

    // By places back and state, the duties that a walk into the state can have there.
    private readonly ulong[][] _before = new ulong[PlacesBack][];

    // By places from the end, the duties that could close the cycle there.
    private readonly ulong[] _last = new ulong[PlacesBack];
    private int[] _firstDuties = [];
    private int _start;
    private int _era;
    private long _lastWork;
    private int _work;

    public Scout(ProofModel model, WalkGraph graph, Steps steps, Twins twins, double[] allotment, Pace pace)
    {
        (_model, _graph, _steps, _allotment, _pace) = (model, graph, steps, allotment, pace);
        (_all, _twins, _nextTwin) = (ulong.MaxValue >> (MostDuties - model.DutyCount), new ulong[model.DutyCount], new ulong[model.DutyCount]);
        for (var duty = 0; duty < model.DutyCount; duty++)
        {
            _nextTwin[twins.Before[duty]] = 1UL << duty;
            for (var other = 0; other < model.DutyCount; other++)
            {
                _twins[duty] |= twins.First[other] == twins.First[duty] ? 1UL << other : 0;
            }
        }

        var duties = Array.ConvertAll(graph.NodeOf, node => 1UL << model.DutyOf[node]);
        for (var back = 0; back < PlacesBack; back++)
        {
            duties = _before[back] = OneStepOn(duties);
        }
    }

    /// <summary>Takes up another first state. Once the pace has reached the last work, it finds a way everywhere.</summary>
    public void Begin(int start, long lastWork)
    {
        (_start, _lastWork, _era) = (start, lastWork, _era + 1);
        _firstDuties = Array.ConvertAll(_graph.History[start].Nodes, node => _model.DutyOf[node]);
        for (var place = 0; place < PlacesBack; place++)
        {
            var back = place + _firstDuties.Length - 1;
            _last[place] = back < PlacesBack ? _before[back][start] : _all;
        }
    }

    public bool MayClose(int state, ulong placed, double slack)
    {
        var due = _all & ~placed;
        ulong next = 0;
        for (var rest = placed; rest != 0; rest &= rest - 1)
        {
            (due, next) = (due & ~_twins[BitOperations.TrailingZeroCount(rest)], next | _nextTwin[BitOperations.TrailingZeroCount(rest)]);
        }

        return Need(state, _all & ~placed, due | (next & ~placed), slack) == Closes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] OneStepOn(ulong[] duties)
    {
        var (after, first, target) = (new ulong[duties.Length], _graph.FirstArc, _graph.Target);
        for (var state = 0; state < duties.Length; state++)
        {
            _pace.Spend(2 + first[state + 1] - first[state]);
            foreach (var next in target.AsSpan(first[state]..first[state + 1]))
            {
                after[next] |= duties[state];
            }
        }

        return after;
    }

    // The duties left must include one for each of the last places.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanEnd(ulong left)
    {
        for (var place = Math.Min(PlacesBack, BitOperations.PopCount(left)) - 1; place >= 0; place--)
        {
            if ((left & _last[place]) == 0)
            {
                return false;
            }
        }

        return true;
    }

    // Closes if the slack is enough. Otherwise no less than the result could be.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Need(int state, ulong left, ulong due, double slack)
    {
        if (left == 0)
        {
            return Returns(state, 0) ? Closes : double.PositiveInfinity;
        }

        ref var slot = ref _slots[((left * 0x9E3779B97F4A7C15) + ((ulong)state * 0xD1B54A32D192ED03)) >> (64 - SlotBits)];
        if (slot.Left == left && slot.State == state && slot.Era == _era && (slot.Need > slack || slot.Enough <= slack))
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
            if (CanEnd(after))
            {
                var dueAfter = (due & ~_twins[step.Duty]) | (_nextTwin[step.Duty] & after);
                need = double.MinNative(need, step.Reduced + Need(step.Target, after, dueAfter, allowed - step.Reduced));
            }
        }

        need = need == Closes ? Closes : double.MaxNative(need - (allowed - slack), Math.BitIncrement(slack));
        slot = new(left, state, _era, need, need == Closes ? slack : double.PositiveInfinity);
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

    /// <summary>A situation, with a slack below which it cannot close, or else one with which it does.</summary>
    private readonly record struct Slot(ulong Left, int State, int Era, double Need, double Enough);
}
