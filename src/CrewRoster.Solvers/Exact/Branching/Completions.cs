using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>The least reduced cost at which a walk from each state reaches the anchor duty in just so many steps.</summary>
internal sealed class Completions
{
    private const long MostCells = 6_000_000;

    private readonly double[][] _bySteps;

    public Completions(ProofModel model, ReducedCosts costs, int anchor, Pace pace)
    {
        var graph = costs.Graph;
        var atAnchor = Array.ConvertAll(graph.NodeOf, node => model.DutyOf[node] == anchor);
        _bySteps = new double[model.DutyCount + 1][];
        _bySteps[0] = Array.ConvertAll(atAnchor, arrived => arrived ? 0 : double.PositiveInfinity);
        for (var steps = 1; steps <= model.DutyCount; steps++)
        {
            var (after, least) = (_bySteps[steps - 1], _bySteps[steps] = new double[graph.StateCount]);
            for (var state = 0; state < least.Length; state++)
            {
                var (best, end) = (double.PositiveInfinity, graph.FirstArc[state + 1]);
                for (var arc = graph.FirstArc[state]; arc < end; arc++)
                {
                    best = double.MinNative(best, costs.Of(state, arc) + after[graph.Target[arc]]);
                }

                least[state] = atAnchor[state] == (steps == model.DutyCount) ? best : double.PositiveInfinity;
                pace.Spend(5 + (2 * (end - graph.FirstArc[state])));
            }
        }
    }

    public double[] this[int steps] => _bySteps[steps];

    public static bool Fit(ProofModel model, WalkGraph graph) => (long)model.DutyCount * graph.StateCount <= MostCells;
}
