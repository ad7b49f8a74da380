using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Counts violations along a walk from the shapes of its nodes, such as "has night work" or "two days, then rest".
/// That takes far fewer states than remembering the duties.
/// </summary>
/// <param name="shapeOf">Each node's shape.</param>
/// <param name="moves">By state and shape.</param>
/// <param name="starts">A walk may begin in any of the first so many states.</param>
/// <param name="tariff">What a violation costs.</param>
internal sealed class Automaton(int[] shapeOf, Automaton.Move[][] moves, int starts, Tariff tariff)
{
    /// <summary>Where a move leads that no roster may make.</summary>
    public const int Barred = -1;

    private const int MostPairs = 12_000_000;

    public int StateCount => moves.Length;

    /// <summary>Numbers equal keys alike, from 0.</summary>
    public static int[] Classes(int count, Func<int, string> keyOf)
    {
        var (numbers, classes) = (new Dictionary<string, int>(), new int[count]);
        for (var i = 0; i < count; i++)
        {
            var key = keyOf(i);
            classes[i] = numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];
        }

        return classes;
    }

    public static string Key(ReadOnlySpan<int> numbers) => new(MemoryMarshal.Cast<int, char>(numbers));

    /// <summary>Moore's method: part the states until those in one class charge alike and move to the same classes.</summary>
    public Automaton Minimised(Pace pace)
    {
        var classOf = new int[StateCount];
        Move[] Merged(int state) => Array.ConvertAll(moves[state], move => move.State == Barred ? move : move with { State = classOf[move.State] });
        string Behaviour(int state)
        {
            pace.Spend(100 + (10 * moves[state].Length));
            return new(MemoryMarshal.Cast<Move, char>(Merged(state)));
        }

        for (var before = -1; before < classOf.Max();)
        {
            before = classOf.Max();
            classOf = Classes(StateCount, Behaviour);
        }

        var merged = new Move[classOf.Max() + 1][];
        for (var state = 0; state < StateCount; state++)
        {
            merged[classOf[state]] ??= Merged(state);
        }

        return new(shapeOf, merged, classOf[..starts].Max() + 1, tariff);
    }

    /// <summary>The graph whose states also follow this automaton, and whose arcs pay for what it counts. Null if it is too large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WalkGraph? Over(WalkGraph graph, Mixes mixes, int mostArcs, Pace pace)
    {
        if ((long)graph.StateCount * StateCount > MostPairs)
        {
            return null;
        }

        var (pairs, arcs) = Reachable(graph, mostArcs, pace);
        if (arcs > mostArcs)
        {
            return null;
        }

        var (number, origins) = (new int[graph.StateCount * StateCount], new int[pairs.Count]);
        pairs.Sort();
        for (var state = 0; state < origins.Length; state++)
        {
            (number[pairs[state]], origins[state]) = (state, pairs[state] / StateCount);
        }

        var product = graph.Copies(Array.ConvertAll(origins, origin => graph.History[origin]), origins, arcs);
        for (int state = 0, count = 0; state < origins.Length; product.FirstArc[++state] = count)
        {
            var (row, from, to) = (moves[pairs[state] % StateCount], graph.FirstArc[origins[state]], graph.FirstArc[origins[state] + 1]);
            pace.Spend(8 * (to - from));
            for (var arc = from; arc < to; arc++)
            {
                if (row[shapeOf[graph.NodeOf[graph.Target[arc]]]] is { State: not Barred } move)
                {
                    product.SetArc(count++, number[(graph.Target[arc] * StateCount) + move.State],
                        ProofModel.Add(graph.Cost[arc], tariff.Cost(move.Times)), mixes.Plus(graph.MixOf(arc), tariff.Counter, move.Times));
                }
            }
        }

        return product.Trimmed(pace);
    }

    // A pair is a state of the graph and one of the automaton, as one number. It stops at too many arcs.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (List<int> Pairs, int Arcs) Reachable(WalkGraph graph, int mostArcs, Pace pace)
    {
        var (seen, pairs, arcs) = (new bool[graph.StateCount * StateCount], new List<int>(), 0);
        int Enter(int state, Move[] row)
        {
            var next = row[shapeOf[graph.NodeOf[state]]].State;
            if (next != Barred && !seen[(state * StateCount) + next])
            {
                seen[(state * StateCount) + next] = true;
                pairs.Add((state * StateCount) + next);
            }

            return next == Barred ? 0 : 1;
        }

        for (var state = 0; state < graph.StateCount; state++)
        {
            pace.Spend(5 * starts);
            for (var start = 0; start < starts; start++)
            {
                Enter(state, moves[start]);
            }
        }

        for (var i = 0; i < pairs.Count && arcs <= mostArcs; i++)
        {
            var (state, row) = (pairs[i] / StateCount, moves[pairs[i] % StateCount]);
            pace.Spend(4 * (graph.FirstArc[state + 1] - graph.FirstArc[state]));
            for (var arc = graph.FirstArc[state]; arc < graph.FirstArc[state + 1]; arc++)
            {
                arcs += Enter(graph.Target[arc], row);
            }
        }

        return (pairs, arcs);
    }

    internal readonly record struct Move(int State, int Times);
}
