using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// The least reduced cost at which a walk from each state reaches the anchor duty in just so many steps.
/// Far from the end of a long roster, the least cost of the next few steps stands in for it.
/// </summary>
internal sealed class Completions
{
    private const int ShortRoster = 20;
    private const int FewSteps = 6;

    private readonly List<double[]> _bySteps;
    private readonly double[] _farOff;

    public Completions(ProofModel model, ReducedCosts costs, int anchor, Pace pace)
    {
        var atAnchor = Array.ConvertAll(costs.Graph.NodeOf, node => model.DutyOf[node] == anchor);
        var exactSteps = model.DutyCount <= ShortRoster ? model.DutyCount : FewSteps;
        _bySteps = [Array.ConvertAll(atAnchor, arrived => arrived ? 0 : double.PositiveInfinity)];
        for (var steps = 1; steps <= exactSteps; steps++)
        {
            _bySteps.Add(OneStepBefore(_bySteps[^1], costs, pace));
            for (var state = 0; state < atAnchor.Length && steps < model.DutyCount; state++)
            {
                _bySteps[steps][state] = atAnchor[state] ? double.PositiveInfinity : _bySteps[steps][state];
            }
        }

        _farOff = new double[atAnchor.Length];
        for (var steps = 0; steps < FewSteps && exactSteps < model.DutyCount; steps++)
        {
            _farOff = OneStepBefore(_farOff, costs, pace);
        }
    }

    public double[] this[int steps] => steps < _bySteps.Count ? _bySteps[steps] : _farOff;

    private static double[] OneStepBefore(double[] after, ReducedCosts costs, Pace pace)
    {
        var (graph, least) = (costs.Graph, new double[after.Length]);
        for (var state = 0; state < least.Length; state++)
        {
            least[state] = costs.Cheapest(state, after);
            pace.Spend(5 + (2 * (graph.FirstArc[state + 1] - graph.FirstArc[state])));
        }

        return least;
    }
}
