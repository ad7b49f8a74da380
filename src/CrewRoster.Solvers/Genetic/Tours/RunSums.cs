using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>Keeps the <see cref="RunLanes"/> sums of one cycle, and scores a move from the runs that it cuts.</summary>
internal sealed class RunSums(Cycle cycle, RunLanes lanes)
{
    private readonly Flat<Vector256<int>> _tail = new(cycle.Count);
    private readonly Flat<Vector256<int>> _head = new(cycle.Count);

    /// <summary>The cost of the runs that cross from a duty to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostAfter(int duty) => CostBetween(duty, cycle.Next[duty]);

    /// <summary>The runs that would cross if one duty followed another, each keeping its other neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostBetween(int from, int to) => lanes.Cost(_tail[from], _head[to]);

    /// <summary>Works out every sum, and returns the cost of the cycle.</summary>
    public long Load()
    {
        long cost = 0;
        for (var duty = 0; duty < cycle.Count; duty++)
        {
            RefreshSums(duty);
        }

        for (var duty = 0; duty < cycle.Count; duty++)
        {
            cost += lanes.Cost(_tail[duty], _head[cycle.Next[duty]], 1);
        }

        return cost;
    }

    /// <summary>A run that crosses several cuts is counted at the last of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Evaluate(in Move move)
    {
        var tail = _tail[move.Pieces[move.Count - 1].Last];
        if (move.Pieces[move.Count - 1].Length < lanes.Depth)
        {
            for (var read = 0; read < lanes.Depth; read += cycle.Count)
            {
                for (var i = 0; i < move.Count; i++)
                {
                    tail = TailAfter(tail, move.Pieces[i]);
                }
            }
        }

        long change = 0;
        for (var i = 0; i < move.Count; i++)
        {
            ref readonly var piece = ref move.Pieces[i];
            var head = _head[piece.First];
            change += lanes.Cost(tail, head, piece.Length) - lanes.Cost(_tail[cycle.Previous[piece.First]], head, piece.Length);
            tail = TailAfter(tail, piece);
        }

        return change;
    }

    /// <summary>Works out again the sums that reach across the cut after a duty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RefreshSums(int cutAfter)
    {
        var (tail, head) = (Vector256<int>.Zero, Vector256<int>.Zero);
        var (forward, backward) = (cycle.Next[cutAfter], cutAfter);
        for (var i = 1; i < lanes.Depth; i++)
        {
            (forward, backward) = (cycle.Previous[forward], cycle.Next[backward]);
        }

        for (var i = 1; i < lanes.Depth; i++)
        {
            (tail, head) = (lanes.Append(tail, forward), lanes.Prepend(backward, head));
            (forward, backward) = (cycle.Next[forward], cycle.Previous[backward]);
        }

        for (var i = 0; i < Math.Max(1, lanes.Depth - 1); i++)
        {
            _tail[forward] = tail = lanes.Append(tail, forward);
            _head[backward] = head = lanes.Prepend(backward, head);
            (forward, backward) = (cycle.Next[forward], cycle.Previous[backward]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> TailAfter(Vector256<int> tail, in Piece piece)
    {
        if (piece.Length >= lanes.Depth)
        {
            return _tail[piece.Last];
        }

        for (int duty = piece.First, left = piece.Length; left > 0; duty = cycle.Next[duty], left--)
        {
            tail = lanes.Append(tail, duty);
        }

        return tail;
    }
}
