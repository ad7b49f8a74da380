using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Solvers.Weeks;

/// <summary>Finds the fewest weeks in which a legal grid can be found, and then spends the time that is left on its penalty.</summary>
internal sealed class FewestWeeks(Problem problem, SolverOptions options, StopRules stop)
{
    private const double ShareOfATry = 0.25;

    private readonly int _step = problem.Links[0].Duty.Slot!.Step;
    private readonly Problem _legality = problem.DemandingLegality() with { Rules = [] };

    public SolverResult Solve(Action<SolverProgress>? progress)
    {
        // With a week for each duty, or four times the weeks that hold them, yet more rest days mend nothing that is likely.
        var least = WeekPlan.FewestThatHold(problem.Links.Select(link => link.Duty));
        var most = Math.Min(InputLimits.Weeks / _step * _step, Math.Min(problem.Links.Count * _step, 4 * least) + (4 * _step));

        // More weeks can break a limit on rest days, so only a size that could not be settled is leapt from.
        var (weeks, unsettled, failed, found) = (least, (int?)null, least - _step, Try(least));
        for (var stride = _step; found.Roster is null && weeks < most && stop.Interruption is null; found = Try(weeks))
        {
            unsettled ??= found.ImpossibleBecause is null ? weeks : null;
            (failed, weeks) = (weeks, Math.Min(most, weeks + (found.ImpossibleBecause is null ? stride : _step)));
            stride *= found.ImpossibleBecause is null ? 2 : 1;
        }

        if (found.Roster is null)
        {
            return found is { ImpossibleBecause: { } reason } && unsettled is null && weeks >= most
                ? found with { ImpossibleBecause = new("NO_NUMBER_OF_WEEKS", ("least", least), ("most", weeks), ("reason", reason)) }
                : new(null, 0, stop.Interruption ?? found.StopReason);
        }

        while (weeks - failed > _step && stop.Interruption is null)
        {
            var middle = failed + ((weeks - failed) / _step / 2 * _step);
            var fewer = Try(middle);
            (failed, weeks, found) = fewer.Roster is null ? (middle, weeks, found) : (failed, middle, fewer);
        }

        Message note = unsettled is null ? new("FEWEST_WEEKS", ("weeks", weeks)) : new("FEWEST_WEEKS.unproven", ("weeks", weeks), ("least", unsettled));
        return new WeekSearch(InWeeks(problem.DemandingLegality(), weeks, found.Roster), options, stop, progress).Run() with { Notes = [note] };
    }

    private static Problem InWeeks(Problem of, int weeks, IReadOnlyList<Link>? legal = null)
    {
        var resized = new WeekPlan(weeks).Resize(of);
        return resized.Start is { } start && of.Excess(start) == 0 ? resized : resized with { Start = legal };
    }

    private SolverResult Try(int weeks) => new WeekSearch(InWeeks(_legality, weeks), options, stop.Within(ShareOfATry), null).Run();
}
