using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>Finds in what way a relaxation's flow is unlike any roster, and makes its graph finer against that.</summary>
internal sealed class Refiner(Relaxation relaxation)
{
    public const int MostDutiesForAutomata = 100;

    private const int MostStates = 200_000;
    private const int MostArcsToDouble = 800_000;
    private const int MostArcsToDoubleWhenSmall = 1_400_000;
    private const int CheapToDouble = 100_000;
    private const int LeastGrowth = 5000;
    private const double Growth = 1.7;
    private const int MostLevels = 4;

    // How seldom two duties must meet to be made to take turns. Where a run rule has to be broken, nearly any two are worth it.
    // On a short list with few violations missed, any are: the bound may not move, but the prices guide the search far better.
    private const double Often = 0.6;
    private const double Seldom = 0.49;
    private const double Rarely = 0.3;
    private const double VerySeldom = 0.25;
    private const double Hardly = 0.15;

    // A missed violation counts for at most a third of the gap. A long list has no room to remember enough of them.
    private const double MostEach = 1 / 3.0;
    private const double Forgetful = 0.3;
    private const double FewMissed = 0.4;
    private const double DiscountWhenLong = 6;

    private readonly Proof _proof = relaxation.Proof;
    private Automaton? _turns;

    /// <summary>The violations on a roster's length of flow that the graph is too forgetful to charge.</summary>
    public double Missed { get; private set; }

    /// <summary>The share of the gap that those may explain.</summary>
    public double Unexplained { get; private set; }

    /// <summary>Whether the next refinement makes two duties take turns.</summary>
    public bool JoinsNext => _turns is not null;

    public void Diagnose()
    {
        var (model, graph, sample) = (_proof.Model, relaxation.Graph, Sample(changed: false));
        _turns = null;
        if (model.DutyCount <= MostDutiesForAutomata && graph.ArcCount <= (model.IsSmall ? MostArcsToDoubleWhenSmall : MostArcsToDouble) && graph.StateCount < MostStates / 2)
        {
            var (one, other, share) = sample.FurthestApart();
            _turns = share < ShareWorthJoining() ? Alternation.Between(model, one, other) : null;
        }
    }

    /// <summary>Joins up flow that circles apart, or else splits the busiest states. False when there is no room, or nothing left to split.</summary>
    public bool Refine(int mostArcs)
    {
        if (_turns?.Over(relaxation.Graph, relaxation.Prices.Mixes, mostArcs, _proof.Pace) is { } doubled)
        {
            (relaxation.Graph, _turns) = (doubled, null);
            return true;
        }

        // Flow escapes a rule until the states remember all that it reads, so cooling between those levels would be wasted.
        var refined = Split(mostArcs);
        for (var (level, split) = (1, refined); split && level < MostLevels && _proof.Model.IsSmall && Unexplained > Forgetful; level++)
        {
            var flow = Sample(changed: true).Flows;
            split = Unexplained > Forgetful && Split(flow, mostArcs);
        }

        return refined;
    }

    /// <summary>Splits the busiest states once.</summary>
    public bool Split(int mostArcs) => Split(relaxation.WarmFlow(), mostArcs);

    // Missed violations come first, unless the flow is far apart.
    private double ShareWorthJoining() => (Unexplained > Forgetful, _proof.Model.IsSmall) switch
    {
        (true, true) when relaxation.Graph.ArcCount < CheapToDouble => Rarely,
        (true, _) => Hardly,
        (false, true) => Missed > FewMissed ? VerySeldom : Often,
        (false, false) => RangedRule.Of(_proof) is { } ranged && _proof.BestBreaks(ranged.Rule) ? Seldom : VerySeldom,
    };

    private FlowSample Sample(bool changed)
    {
        var sample = new FlowSample(_proof.Model, relaxation.Graph, relaxation.WarmFlow(changed), _proof.Pace);
        var times = sample.Missed(relaxation.Windows);
        (Missed, Unexplained) = (0, 0);
        for (var index = 0; index < times.Length; index++)
        {
            Missed += times[index];
            Unexplained += times[index] * Math.Min(MostEach, relaxation.Windows[index].Tariff.Weight / relaxation.Gap) / (_proof.Model.IsSmall ? 1 : DiscountWhenLong);
        }

        return sample;
    }

    private bool Split(ActiveArcs flow, int mostArcs)
    {
        var graph = relaxation.Graph;
        var room = Math.Min(mostArcs - graph.ArcCount, (int)(Growth * graph.ArcCount) + LeastGrowth);
        var hasRoom = room > graph.ArcCount / 20 && graph.StateCount < MostStates;
        var finer = hasRoom ? new Splitter(_proof.Model, relaxation.Windows, relaxation.Prices.Mixes, _proof.Pace).Split(graph, flow.Reversed(), room) : null;
        relaxation.Graph = finer ?? graph;
        return finer is not null;
    }
}
