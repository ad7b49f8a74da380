using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Branching;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>A graph with its prices, which bound the rosters whose counts lie in some ranges.</summary>
internal sealed class Relaxation
{
    // Temperatures, as shares of the gap per duty. Hot prices make a search smallest, warm flow shows every state
    // that a better roster might use, and cold prices give the bound.
    private const double Hottest = 4;
    private const double Hot = 1.5;
    private const double Warm = 0.45;
    private const double Cold = 0.03;
    private const double Cooling = 2.5;

    // A price may have to move by a whole weight, and moves only a few temperatures at a time.
    private const double TemperaturesPerWeight = 40;
    private const double ColdTolerance = 0.3;

    private readonly Annealer _annealer;
    private readonly ActiveArcs _active;
    private bool _isUnpriced;

    private Relaxation(Proof proof, WalkGraph graph, Window[] windows, Prices prices, CountRange[] ranges, ActiveArcs active)
    {
        (Proof, Graph, Windows, Prices, Ranges, _active) = (proof, graph, windows, prices, ranges, active);
        _annealer = new(proof.Model, prices, active, proof.Pace);
    }

    public Proof Proof { get; }

    public WalkGraph Graph { get; set; }

    /// <summary>The rules that only the states' histories let it charge.</summary>
    public Window[] Windows { get; }

    public Prices Prices { get; }

    /// <summary>By counter.</summary>
    public CountRange[] Ranges { get; }

    /// <summary>The best that prices alone have shown.</summary>
    public double Bound { get; private set; }

    /// <summary>It is never taken for less than half the step to the best penalty, or a bound that just meets the aim would cool for ever.</summary>
    public double Gap => Math.Max(((Proof.BestPenalty - Proof.MostWanted) ?? 1) / 2.0, Proof.MostWanted + 1 - Bound);

    /// <summary>What the coldest flow broke, once it has been cooled.</summary>
    public FlowCounts? Counts { get; private set; }

    /// <summary>How often its rosters may break the run rule that it charges by ranges.</summary>
    public RunLimit? Runs { get => field is null ? null : field with { Most = Ranges[field.Counter].Most }; private init; }

    private double GapPerDuty => Gap / Proof.Model.DutyCount;

    /// <summary>The coarsest one, for every roster.</summary>
    /// <param name="proof">What to prove.</param>
    /// <param name="ranged">A run rule to charge from the outset, by ranges of its values.</param>
    public static Relaxation First(Proof proof, RangedRule? ranged = null)
    {
        var (model, pace, active) = (proof.Model, proof.Pace, new ActiveArcs(proof.Pace));
        var (prices, ranges) = (new Prices(model, Budget.Of(model, pace)), Array.ConvertAll(model.Counters, _ => new CountRange()));
        var first = new FirstGraph(model, prices.Mixes, prices.Budgets, pace);
        var (graph, windows) = first.Build();
        var (bound, runs) = (0.0, default(RunLimit));
        if (Array.Find(windows, window => ReferenceEquals(window.Rule, ranged?.Rule) && window.Tariff.Weight == window.Rule.Weight) is RunWindow run)
        {
            // Pruning leaves room for more ranges. The rule is not yet charged, so all that it must cost can be set aside.
            var plain = new Relaxation(proof, graph, windows, prices, ranges, active) { _isUnpriced = true };
            graph = plain.Cool().Pruned(proof.MostWanted - Math.Max(model.ForcedPenaltyOf(run.Rule), ranged!.Fewest * run.Rule.Weight), pace);
            (graph, var remainder) = first.WithRanges(graph, run, ranged.MostArcs);
            (windows, bound) = ([.. windows.Select(window => window == run ? remainder : window).OfType<Window>()], plain.Bound);
            runs = ranged.Rule.StopAtRestDay || run.Tariff.Counter == Tariff.None ? null : new(ranged.Rule, run.Tariff.Counter, OtherCosts: bound);
        }

        for (var index = 0; index < ranges.Length; index++)
        {
            // A count that is forced anyway is free, which takes a heavy rule's weight out of the graph.
            if (model.Counters[index] is { IsCharged: true, Rule: { } rule } && proof.BestRoster is { } best
                && Math.Max(ReferenceEquals(rule, ranged?.Rule) ? ranged.Fewest : 0, rule.ForcedBy(model.Census)?.Times ?? 0) is > 0 and var fewest
                && rule.Count(best) <= fewest + 1)
            {
                prices = prices.Within(index, ranges[index] = new(fewest));
                prices.OfBudget[^1] = prices.Budgets[^1].LeastPrice;
            }
        }

        return new(proof, first.Charged(graph, windows), windows, prices, ranges, active) { Bound = bound, Runs = runs, _isUnpriced = true };
    }

    /// <summary>A copy for the rosters whose count lies in a narrower range.</summary>
    public Relaxation Within(Proof part, int counter, CountRange range)
    {
        CountRange[] ranges = [.. Ranges[..counter], range, .. Ranges[(counter + 1)..]];
        var graph = Graph.Within(Prices.Mixes, counter, range.Most, part.Pace);
        var copy = new Relaxation(part, graph, Windows, Prices.Within(counter, range), ranges, _active) { Bound = Bound, Runs = Runs };
        copy._annealer.Temperature = Math.Max(_annealer.Temperature, part.Model.Counters[counter].Weight / TemperaturesPerWeight);
        return copy;
    }

    /// <summary>Raises the bound as far as the graph allows, and returns its certificate. The prices go back to a warm stage.</summary>
    /// <param name="coldest">The last temperature, as a share of the gap per duty.</param>
    public ReducedCosts Cool(double coldest = Cold)
    {
        // Far above the costs, all that the prices gain is in proportion to the temperature.
        var warmer = _isUnpriced ? _annealer.Save(Graph) with { Temperature = 0 } : null;
        _annealer.Temperature = _isUnpriced ? Math.Max(1, Math.Min(Graph.DearestArc / Hottest, Hottest * GapPerDuty)) : _annealer.Temperature;
        _isUnpriced = false;
        bool IsCold() => _annealer.Temperature <= 1.3 * coldest * GapPerDuty;
        for (var (stages, mayHeat) = (new List<Annealer.Stage>(), true); ; mayHeat = false)
        {
            var (settled, costs) = (_annealer.Settle(Graph, IsCold() ? ColdTolerance : 1), Certify());

            // Prices that have far to go get there sooner when hot.
            if (mayHeat && !settled && !Proof.IsComplete)
            {
                _annealer.Temperature *= Hottest;
                continue;
            }

            stages.Add(_annealer.Save(Graph));
            if (Proof.IsComplete || IsCold())
            {
                Counts = Proof.IsComplete ? null : _annealer.Counts(Graph);
                _annealer.Restore(stages.Aggregate((one, other) => FromWarm(one.Temperature) <= FromWarm(other.Temperature) ? one : other), Graph);
                return costs;
            }

            _annealer.CoolTo(Math.Max(_annealer.Temperature / Cooling, coldest * GapPerDuty), warmer, costs);
            warmer = stages[^1];
        }
    }

    /// <summary>The warm flow, which lasts until the prices are next used.</summary>
    /// <param name="changed">Whether the graph has new states.</param>
    public ActiveArcs WarmFlow(bool changed = false)
    {
        var isFar = FromWarm(_annealer.Temperature) > Math.Log(2);
        _annealer.Temperature = isFar ? Warm * GapPerDuty : _annealer.Temperature;
        if (changed || isFar)
        {
            _annealer.Settle(Graph);
        }
        else
        {
            _annealer.Select(Graph);
        }

        return _active;
    }

    /// <summary>The certificate that leaves the fewest paths to search, for the rosters within so much of the bound.</summary>
    public ReducedCosts PricedForSearch(double room)
    {
        var warm = _annealer.Save(Graph);
        _annealer.SettleOnPaths(Graph, Hot * room / Proof.Model.DutyCount);
        var costs = Certify();
        _annealer.Restore(warm, Graph);
        return costs;
    }

    private double FromWarm(double temperature) => Math.Abs(Math.Log(temperature / (Warm * GapPerDuty)));

    private ReducedCosts Certify()
    {
        var costs = new ReducedCosts(Proof.Model, Graph, Prices, Proof.Pace);
        Bound = Math.Max(Bound, costs.Bound);
        Proof.Raise(costs.Bound);
        return costs;
    }
}
