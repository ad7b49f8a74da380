using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Exact;
using CrewRoster.Solvers.Exact.Assignment;
using CrewRoster.Solvers.Exact.Model;
using CrewRoster.Solvers.Weeks;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// A bound on any set of cycles that covers the duties, and so on any split. It ignores sizes, spreads and who may work
/// what, and also the rules that allow some violations, since each group has that allowance anew.
/// </summary>
internal static class SplitBound
{
    private const double DailyShare = 0.15;

    // The relaxation of any but a small grid takes only a quarter of what it is given.
    private const double WeekShare = 0.5;

    public static (long Bound, Message? ImpossibleBecause) Of(Split split, StopRules stop)
    {
        var whole = split.Whole;
        var relaxed = new Problem(whole.Links, [.. whole.Rules.Where(rule => rule.Allowed == 0)])
        {
            Limits = [.. whole.Limits.Where(limit => limit is PairRule { Allowed: 0 })],
            RestRanges = whole.RestRanges,
        };
        return whole.Form == RosterForm.Weeks ? (OfWeeks(relaxed, stop.Within(WeekShare)), null) : OfDays(relaxed, stop.Within(DailyShare));
    }

    private static (long, Message?) OfDays(Problem relaxed, StopRules stop)
    {
        var model = new ProofModel(relaxed);
        var pace = new Pace(_ => new CancellationToken(stop.Interruption is not null).ThrowIfCancellationRequested());

        // A duty lies in as many runs in several cycles as in one. What other rules count on may need the one.
        var forced = relaxed.Rules.OfType<RunRule>().Sum(rule => rule.Weight * (rule.ForcedBy(model.Census with { IsOneCycle = false })?.Times ?? 0));
        var bound = forced;
        try
        {
            var assignment = new AssignmentBound(model, pace);
            return assignment.Run((pairs, _) => bound = Math.Max(bound, forced + pairs))
                ? (bound, null)
                : (0, Obstacles.Crowding(model, assignment.Crowded.Duties, assignment.Crowded.Successors, pace));
        }
        catch (OperationCanceledException)
        {
            return (bound, null);
        }
    }

    private static long OfWeeks(Problem relaxed, StopRules stop)
    {
        var costs = new WeekCosts(CellKinds.Of(relaxed.Links, [.. relaxed.Rules, .. relaxed.Limits]), Column.Of(relaxed));
        return WeekBound.For(relaxed, costs, new(relaxed, costs.Kinds), seed: 0, stop).Value is var bound and < long.MaxValue ? bound : 0;
    }
}
