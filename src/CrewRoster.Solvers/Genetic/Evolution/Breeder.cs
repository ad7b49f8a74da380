using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.LocalSearch;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>A child to make. It has its own seed, so it does not matter which thread makes it.</summary>
/// <param name="Child">Receives the roster.</param>
/// <param name="Mother">Null for a roster built from nothing.</param>
/// <param name="Father">Null for a copy of the mother.</param>
/// <param name="Reheat">Where on the temperature ladder its local search starts.</param>
/// <param name="Seed">For everything random about it.</param>
internal readonly record struct Birth(Individual Child, Individual? Mother, Individual? Father, double Reheat, ulong Seed);

/// <summary>One thread's tools for making children.</summary>
internal sealed class Breeder(CompiledCosts costs, Candidates candidates, Func<bool> interrupted)
{
    private readonly NearestNeighbour _builder = new(costs, candidates);
    private readonly EdgeAssembly _crossover = new(costs, candidates);
    private readonly Annealer _annealer = new(costs, candidates, interrupted);
    private readonly int _steps = Math.Min(Tune.I("E", 400) * costs.DutyCount, Tune.I("EMAX", 100_000));

    public long MovesScored => _annealer.MovesScored;

    public TemperatureLadder MeasureLadder(ref Rng random)
    {
        var roster = new int[costs.DutyCount];
        _builder.Build(roster, ref random);
        return TemperatureLadder.Measure(costs, _annealer, roster, interrupted, ref random);
    }

    public void Deliver(Birth birth, TemperatureLadder ladder)
    {
        var random = new Rng(birth.Seed);
        var roster = birth.Child.Roster;
        if (birth.Mother is null)
        {
            _builder.Build(roster, ref random);
        }
        else
        {
            _crossover.Cross(birth.Mother, birth.Father ?? birth.Mother, roster, ref random);
        }

        birth.Child.Settle(_annealer.Improve(roster, ladder, birth.Reheat, _steps, ref random));
    }
}
