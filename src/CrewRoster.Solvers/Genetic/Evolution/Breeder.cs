using CrewRoster.Solvers.Genetic.Cells;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.LocalSearch;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>A child to make. It has its own seed, so it does not matter which thread makes it.</summary>
internal readonly record struct Birth(Individual Child, Individual Mother, Individual Father, Recipe Recipe, int Steps, ulong Seed);

/// <summary>One thread's tools for making children.</summary>
internal sealed class Breeder(
    CompiledCosts costs, Recipe[] recipes, Candidates candidates, TemperatureLadder ladder, Func<bool> interrupted)
{
    private const double SoftenedUntilRung = 7.5;

    private readonly ICrossover _crossover = costs.InUse is { } inUse ? new CellCrossover(costs.Variants, inUse) : new EdgeAssembly(costs, candidates);
    private readonly Annealer _annealer = new(costs, candidates, interrupted);
    private readonly Dictionary<CompiledCosts, Annealer> _softAnnealers = recipes.Select(recipe => recipe.Softened).OfType<CompiledCosts>()
        .Distinct().ToDictionary(soft => soft, soft => new Annealer(soft, candidates, interrupted));

    public long MovesScored => _annealer.MovesScored + _softAnnealers.Values.Sum(annealer => annealer.MovesScored);

    public void Deliver(Birth birth)
    {
        var random = new Rng(birth.Seed);
        var roster = birth.Child.Roster;
        _crossover.Cross(birth.Mother, birth.Father, roster, ref random);
        if (birth.Mother.Cost >= costs.LimitWeight && random.Below(2) == 0)
        {
            _annealer.Repair(roster, costs.LimitWeight, birth.Steps, ref random);
        }

        var (reheat, steps) = (birth.Recipe.Reheat, birth.Steps);
        if (birth.Recipe.Softened is { } soft)
        {
            _softAnnealers[soft].Improve(roster, ladder, (reheat, SoftenedUntilRung), steps * birth.Recipe.Effort, ref random);
            (reheat, steps) = (SoftenedUntilRung, steps / 4);
        }

        birth.Child.Settle(_annealer.Improve(roster, ladder, (reheat, TemperatureLadder.Foot), steps, ref random));
    }
}
