using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Tests.Support;

internal static class RosterAssert
{
    /// <summary>The result has each duty once, with allowed rest days, keeps the limits and states its true penalty.</summary>
    public static void Solves(Problem problem, SolverResult result)
    {
        Assert.NotNull(result.Roster);
        Assert.Equal(problem.Links.Count, result.Roster.Count);
        Assert.Equal(problem.Links.Sum(duty => duty.RestDays), result.Roster.Sum(duty => duty.RestDays));
        var placed = result.Roster.ToDictionary(duty => duty.Id);
        foreach (var (index, duty) in problem.Links.Index())
        {
            var range = problem.RestRanges?[index] ?? new RestRange(duty.RestDays, duty.RestDays);
            Assert.InRange(placed[duty.Id].RestDays, range.Min, range.Max);
            Assert.Equal(duty, placed[duty.Id] with { RestDays = duty.RestDays });
        }

        Assert.Equal(0, problem.Excess(result.Roster));
        Assert.Equal(problem.Penalty(result.Roster), result.Penalty);
    }
}
