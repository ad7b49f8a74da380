using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.LocalSearch;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>The generation loop: choose parents, cross them, improve each child, keep the fittest.</summary>
internal sealed class Generations : IDisposable
{
    private readonly Breeder[] _breeders;
    private readonly Birth[] _births;
    private readonly IChooser<Recipe> _recipes;
    private readonly Bandit<bool> _crossing = new([true, false]);
    private readonly int _duties;
    private readonly WorkerTeam _team;
    private readonly Tour _scorer;
    private Epoch _epoch = new(Epoch.FirstSize, null);
    private Rng _random;

    public Generations(CompiledCosts costs, Candidates candidates, int[][] starts, SolverOptions options, Func<bool> interrupted)
    {
        _random = new Rng(options.Seed);
        _scorer = new Tour(costs, candidates);
        Population = new Population(costs.Variants);
        var founder = new int[costs.DutyCount];
        if (starts is [])
        {
            new NearestNeighbour(costs, candidates).Build(founder, ref _random);
        }
        else
        {
            Array.ForEach(starts, Adopt);
            Population.Members[0].Roster.CopyTo(founder, 0);
        }

        // Against a limit on changes few moves are made at any temperature, which would say nothing of the weights.
        var ladder = TemperatureLadder.Measure(costs, new Annealer(costs.WithAnyChanges(), candidates, interrupted), founder, interrupted, ref _random);
        Adopt(founder);
        var recipes = Recipe.For(costs, ladder);
        _duties = costs.DutyCount;
        _recipes = Epoch.IsLarge(_duties) ? new League<Recipe>(Recipe.MildestFirst(recipes)) : new Bandit<Recipe>(recipes);
        _breeders = [.. Enumerable.Range(0, options.Threads).Select(_ => new Breeder(costs, recipes, candidates, ladder, interrupted))];
        _births = new Birth[options.Threads];
        _team = new WorkerTeam(options.Threads, worker => _breeders[worker].Deliver(_births[worker]));
    }

    public Population Population { get; }

    public long MovesScored => _breeders.Sum(breeder => breeder.MovesScored);

    /// <summary>Takes in a roster from outside.</summary>
    public void Adopt(int[] roster)
    {
        var individual = Population.Spare();
        roster.CopyTo(individual.Roster, 0);
        _scorer.Load(roster);
        individual.Settle(_scorer.Cost);
        Population.Add(individual, _epoch.Size);
    }

    public void Breed()
    {
        if (_epoch.HasStagnated)
        {
            _epoch = _epoch.Next(Population.Members[0]);
            Population.Clear();
        }

        // The children of one generation share a recipe, so that no thread waits long for another.
        var recipe = _epoch.Ancestor is null ? _recipes.Draw(ref _random) : Recipe.Melt;
        for (var i = 0; i < _births.Length; i++)
        {
            var mother = _epoch.Ancestor ?? ChooseMother();
            var father = _epoch.Ancestor is null && _crossing.Draw(ref _random) ? Population.Select(ref _random) : mother;
            _births[i] = new Birth(Population.Spare(), mother, father, recipe, _epoch.Steps(_duties), _random.Next());
        }

        _team.Run();
        foreach (var (child, mother, father, _, _, _) in _births)
        {
            var gain = (mother.Cost - child.Cost) / (mother.Cost + 1.0);
            _recipes.Learn(recipe, gain);
            _crossing.Learn(father != mother, gain);
            _epoch.Count(child);
            Population.Add(child, _epoch.Size);
        }
    }

    public void Dispose() => _team.Dispose();

    // While a large roster is still settling, the other members are only its earlier selves.
    private Individual ChooseMother() => Epoch.IsLarge(_duties) && _epoch.IsImproving ? Population.Members[0] : Population.Select(ref _random);
}
