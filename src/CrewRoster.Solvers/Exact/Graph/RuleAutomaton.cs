using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Makes an automaton of a rule. A state is the shapes that open checks have read, with one node standing for each shape.</summary>
internal static class RuleAutomaton
{
    /// <summary>Null if it would be too large. The rule must have shapes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Automaton? Of(ProofModel model, Window window, int mostMoves, Pace pace)
    {
        var shapeOf = Automaton.Classes(model.Nodes.Length, node => $"{window.ShapeOf(node)}");
        var oldShapeOf = Automaton.Classes(model.Nodes.Length, node => $"{window.OldShapeOf(node)}");
        var (shapes, paths, moves) = (shapeOf.Max() + 1, new List<int[]> { Array.Empty<int>() }, new List<Automaton.Move[]>());
        int[] examples = [.. Enumerable.Range(0, shapes).Select(shape => Array.IndexOf(shapeOf, shape))];
        var stateOf = new Dictionary<string, int> { [""] = 0 }.GetAlternateLookup<ReadOnlySpan<char>>();
        while (moves.Count < paths.Count && paths.Count <= mostMoves / shapes)
        {
            int[] path = [.. paths[moves.Count], 0];
            var (before, remembered) = (Read(window, path.AsSpan(..^1)).Times, Array.ConvertAll(path, node => Array.IndexOf(oldShapeOf, oldShapeOf[node])));
            moves.Add(new Automaton.Move[shapes]);
            pace.Spend(300 + (shapes * (40 + (15 * path.Length))));
            for (var shape = 0; shape < shapes; shape++)
            {
                path[^1] = remembered[^1] = examples[shape];
                var (times, oldestOpen) = Read(window, path);
                var key = MemoryMarshal.Cast<int, char>(remembered.AsSpan(oldestOpen));
                var state = Automaton.Barred;
                if (window.Tariff.Cost(times - before) != ProofModel.Forbidden && !stateOf.TryGetValue(key, out state))
                {
                    stateOf[key] = state = paths.Count;
                    paths.Add(remembered[oldestOpen..]);
                }

                moves[^1][shape] = new(state, state == Automaton.Barred ? 0 : times - before);
            }
        }

        return moves.Count == paths.Count ? new Automaton(shapeOf, [.. moves], starts: 1, window.Tariff).Minimised(pace) : null;
    }

    // What the checks along a path count so far, and where the oldest that is still open begins.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Times, int OldestOpen) Read(Window window, ReadOnlySpan<int> path)
    {
        var (times, oldestOpen) = (0, path.Length);
        for (var start = path.Length - 1; start >= 0; start--)
        {
            var outlook = window.Look(path[start..]);
            (times, oldestOpen) = (times + outlook.Least, outlook.Settled ? oldestOpen : start);
        }

        return (times, oldestOpen);
    }
}
