using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Cases;

/// <summary>
/// A long run rule that a graph charges from the outset, by ranges of its values. Flow shuns every state that remembers
/// enough to be charged for one, so splitting the busy states would gain nothing until nearly all were split.
/// </summary>
/// <param name="Rule">The rule.</param>
/// <param name="MostArcs">How large its ranges may make the graph.</param>
/// <param name="Fewest">How often every roster is known to break it.</param>
internal sealed record RangedRule(RunRule Rule, int MostArcs, int Fewest = 0)
{
    /// <summary>The dearest such rule, if there is one.</summary>
    public static RangedRule? Of(ProofModel model) => model.DutyCount <= Refiner.MostDutiesForAutomata
        && model.Problem.Rules.OfType<RunRule>().Where(rule => rule is { Length: > 3, Allowed: 0, Weight: > 0 }).MaxBy(rule => rule.Weight) is { } dearest
            ? new(dearest, model.IsSmall ? 900_000 : 400_000)
            : null;
}
