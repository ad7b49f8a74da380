using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Builds the coarsest graph, whose states remember one node and what some automata made of those before it.</summary>
internal sealed class FirstGraph(ProofModel model, Mixes mixes, Budget[] budgets, Pace pace)
{
    public const int MostNodes = 2000;

    private const int MostArcs = 6_500_000;
    private const int MostShapes = 6;
    private const int MostMoves = 6000;
    private const int MostStates = 64;
    private const int MostRangeMoves = 700_000;
    private const int FewRanges = 4;

    private readonly Budget?[] _budgetOf = [.. model.Counters.Select((_, counter) => Array.Find(budgets, budget => budget.Counter == counter))];

    /// <summary>The graph, and the rules that it does not charge at all.</summary>
    public (WalkGraph Graph, Window[] Windows) Build()
    {
        var (graph, left) = (OfPairs(), new List<Window>());
        graph = LikenessAutomaton.Of(model, pace)?.Over(graph, mixes, MostArcs, pace) ?? graph;
        foreach (var window in model.Windows.OrderByDescending(window => window.Tariff.Weight))
        {
            var product = HasFewShapes(window) && RuleAutomaton.Of(model, window, MostMoves, pace) is { StateCount: <= MostStates } automaton
                ? automaton.Over(graph, mixes, Math.Min(MostArcs, MostStates * model.Nodes.Length * model.Nodes.Length), pace)
                : null;
            graph = product ?? graph;
            left.AddRange(product is null ? [window] : []);
        }

        return (graph, [.. left]);
    }

    /// <summary>Charges a run rule by as many ranges of values as there is room for, and returns what that leaves of the rule.</summary>
    public (WalkGraph Graph, Window? Remainder) WithRanges(WalkGraph graph, RunWindow run, int mostArcs)
    {
        (WalkGraph Graph, Window? Remainder)? Try(int ranges)
        {
            var (coarse, remainder) = run.Parted(ranges);
            var product = RuleAutomaton.Of(model, coarse, 2 * MostRangeMoves, pace)?.Over(graph, mixes, 2 * mostArcs, pace);
            return product is null ? null : (product, remainder);
        }

        // A state holds a range for each of these places, so one size foretells the most that the next can be.
        var (places, best) = (run.Reach - 2, (Graph: graph, Remainder: (Window?)run));
        var most = Math.Min(run.ValueCount, (int)Math.Pow(MostRangeMoves / Math.Pow(run.ValueCount, 2), 1.0 / places));
        for (var ranges = Math.Min(most, FewRanges); ranges > 1 && Try(ranges) is { } trial;)
        {
            var more = (int)Math.Min(most, ranges * Math.Pow(mostArcs / (1.0 + trial.Graph.ArcCount), 1.0 / places));

            // Telling every value apart leaves nothing of the rule, which is worth a somewhat larger graph.
            more = most == run.ValueCount && more > 0.8 * most ? most : more;
            (best, ranges) = (trial, more > ranges * 1.2 || (more == most && more > ranges) ? more : 0);
        }

        return best;
    }

    /// <summary>Adds what an arc's target shows by itself, and what the arc's two nodes show together.</summary>
    public WalkGraph Charged(WalkGraph graph, Window[] windows)
    {
        var (alone, together) = (new OpenChecks(windows, mixes), new OpenChecks(windows, mixes));
        alone.Begin([]);
        for (var state = 0; state < graph.StateCount; state++)
        {
            together.Begin(graph.History[state].Nodes);
            pace.Spend(10 * (1 + alone.Count + together.Count) * (graph.FirstArc[state + 1] - graph.FirstArc[state]));
            for (var arc = graph.FirstArc[state]; arc < graph.FirstArc[state + 1]; arc++)
            {
                var (next, mix) = (graph.NodeOf[graph.Target[arc]], graph.MixOf(arc));
                var cost = ProofModel.Add(alone.Added(next, ref mix), together.Added(next, ref mix));
                graph.SetArc(arc, graph.Target[arc], ProofModel.Add(graph.Cost[arc], cost), mix);
            }
        }

        return graph.Trimmed(pace);
    }

    private bool HasFewShapes(Window window) =>
        window.ShapeOf(0) is not null && Automaton.Classes(model.Nodes.Length, node => $"{window.ShapeOf(node)}").Max() < MostShapes;

    private WalkGraph OfPairs()
    {
        var (nodes, arcs) = (model.Nodes, model.Nodes.Length * model.Nodes.Length);
        var graph = new WalkGraph(
            [.. Enumerable.Range(0, nodes.Length).Select(node => new History([node], 1))], new int[nodes.Length + 1],
            new int[arcs], new long[arcs], new int[model.Counters.Length > 0 ? arcs : 0], new double[nodes.Length]);
        for (int node = 0, arc = 0; node < nodes.Length; graph.FirstArc[++node] = arc)
        {
            pace.Spend(nodes.Length * (model.PairWork + (10 * model.Counters.Length)));
            for (var next = 0; next < nodes.Length; next++)
            {
                if (model.PairCost(node, next) is var cost and not ProofModel.Forbidden)
                {
                    graph.SetArc(arc++, next, cost, PairMix(node, next));
                }
            }
        }

        return graph;
    }

    // What the first node uses whatever follows it is already in its budget.
    private int PairMix(int node, int next)
    {
        var mix = 0;
        for (var index = 0; index < model.Counters.Length; index++)
        {
            if (model.Counters[index].Rule is PairRule rule)
            {
                mix = mixes.Plus(mix, index, rule.Times(model.Nodes[node], model.Nodes[next]) - (_budgetOf[index]?.Use[node] ?? 0));
            }
        }

        return mix;
    }
}
