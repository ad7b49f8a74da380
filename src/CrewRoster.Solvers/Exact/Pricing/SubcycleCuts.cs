using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>
/// A roster crosses the border of any set of duties at least twice. Where the flow crosses less,
/// each crossing earns a rebate, and the bound gains two of them.
/// </summary>
internal sealed class SubcycleCuts(ProofModel model)
{
    private const int MostDuties = 250;
    private const double Crossings = 2;
    private const double Thin = 1.8;
    private const double LongestStep = 2;
    private const double LongestCarry = 4;
    private const double Momentum = 0.5;

    private readonly double[] _none = new double[model.Nodes.Length];
    private List<Cut> _cuts = [];
    private double[][]? _rebates;

    public bool Apply { get; } = model.DutyCount is > 3 and <= MostDuties;

    public double Refund => Crossings * _cuts.Sum(cut => cut.Rebate);

    public SubcycleCuts Copy() => new(model) { _cuts = _cuts.ConvertAll(cut => cut with { }), _rebates = _rebates };

    /// <summary>What is taken off the cost of going from a node to each other node.</summary>
    public double[] RebatesFrom(int node) => _rebates?[model.DutyOf[node]] ?? _none;

    /// <summary>Moves the rebates towards two crossings each, and returns by how much the flow missed that at worst.</summary>
    public double Adjust(double[][] flows, double temperature, Pace pace)
    {
        foreach (var side in MinimumCuts.Below(Thin, Array.ConvertAll(flows, row => row.ToArray()), pace))
        {
            int[] inside = [.. Enumerable.Range(0, side.Length).Where(duty => side[duty] != side[0])];
            if (inside.Length > 1 && inside.Length < side.Length - 1 && !_cuts.Exists(cut => cut.Inside.SequenceEqual(inside)))
            {
                _cuts.Add(new(inside, [.. Enumerable.Range(0, side.Length).Except(inside)]));
            }
        }

        double missed = 0;
        foreach (var cut in _cuts)
        {
            pace.Spend(6 * cut.Inside.Length * cut.Outside.Length);
            missed = Math.Max(missed, Step(cut, flows, temperature));
        }

        _cuts.RemoveAll(cut => cut.Rebate is not > 0);
        Tabulate();
        return missed;
    }

    // The flows are scaled too, so that a cut that overlaps this one does not take the same step again.
    private static double Step(Cut cut, double[][] flows, double temperature)
    {
        var crossing = 1e-9;
        foreach (var duty in cut.Inside)
        {
            foreach (var other in cut.Outside)
            {
                crossing += flows[duty][other];
            }
        }

        var step = Math.Clamp(Math.Log(Crossings / crossing), -LongestStep, LongestStep);
        var carried = step * cut.LastMove > 0 ? Math.Clamp(Momentum * cut.LastMove / temperature, -LongestCarry, LongestCarry) : 0;
        cut.Rebate += cut.LastMove = Math.Max(temperature * (step + carried), -cut.Rebate);
        var scale = Math.Exp(Math.Clamp(cut.LastMove / temperature, -Math.Abs(step), Math.Abs(step)));
        foreach (var duty in cut.Inside)
        {
            foreach (var other in cut.Outside)
            {
                flows[other][duty] = flows[duty][other] *= scale;
            }
        }

        return cut.Rebate > 0 ? Math.Abs(crossing - Crossings) : 0;
    }

    private void Tabulate()
    {
        var byDuty = new double[model.DutyCount, model.DutyCount];
        foreach (var cut in _cuts)
        {
            foreach (var duty in cut.Inside)
            {
                foreach (var other in cut.Outside)
                {
                    byDuty[other, duty] = byDuty[duty, other] += cut.Rebate;
                }
            }
        }

        _rebates =
            [.. Enumerable.Range(0, model.DutyCount).Select(duty => Array.ConvertAll(model.DutyOf, next => byDuty[duty, next]))];
    }

    private sealed record Cut(int[] Inside, int[] Outside)
    {
        public double Rebate { get; set; }

        public double LastMove { get; set; }
    }
}
