using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;

namespace CrewRoster.Core.Groups;

/// <summary>One group's part of a problem. Its name is empty when the depot names no group.</summary>
internal sealed record GroupProblem(string Name, Problem Problem)
{
    /// <summary>Null unless a cycle in use is to be bettered.</summary>
    public Improvement? Improvement { get; init; }

    /// <summary>The duty that a result begins with, if the group has it.</summary>
    public string FirstDutyId { get; init; } = Problem.Links[0].Id;

    /// <summary>The better of a cycle and the start, or null if neither may be the answer. Fewer weeks than the start's always win.</summary>
    public IReadOnlyList<Link>? BestOf(IReadOnlyList<Link>? found) => Problem.AsMeant().BestOf(found, Problem.Plan is { Weeks: null } ? null : Problem.Start);

    /// <summary>The cycle as a result shows it. One that must stay like the one in use is lined up with it.</summary>
    public Cycle Turned(IReadOnlyList<Link> links)
    {
        var cycle = new Cycle(links, Name);
        return Problem.Form == RosterForm.Weeks ? cycle
            : Problem.Likeness?.Align(cycle) ?? cycle.StartingAt(links.TakeWhile(link => link.Id != FirstDutyId).Count() % links.Count);
    }

    /// <summary>Goes on from a cycle that a search had reached. One that had settled for the fallback's limits goes on under them.</summary>
    public GroupProblem ResumingAt(Cycle reached) => this with
    {
        Problem = !Problem.Admits(reached) ? Problem with { Start = Problem.Start ?? reached }
            : (Problem.Excess(reached) > 0 ? Problem.Fallback! : Problem) with { Start = reached },
    };
}
