using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;
using Google.OrTools.Sat;

namespace CrewRoster.Solvers.PaperIp;

/// <summary>
/// The paper's integer programme: a variable for each succession, Miller–Tucker–Zemlin rows against sub-cycles,
/// and a variable for each set of duties that breaks a run rule when they come together.
/// </summary>
internal sealed class PaperModel
{
    private readonly IReadOnlyList<Link> _duties;
    private readonly BoolVar?[,] _follows;
    private readonly LinearExprBuilder _penalty = LinearExpr.NewBuilder();
    private int _runVariables;

    public PaperModel(Problem problem, Func<bool> shouldStop)
    {
        _duties = problem.Links;
        _follows = new BoolVar?[_duties.Count, _duties.Count];
        var costs = new ProofModel(problem);
        foreach (var (from, to) in Arcs([.. Enumerable.Range(0, _duties.Count)]).TakeWhile(_ => !shouldStop()))
        {
            var (arc, cost) = (_follows[from, to] = Model.NewBoolVar(""), costs.PairCost(from, to));
            _penalty.AddTerm(arc, cost == ProofModel.Forbidden ? 0 : cost);
            if (cost == ProofModel.Forbidden)
            {
                Model.Add(arc == 0);
            }
        }

        AddTour(shouldStop);
        foreach (var window in costs.Windows)
        {
            foreach (var set in BreakingSets(_duties, (RunRule)window.Rule).TakeWhile(_ => !shouldStop()))
            {
                AddRun(set, window.Tariff.Weight);
            }
        }

        Model.Minimize(_penalty);
    }

    public CpModel Model { get; } = new();

    public ModelSize Size => new(_duties.Count * (_duties.Count - 1), _runVariables);

    /// <summary>The sets of duties that break a rule in any order.</summary>
    public static IEnumerable<int[]> BreakingSets(IReadOnlyList<Link> duties, RunRule rule) =>
        Sets(duties.Count, rule.Length).Where(set => rule.Times(Array.ConvertAll(set, duty => duties[duty])) > 0);

    public Link[] Roster(Func<ILiteral, bool> isChosen)
    {
        var roster = new Link[_duties.Count];
        for (int place = 0, duty = 0; place < roster.Length; place++)
        {
            roster[place] = _duties[duty];
            duty = Enumerable.Range(0, roster.Length).First(next => _follows[duty, next] is { } arc && isChosen(arc));
        }

        return roster;
    }

    private static IEnumerable<int[]> Sets(int count, int size) => size == 0
        ? [[]]
        : Enumerable.Range(0, count).SelectMany(last => Sets(last, size - 1).Select(int[] (others) => [.. others, last]));

    private static IEnumerable<(int From, int To)> Arcs(int[] set) => from a in set from b in set where a != b select (a, b);

    private void AddTour(Func<bool> shouldStop)
    {
        var n = _duties.Count;
        int[] all = [.. Enumerable.Range(0, n)];
        var place = Array.ConvertAll(all, _ => Model.NewIntVar(1, n - 1, ""));
        foreach (var duty in all.TakeWhile(_ => !shouldStop()))
        {
            Model.Add(LinearExpr.Sum(all.Select(next => _follows[duty, next]).OfType<BoolVar>()) == 1);
            Model.Add(LinearExpr.Sum(all.Select(previous => _follows[previous, duty]).OfType<BoolVar>()) == 1);
            foreach (var next in all.Where(next => duty > 0 && next > 0 && next != duty))
            {
                Model.Add(place[duty] - place[next] + (n * _follows[duty, next]!) <= n - 1);
            }
        }
    }

    // With s arcs inside a set of k duties: s − (k − 2) ≤ y ≤ s / (k − 1). No sub-cycle fits, so s = k − 1 means one run.
    private void AddRun(int[] set, long weight)
    {
        var (broken, inside) = (Model.NewBoolVar(""), LinearExpr.Sum(Arcs(set).Select(arc => _follows[arc.From, arc.To]!)));
        Model.Add(inside - broken <= set.Length - 2);
        Model.Add(((set.Length - 1) * broken) - inside <= 0);
        _penalty.AddTerm(broken, weight == ProofModel.Forbidden ? 0 : weight);
        if (weight == ProofModel.Forbidden)
        {
            Model.Add(broken == 0);
        }

        _runVariables++;
    }
}
