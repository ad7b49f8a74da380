using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.LocalSearch;

namespace CrewRoster.Solvers.Genetic.Evolution;

/// <summary>How a child's local search runs.</summary>
/// <param name="Reheat">The rung of the temperature ladder at which it starts.</param>
/// <param name="Softened">The costs on which it does most of its cooling, if not the true ones.</param>
/// <param name="Effort">How many times the usual number of steps it takes on those.</param>
internal readonly record struct Recipe(double Reheat, CompiledCosts? Softened = null, int Effort = 1)
{
    /// <summary>Hot enough to forget the parents.</summary>
    public static readonly Recipe Melt = new(1);

    /// <summary>Softening counts as two rungs cooler, which gives it an early trial.</summary>
    public static Recipe[] MildestFirst(Recipe[] recipes) => [.. recipes.OrderByDescending(recipe => recipe.Reheat + (recipe.Softened is null ? 0 : 2))];

    public static Recipe[] For(CompiledCosts costs, TemperatureLadder ladder)
    {
        Recipe[] plain = [Melt, new(4), new(5.5), new(7), new(8.5)];
        if (!costs.CanSoften)
        {
            return plain;
        }

        // At this price, limits are broken freely near the top of the ladder and hardly ever near its foot.
        var limitWeight = (long)(3 * ladder.At(2)) + 1;
        var (slope, ramp) = (costs.Softened(limitWeight, RunShape.Slope), costs.Softened(limitWeight, RunShape.Ramp));
        if (costs.CountsChanges)
        {
            // With few changes to spend, a run that is only nearer its range is a waste, and the true limit lets almost no move by.
            var priced = costs.Softened(limitWeight, RunShape.Exact);
            return [new(2, priced), new(3.5, priced), new(5, priced), new(6.5, priced), new(4, ramp), Melt];
        }

        return [.. plain, new(3.5, slope, Effort: 2), new(6, slope), new(3, ramp, Effort: 4), new(5.5, ramp)];
    }
}
