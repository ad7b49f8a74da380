using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>
/// Charges in full the rules that see only a few shapes of duty, such as "has night work" or "two days, then rest".
/// Remembering the shapes that open checks have read takes far fewer states than remembering the duties.
/// </summary>
internal sealed class ShapeAutomaton
{
    private const int MostShapesForOneRule = 6;
    private const int MostShapes = 16;
    private const int MostRawStates = 1000;
    private const int MostStates = 64;
    private const int MostRules = 6;

    private readonly int[] _shapeOf;
    private readonly Move[][] _moves;

    private ShapeAutomaton(Window[] windows, int[] shapeOf, Move[][] moves) => (Windows, _shapeOf, _moves) = (windows, shapeOf, moves);

    /// <summary>The rules that it charges. The graph's histories charge the others.</summary>
    public Window[] Windows { get; }

    public int StateCount => _moves.Length;

    /// <summary>Takes on each such rule, the dearest first, for which the graph has room.</summary>
    public static ShapeAutomaton For(ProofModel model, int mostGraphStates, Pace pace)
    {
        var automaton = new ShapeAutomaton([], new int[model.Nodes.Length], [[default]]);
        var suitable = model.Windows.Where(window =>
            Enumerable.Range(0, model.Nodes.Length).Select(window.ShapeOf).ToHashSet() is { Count: <= MostShapesForOneRule } shapes && !shapes.Contains(null));
        foreach (var window in suitable.OrderByDescending(window => window.Weight).Take(MostRules))
        {
            if (Build(model, [.. automaton.Windows, window], pace) is { StateCount: <= MostStates } larger
                && Enumerable.Range(0, model.Nodes.Length).Sum(node => larger.StatesAfter(node).Count()) <= mostGraphStates)
            {
                automaton = larger;
            }
        }

        return automaton;
    }

    public Move Next(int state, int node) => _moves[state][_shapeOf[node]];

    public IEnumerable<int> StatesAfter(int node) => _moves.Select(moves => moves[_shapeOf[node]].State).Distinct();

    private static ShapeAutomaton? Build(ProofModel model, Window[] windows, Pace pace)
    {
        var shapeOf = Classes(model.Nodes.Select((_, node) => string.Join(' ', windows.Select(window => window.ShapeOf(node)))));
        int[] examples = [.. Enumerable.Range(0, shapeOf.Max() + 1).Select(shape => Array.IndexOf(shapeOf, shape))];
        var (paths, stateOf, moves) =
            (new List<int[]> { Array.Empty<int>() }, new Dictionary<string, int> { [""] = 0 }, new List<Move[]>());
        Move Follow(int[] path)
        {
            pace.Spend(300 + (100 * path.Length * windows.Length));
            var (cost, open) = Read(windows, path);
            paths.AddRange(stateOf.TryAdd(string.Join(' ', open), paths.Count) ? [open] : []);
            return new(stateOf[string.Join(' ', open)], cost);
        }

        while (moves.Count < paths.Count && paths.Count <= MostRawStates && examples.Length <= MostShapes)
        {
            moves.Add(Array.ConvertAll(examples, node => Follow([.. paths[moves.Count], node])));
        }

        return moves.Count == paths.Count ? new(windows, shapeOf, Minimised(moves, pace)) : null;
    }

    // What the last node adds to the checks along a path, and the part of the path that open checks still read.
    private static (long Cost, int[] Open) Read(Window[] windows, int[] path)
    {
        var (cost, oldestOpen) = (0L, path.Length);
        foreach (var window in windows)
        {
            for (var start = 0; start < path.Length; start++)
            {
                var now = window.Look(path.AsSpan(start));
                var before = start == path.Length - 1 ? 0 : window.Look(path.AsSpan(start..^1)).Least;
                cost = ProofModel.Add(cost, window.Charge(now.Least - before));
                oldestOpen = now.Settled ? oldestOpen : Math.Min(oldestOpen, start);
            }
        }

        return (cost, path[oldestOpen..]);
    }

    // Moore's method: part the states until those in one class charge alike and move to the same classes.
    private static Move[][] Minimised(List<Move[]> moves, Pace pace)
    {
        var classOf = new int[moves.Count];
        Move[] Merged(Move[] row) => Array.ConvertAll(row, move => move with { State = classOf[move.State] });
        for (var before = -1; before < classOf.Max();)
        {
            pace.Spend(200L * moves.Count * moves[0].Length);
            before = classOf.Max();
            classOf = Classes(moves.Select(row => string.Concat(Merged(row))));
        }

        return [.. Enumerable.Range(0, classOf.Max() + 1).Select(merged => Merged(moves[Array.IndexOf(classOf, merged)]))];
    }

    // Numbers equal keys alike, from 0.
    private static int[] Classes(IEnumerable<string> keys)
    {
        var numbers = new Dictionary<string, int>();
        return [.. keys.Select(key => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key])];
    }

    internal readonly record struct Move(int State, long Cost);
}
