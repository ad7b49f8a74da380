using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Lower bounds on the reduced cost of finishing a roster. One is the cheapest walk that reaches the anchor duty
/// in just the steps left. The other is the cheapest next few steps plus the cheapest last few into the first state.
/// </summary>
internal sealed class Completions
{
    private const int ShortRoster = 20;
    private const int FewSteps = 5;

    private readonly List<double[]> _toAnchor;
    private readonly List<double[]> _leaving;
    private readonly List<double[]> _arriving;

    public Completions(ProofModel model, ReducedCosts costs, int anchor, Pace pace)
    {
        var atAnchor = Array.ConvertAll(costs.Graph.NodeOf, node => model.DutyOf[node] == anchor);
        _toAnchor = [Array.ConvertAll(atAnchor, arrived => arrived ? 0 : double.PositiveInfinity)];
        for (var steps = 1; steps <= (model.DutyCount <= ShortRoster ? model.DutyCount : FewSteps); steps++)
        {
            _toAnchor.Add(costs.OneStepBefore(_toAnchor[^1], pace));
            for (var state = 0; state < atAnchor.Length && steps < model.DutyCount; state++)
            {
                _toAnchor[steps][state] = atAnchor[state] ? double.PositiveInfinity : _toAnchor[steps][state];
            }
        }

        (_leaving, _arriving) = ([new double[atAnchor.Length]], [new double[atAnchor.Length]]);
        for (var steps = 1; steps <= FewSteps; steps++)
        {
            _leaving.Add(costs.OneStepBefore(_leaving[^1], pace));
            _arriving.Add(costs.OneStepAfter(_arriving[^1], pace));
        }
    }

    /// <summary>The bounds for walks that have so many steps left to a first state.</summary>
    public Remainder For(int steps, int start)
    {
        var last = Math.Min(FewSteps, (steps + 1) / 2);
        return new(steps < _toAnchor.Count ? _toAnchor[steps] : _leaving[0],
            _leaving[Math.Min(FewSteps, steps - last)], _arriving[last][start]);
    }

    internal readonly struct Remainder(double[] toAnchor, double[] leaving, double arriving)
    {
        public double From(int state) => double.MaxNative(toAnchor[state], leaving[state] + arriving);
    }
}
