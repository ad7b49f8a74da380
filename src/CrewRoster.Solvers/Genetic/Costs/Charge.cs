using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>A rule or a limit as the search pays for it.</summary>
/// <param name="Rule">What is counted.</param>
/// <param name="Weight">The true cost of each violation.</param>
/// <param name="Price">What the search pays for one at first, which is less where costs are softened.</param>
/// <param name="MostTimes">The most violations counted at one duty.</param>
/// <param name="MostExcess">The most violations in the whole cycle that are paid for.</param>
internal sealed record Charge(Rule Rule, long Weight, long Price, int MostTimes = int.MaxValue, long MostExcess = long.MaxValue)
{
    public long Allowed => Rule.Allowed;
}
