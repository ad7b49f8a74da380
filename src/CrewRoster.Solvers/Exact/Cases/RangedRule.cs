using CrewRoster.Core.Rules;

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
    private const int ArcsWhenSmall = 900_000;
    private const int ArcsWhenBroken = 1_300_000;
    private const int ArcsWhenKept = 400_000;

    /// <summary>The dearest such rule, if there is one.</summary>
    public static RangedRule? Of(Proof proof) => proof.Model.DutyCount <= Refiner.MostDutiesForAutomata
        && proof.Model.Problem.Rules.OfType<RunRule>().Where(rule => rule is { Length: > 3, Allowed: 0, Weight: > 0 }).MaxBy(rule => rule.Weight) is { } dearest
            ? new(dearest, proof.Model.IsSmall ? ArcsWhenSmall : proof.BestBreaks(dearest) ? ArcsWhenBroken : ArcsWhenKept)
            : null;
}
