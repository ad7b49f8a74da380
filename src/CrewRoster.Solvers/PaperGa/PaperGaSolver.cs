using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.PaperGa;

/// <summary>
/// The paper's genetic algorithm. Its selection step is lost, so the best distinct parents and children survive.
/// </summary>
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
        var population = Survivors(RandomMembers());
        StopReason? stop;
        while ((stop = _stops.After(_generation, _lastImproved, _incumbent.Best?.Penalty)) is null)
        {
            _generation++;
            population = Survivors([.. Children(population), .. population]);
            if (progress is not null && population.Count > 0 && _incumbent.Best is var (roster, penalty))
            {
                var mean = population.Average(member => member.Score.Penalty);
                progress(new SolverProgress(_generation, roster, penalty, mean, Diversity(population), _stops.Elapsed));
            }
        }

        return new SolverResult(_incumbent.Best?.Roster, _incumbent.Best?.Penalty ?? 0, stop.Value) { Generations = _generation };
    }

    private List<Member> Survivors(List<Member> members) =>
        [.. members.DistinctBy(member => member.Fingerprint).OrderBy(member => member.Score).Take(_parameters.Population)];

    private List<Member> RandomMembers()
    {
        var members = new List<Member>();
        while (members.Count < _parameters.Population && _stops.Interruption is null)
        {
            var order = Enumerable.Range(0, _problem.Links.Count).ToArray();
            _random.Shuffle(order);
            members.Add(Score(order));
        }

        return members;
    }

    private IEnumerable<Member> Children(List<Member> parents)
    {
        foreach (var parent in parents.TakeWhile(_ => _stops.Interruption is null))
        {
            if (_random.Fraction() < _parameters.CrossoverRate)
            {
                yield return Score(EdgeRecombination.Cross(parent.Order, parents[_random.Below(parents.Count)].Order, ref _random));
            }

            if (_random.Fraction() < _parameters.MutationRate)
            {
                yield return Score(_mutation.Mutate(parent.Order, ref _random));
            }
        }
    }

    private Member Score(int[] order)
    {
        var roster = Array.ConvertAll(order, duty => _problem.Links[duty]);
        var (excess, penalty) = (_problem.Excess(roster), _problem.Penalty(roster));
        if (excess == 0 && !(penalty >= _incumbent.Best?.Penalty) && _incumbent.Offer(roster))
        {
            _lastImproved = _generation;
        }

        return new Member(order, (excess, penalty), Fingerprint(order));
    }

    /// <summary>A hash of the successions, which is the same for every rotation of a roster.</summary>
    private static ulong Fingerprint(int[] order) => order.Index()
        .Aggregate(0UL, (hash, at) => hash ^ new Rng(((ulong)at.Item << 32) | (uint)order[(at.Index + 1) % order.Length]).Next());

    /// <summary>An estimate: each member is compared only with the one before it.</summary>
    private static double Diversity(List<Member> population)
    {
        var next = new int[population[0].Order.Length];
        var (differing, previous) = (0L, population[^1].Order);
        foreach (var (order, _, _) in population)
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

    private sealed record Member(int[] Order, (long Excess, long Penalty) Score, ulong Fingerprint);
}
