using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;

namespace CrewRoster.Core.Groups;

/// <summary>Starts a problem from a roster of the same duties for another number of crews.</summary>
internal static class Neighbour
{
    private const int MostPlacesTried = 32;

    /// <summary>The problem as it is where the roster cannot be made to fit. It must be one group, or a split.</summary>
    public static RosterProblem StartingNear(this RosterProblem problem, Roster near)
    {
        var whole = problem.Split?.Whole ?? problem.Groups[0].Problem;
        var fitted = whole.Form == RosterForm.Weeks ? WithMoreWeeks(problem, near) : WithRestDaysOf(whole, near);
        return fitted is null ? problem
            : problem.Split is { } split ? problem with { Split = split with { Start = fitted } }
            : new([problem.Groups[0] with { Problem = whole with { Start = fitted.Cycles[0] } }]);
    }

    private static Roster WithRestDaysOf(Problem whole, Roster near)
    {
        var ranges = whole.Links.Select((link, i) => (link.Id, whole.RestRanges?[i] ?? new(link.RestDays, link.RestDays))).ToDictionary();
        var (links, end) = (RestDayPlan.Fit([.. near.Links], link => ranges[link.Id], whole.Links.Sum(link => link.RestDays)), 0);
        return new([.. near.Cycles.Select(cycle => new Cycle(links[end..(end += cycle.Count)], cycle.Name))]);
    }

    // Empty weeks go in where they cost least. Taking a week out would leave its duties with nowhere to go.
    private static Roster? WithMoreWeeks(RosterProblem problem, Roster near)
    {
        int[] missing = [.. problem.Groups.Zip(near.Cycles, (group, cycle) => group.Problem.Links.Sum(link => link.Cells) - cycle.Days)];
        return missing.Any(days => days < 0) ? null : new([.. near.Cycles.Select((cycle, i) => missing[i] == 0 ? cycle : Widened(cycle, missing[i], problem.Groups[i].Problem))]);
    }

    private static Cycle Widened(Cycle cycle, int days, Problem problem)
    {
        Duty?[] cells = [.. cycle.LayOut().Select(day => day.Duty)];
        return Enumerable.Range(0, cells.Length).Where(cell => cell == 0 || cells[cell] is null).Take(MostPlacesTried)
            .Select(cell => Cycle.OfCells([.. cells[..cell], .. new Duty?[days], .. cells[cell..]], cycle.Name))
            .MinBy(wider => (problem.Excess(wider), problem.Penalty(wider)))!;
    }
}
