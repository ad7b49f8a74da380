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
    private readonly TemperatureLadder _ladder;
    private readonly WorkerTeam _team;
    private readonly Tour _scorer;
    private readonly int _size = Tune.I("MU", 6);
    private readonly double _low = Tune.D("LO", 0), _high = Tune.D("HI", 0.8), _cross = Tune.D("X", 1);
    private Rng _random;
    private int _born;

    public Generations(CompiledCosts costs, Candidates candidates, SolverOptions options, Func<bool> interrupted)
    {
        _random = new Rng(options.Seed);
        _breeders = [.. Enumerable.Range(0, options.Threads).Select(_ => new Breeder(costs, candidates, interrupted))];
        _births = new Birth[options.Threads];
        _ladder = _breeders[0].MeasureLadder(ref _random);
        _scorer = new Tour(costs, candidates);
        Population = new Population(costs.Variants, _size);
        _team = new WorkerTeam(options.Threads, worker => _breeders[worker].Deliver(_births[worker], _ladder));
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
        Population.Add(individual);
    }

    public void Breed()
    {
        // The children of one generation are reheated alike, so that no thread waits long for another.
        var reheat = _low + ((_high - _low) * _random.Fraction());
        for (var i = 0; i < _births.Length; i++)
        {
            _births[i] = _born++ < Tune.I("F", _size) || Population.Members.Count == 0
                ? new Birth(Population.Spare(), null, null, _low, _random.Next())
                : new Birth(Population.Spare(), Population.Select(ref _random), _random.Fraction() < _cross ? Population.Select(ref _random) : null, reheat, _random.Next());
        }

        _team.Run();
        foreach (var birth in _births)
        {
            Population.Add(birth.Child);
        }
    }

    public void Dispose() => _team.Dispose();
}
