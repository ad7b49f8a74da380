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
    private readonly Bandit<Recipe> _recipes;
    private readonly Bandit<bool> _crossing = new([true, false]);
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
        _recipes = new(recipes);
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
            var mother = _epoch.Ancestor ?? Population.Select(ref _random);
            var father = _epoch.Ancestor is null && _crossing.Draw(ref _random) ? Population.Select(ref _random) : mother;
            _births[i] = new Birth(Population.Spare(), mother, father, recipe, _random.Next());
        }

        _team.Run();
        foreach (var (child, mother, father, _, _) in _births)
        {
            _recipes.Learn(recipe, child.Cost < mother.Cost);
            _crossing.Learn(father != mother, child.Cost < mother.Cost);
            _epoch.Count(child);
            Population.Add(child, _epoch.Size);
        }
    }

    public void Dispose() => _team.Dispose();
}
