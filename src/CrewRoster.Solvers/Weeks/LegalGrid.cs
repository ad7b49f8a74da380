using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Text;
using CrewRoster.Solvers.Flow;
using CrewRoster.Solvers.Weeks.Costs;

namespace CrewRoster.Solvers.Weeks;

/// <summary>What counting and flows say of a problem's limits: a grid that keeps all that flows can see, or why there is none.</summary>
internal sealed record LegalGrid(Cycle? Grid, Message? NoneBecause = null)
{
    public static LegalGrid For(Problem problem, CellKinds kinds, ulong seed, StopRules stop)
    {
        if (Counted(problem) is { } obstacle)
        {
            return new(null, obstacle);
        }

        var (columns, days, search) = (Column.Of(problem with { Rules = [] }), problem.Links.Sum(link => link.Cells), new FlowSearch(stop, seed));
        var ofDuties = kinds.AreRepeated ? WeekNetwork.OfDuties(kinds, days, columns, stop) : null;
        var answer = ofDuties is null ? FlowAnswer.Unknown : search.Glance(ofDuties.Network);
        if (answer.Cells is { } glanced)
        {
            return new(ofDuties!.CycleOf(glanced));
        }

        // The network of days is far smaller, and gives the plainer reason.
        var ofDays = WeekNetwork.OfDays(kinds, days, columns, stop);
        var pattern = ofDays is null or { Network.Columns.Count: 0 } ? FlowAnswer.Unknown : search.Settle(ofDays.Network);
        if (pattern.Impossible)
        {
            return new(null, Exhausted(problem, "EVERY_GRID_BREAKS.by-its-days", ofDays!.Network.Columns.Order().Select(column => columns[column].Rule.Id)));
        }

        answer = ofDuties is null || answer.Impossible ? answer : search.Settle(ofDuties.Network);
        return answer.Impossible ? new(null, Exhausted(problem))
            : new(answer.Cells is { } cells ? ofDuties!.CycleOf(cells) : pattern.Cells is { } worked ? ofDays!.CycleOf(worked) : null);
    }

    /// <summary>A reason that totals alone give, or null.</summary>
    public static Message? Counted(Problem problem)
    {
        var census = new Census(problem.Links, Math.Min(problem.Links.Count, problem.Links.Sum(link => link.RestDays)));
        return problem.Plan?.Overflow(problem.Links.Select(link => link.Duty))
            ?? problem.Limits.Select(limit => limit.ForcedBy(census) is { } forced && forced.Times > limit.Allowed ? forced.Reason : null)
                .FirstOrDefault(reason => reason is not null);
    }

    public static Message Exhausted(Problem problem) => Exhausted(problem, "EVERY_GRID_BREAKS", problem.LimitNames);

    private static Message Exhausted(Problem problem, string key, IEnumerable<string> rules) =>
        new(key, ("duties", problem.Links.Count), ("weeks", problem.Links.Sum(link => link.Cells) / Slot.Week), ("rules", rules.Distinct().ToArray()));
}
