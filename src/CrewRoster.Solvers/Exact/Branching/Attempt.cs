using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Exact.Pricing;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>What one round's searches go by.</summary>
/// <param name="Bound">The graph's own bound.</param>
/// <param name="PricedFor">The graph under the best prices for a search of so much above that bound.</param>
/// <param name="Windows">The rules that the graph charges only in part.</param>
/// <param name="Scouts">Whether it charges enough of them for a <see cref="Scout"/> to help.</param>
/// <param name="Runs">The limit that a scout keeps to, if any.</param>
internal sealed record Attempt(double Bound, Func<double, ReducedCosts> PricedFor, Window[] Windows, bool Scouts, RunLimit? Runs);
