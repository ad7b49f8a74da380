using System.Numerics;
using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>Which duties could fill the last few places before a path returns to its first state. Sets of duties are bits.</summary>
internal sealed class LastPlaces
{
    private const int Places = 4;

    private readonly WalkGraph _graph;

    // By places back and state, the duties that a walk into the state can have there.
    private readonly ulong[][] _before = new ulong[Places][];

    // By places from the end.
    private readonly ulong[] _last = new ulong[Places];

    public LastPlaces(ProofModel model, WalkGraph graph, Pace pace)
    {
        _graph = graph;
        var duties = Array.ConvertAll(graph.NodeOf, node => 1UL << model.DutyOf[node]);
        for (var back = 0; back < Places; back++)
        {
            duties = _before[back] = OneStepOn(duties, pace);
        }
    }

    public void Begin(int start)
    {
        for (var place = 0; place < Places; place++)
        {
            var back = place + _graph.History[start].Length - 1;
            _last[place] = back < Places ? _before[back][start] : ulong.MaxValue;
        }
    }

    /// <summary>Whether the duties left include one for each place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanBeFilled(ulong left)
    {
        for (var place = Math.Min(Places, BitOperations.PopCount(left)) - 1; place >= 0; place--)
        {
            if ((left & _last[place]) == 0)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] OneStepOn(ulong[] duties, Pace pace)
    {
        var (after, first, target) = (new ulong[duties.Length], _graph.FirstArc, _graph.Target);
        for (var state = 0; state < duties.Length; state++)
        {
            pace.Spend(2 + first[state + 1] - first[state]);
            foreach (var next in target.AsSpan(first[state]..first[state + 1]))
            {
                after[next] |= duties[state];
            }
        }

        return after;
    }
}
