using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.PaperGa;

/// <summary>The paper's genetic algorithm. Its selection step is lost, so parents are drawn by binary tournament.</summary>
internal sealed class PaperGaSolver
{
    private const int PapersGenerations = 1000;

    private readonly Problem _problem;
    private readonly PaperGaOptions _parameters;
    private readonly StopRules _stops;
    private readonly GuidedInsertion _mutation;
    private readonly Incumbent _incumbent;
    private Rng _random;
    private long _generation;
    private long _lastImproved;

    private PaperGaSolver(Problem problem, SolverOptions options, CancellationToken cancellation)
    {
        _problem = problem;
        _parameters = options.PaperGa;
        _stops = new StopRules(options with { MaxGenerations = options.MaxGenerations ?? PapersGenerations }, cancellation);
        _mutation = new GuidedInsertion(problem);
        _incumbent = new Incumbent(problem);
        _random = new Rng(options.Seed);
    }

    public static string? Refusal(Problem problem) => problem.RestRanges is null
        ? null
        : "paper-ga only orders duties, and cannot move rest days or improve a roster. Use auto or genetic.";

    public static SolverResult Solve(Problem problem, SolverOptions options, Action<SolverProgress>? progress, CancellationToken cancellation) =>
        new PaperGaSolver(problem, options, cancellation).Run(progress);

    private SolverResult Run(Action<SolverProgress>? progress)
    {
        var population = Fill(RandomMember);
        StopReason? stop;
        while ((stop = _stops.After(_generation, _lastImproved, _incumbent.Best?.Penalty)) is null)
        {
            var parents = population;
            _generation++;
            population = Fill(() => Child(parents));
            if (progress is not null && population.Count > 0 && _incumbent.Best is var (roster, penalty))
            {
                var mean = population.Average(member => member.Score.Penalty);
                progress(new SolverProgress(_generation, roster, penalty, mean, Diversity(population), _stops.Elapsed));
            }
        }

        return new SolverResult(_incumbent.Best?.Roster, _incumbent.Best?.Penalty ?? 0, stop.Value) { Generations = _generation };
    }

    private List<Member> Fill(Func<Member> next)
    {
        var members = new List<Member>();
        while (members.Count < _parameters.Population && _stops.Interruption is null)
        {
            members.Add(next());
        }

        return members;
    }

    private Member RandomMember()
    {
        var order = Enumerable.Range(0, _problem.Duties.Count).ToArray();
        _random.Shuffle(order);
        return Score(order);
    }

    private Member Child(List<Member> parents)
    {
        var parent = Select(parents);
        var order = parent.Order;
        if (_random.Fraction() < _parameters.CrossoverRate)
        {
            order = EdgeRecombination.Cross(order, Select(parents).Order, ref _random);
        }

        if (_random.Fraction() < _parameters.MutationRate)
        {
            order = _mutation.Mutate(order, ref _random);
        }

        return order == parent.Order ? parent : Score(order);
    }

    private Member Select(List<Member> parents)
    {
        var (a, b) = (parents[_random.Below(parents.Count)], parents[_random.Below(parents.Count)]);
        return a.Score.CompareTo(b.Score) <= 0 ? a : b;
    }

    private Member Score(int[] order)
    {
        var roster = Array.ConvertAll(order, duty => _problem.Duties[duty]);
        var (excess, penalty) = (_problem.Excess(roster), _problem.Penalty(roster));
        if (excess == 0 && !(penalty >= _incumbent.Best?.Penalty) && _incumbent.Offer(roster))
        {
            _lastImproved = _generation;
        }

        return new Member(order, (excess, penalty));
    }

    /// <summary>Members are drawn independently, so each is compared only with the one before it.</summary>
    private static double Diversity(List<Member> population)
    {
        var next = new int[population[0].Order.Length];
        var (differing, previous) = (0L, population[^1].Order);
        foreach (var (order, _) in population)
        {
            for (var place = 0; place < next.Length; place++)
            {
                next[previous[place]] = previous[(place + 1) % next.Length];
            }

            differing += order.Where((duty, place) => next[duty] != order[(place + 1) % next.Length]).Count();
            previous = order;
        }

        return (double)differing / population.Count / next.Length;
    }

    private sealed record Member(int[] Order, (long Excess, long Penalty) Score);
}
