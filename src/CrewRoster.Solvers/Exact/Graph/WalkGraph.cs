using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// A relaxation of the problem. A state remembers the last few nodes of a path, and an arc adds one more at the cost of
/// what that memory shows it to break. Every roster worth finding is a closed walk that costs no more than its penalty.
/// States are ordered by their last node.
/// </summary>
internal sealed class WalkGraph(History[] history, int[] firstArc, int[] target, long[] cost, int[] mix, double[] potential)
{
    public History[] History { get; } = history;

    public int[] NodeOf { get; } = Array.ConvertAll(history, known => known.Nodes[^1]);

    /// <summary>A state's arcs run from its entry here up to the next state's.</summary>
    public int[] FirstArc { get; } = firstArc;

    public int[] Target { get; } = target;

    public long[] Cost { get; } = cost;

    /// <summary>What each arc adds to the counters. Empty if the model has none.</summary>
    public int[] Mix { get; } = mix;

    /// <summary>Paid on entering a state and refunded on leaving, so that it changes no closed walk's cost.</summary>
    public double[] Potential { get; } = potential;

    public int StateCount => History.Length;

    public int ArcCount => FirstArc[^1];

    /// <summary>Whether its arcs have been overwritten by those of a trimmed graph.</summary>
    public bool IsSpent { get; private set; }

    public long DearestArc
    {
        get
        {
            long dearest = 0;
            foreach (var arcCost in Cost.AsSpan(0, ArcCount))
            {
                dearest = Math.Max(dearest, arcCost);
            }

            return dearest;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MixOf(int arc) => Mix.Length > 0 ? Mix[arc] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetArc(int arc, int target, long cost, int mix)
    {
        (Target[arc], Cost[arc]) = (target, cost);
        if (Mix.Length > 0)
        {
            Mix[arc] = mix;
        }
    }

    /// <summary>A graph whose states are copies of these, with room for so many arcs, which are yet to be set.</summary>
    public WalkGraph Copies(History[] histories, int[] origins, int arcs) => new(
        histories, new int[origins.Length + 1], new int[arcs], new long[arcs], new int[Mix.Length > 0 ? arcs : 0],
        Array.ConvertAll(origins, origin => Potential[origin]));

    /// <summary>A copy without the arcs that alone add more than so much to a counter.</summary>
    public WalkGraph Within(Mixes mixes, int counter, int most, Pace pace)
    {
        var copy = new WalkGraph(History, FirstArc, Target[..ArcCount], Cost[..ArcCount], Mix[..ArcCount], Potential);
        for (var arc = 0; arc < ArcCount; arc++)
        {
            copy.Cost[arc] = mixes[Mix[arc]][counter] > most ? ProofModel.Forbidden : Cost[arc];
        }

        pace.Spend(4L * ArcCount);
        return copy.Trimmed(pace);
    }

    /// <summary>Drops forbidden arcs, and states that no closed walk can then pass. It overwrites the arc arrays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WalkGraph Trimmed(Pace pace)
    {
        IsSpent = true;
        var alive = Alive(pace);
        int[] kept = [.. Enumerable.Range(0, StateCount).Where(state => alive[state])];
        var renamed = new int[StateCount];
        for (var state = 0; state < kept.Length; state++)
        {
            renamed[kept[state]] = state;
        }

        var first = new int[kept.Length + 1];
        for (int state = 0, count = 0; state < kept.Length; first[++state] = count)
        {
            var (from, to) = (FirstArc[kept[state]], FirstArc[kept[state] + 1]);
            pace.Spend(3 * (to - from));
            for (var arc = from; arc < to; arc++)
            {
                if (Cost[arc] != ProofModel.Forbidden && alive[Target[arc]])
                {
                    SetArc(count++, renamed[Target[arc]], Cost[arc], MixOf(arc));
                }
            }
        }

        // Many pruned cases may be open at once, and only their arcs are counted against the memory.
        var (target, cost, mix) = first[^1] > Target.Length / 2 ? (Target, Cost, Mix) : (Target[..first[^1]], Cost[..first[^1]], Mix[..Math.Min(Mix.Length, first[^1])]);
        return new(
            Array.ConvertAll(kept, state => History[state]), first, target, cost, mix, Array.ConvertAll(kept, state => Potential[state]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool[] Alive(Pace pace)
    {
        const int MostPasses = 4;
        var (alive, entered, left) = (new bool[StateCount], new bool[StateCount], new bool[StateCount]);
        Array.Fill(alive, true);
        for (var (pass, changed) = (0, true); changed && pass < MostPasses; pass++)
        {
            Array.Clear(entered);
            Array.Clear(left);
            for (var state = 0; state < alive.Length; state++)
            {
                pace.Spend(2 * (FirstArc[state + 1] - FirstArc[state]));
                for (var arc = FirstArc[state]; alive[state] && arc < FirstArc[state + 1]; arc++)
                {
                    if (Cost[arc] != ProofModel.Forbidden && alive[Target[arc]])
                    {
                        entered[Target[arc]] = left[state] = true;
                    }
                }
            }

            changed = false;
            for (var state = 0; state < alive.Length; state++)
            {
                changed |= alive[state] != (entered[state] && left[state]);
                alive[state] = entered[state] && left[state];
            }
        }

        return alive;
    }
}
