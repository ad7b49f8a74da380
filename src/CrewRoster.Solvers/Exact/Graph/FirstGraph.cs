using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Builds the coarsest graph, whose states remember one node and the shapes that led up to it.</summary>
internal static class FirstGraph
{
    public const int MostNodes = 2000;

    private const int MostArcs = 6_500_000;

    public static ShapeAutomaton Automaton(ProofModel model, Pace pace) =>
        ShapeAutomaton.For(model, MostArcs / model.Nodes.Length, pace);

    public static WalkGraph Build(ProofModel model, ShapeAutomaton automaton, Window[] windows, Pace pace)
    {
        var nodes = model.Nodes.Length;
        var states = Enumerable.Range(0, nodes)
            .SelectMany(node => automaton.StatesAfter(node).Select(shapes => (Node: node, shapes))).ToArray();
        var stateOf = new int[nodes, automaton.StateCount];
        foreach (var (state, (node, shapes)) in states.Index())
        {
            stateOf[node, shapes] = state;
        }

        var checks = new OpenChecks(windows);
        checks.Begin([]);
        long[] alone = [.. Enumerable.Range(0, nodes).Select(checks.Added)];
        var (row, target, cost) = (new long[nodes], new int[states.Length * nodes], new long[states.Length * nodes]);
        foreach (var (state, (node, shapes)) in states.Index())
        {
            if (state == 0 || states[state - 1].Node != node)
            {
                checks.Begin([node]);
                for (var next = 0; next < nodes; next++)
                {
                    pace.Spend(model.PairWork + (20 * checks.Count));
                    row[next] = ProofModel.Add(model.PairCost(node, next), ProofModel.Add(checks.Added(next), alone[next]));
                }
            }

            pace.Spend(5 * nodes);
            for (var next = 0; next < nodes; next++)
            {
                var move = automaton.Next(shapes, next);
                (target[(state * nodes) + next], cost[(state * nodes) + next]) =
                    (stateOf[next, move.State], ProofModel.Add(row[next], move.Cost));
            }
        }

        int[] firstArc = [.. Enumerable.Range(0, states.Length + 1).Select(state => state * nodes)];
        return new WalkGraph([.. states.Select(state => new History([state.Node], 1))], firstArc, target, cost, new double[states.Length])
            .Trimmed(pace);
    }
}
