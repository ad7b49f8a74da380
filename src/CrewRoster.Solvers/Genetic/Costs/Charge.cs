using System.Runtime.CompilerServices;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>A rule or a limit as the search pays for it.</summary>
/// <param name="Rule">What is counted.</param>
/// <param name="Weight">The price of each violation.</param>
/// <param name="MostTimes">The most violations counted at one duty.</param>
/// <param name="MostExcess">The most violations in the whole cycle that are paid for.</param>
internal sealed record Charge(Rule Rule, long Weight, int MostTimes = int.MaxValue, long MostExcess = long.MaxValue)
{
    public long Allowed { get; } = Rule.Allowed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(long violations) => Weight * Math.Min(Math.Max(violations - Allowed, 0), MostExcess);
}
