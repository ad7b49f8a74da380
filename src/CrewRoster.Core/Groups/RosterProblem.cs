using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Groups;

/// <summary>A whole depot's problem: a cycle for each group, at the least sum of penalties. Its rosters list the groups in this order.</summary>
internal sealed record RosterProblem(IReadOnlyList<GroupProblem> Groups)
{
    public int Duties => Groups.Sum(group => group.Problem.Links.Count);

    /// <summary>Every group has the same.</summary>
    public IReadOnlyList<Rule> Rules => Groups[0].Problem.Rules;

    /// <summary>Null unless it improves one.</summary>
    public Roster? InUse => Groups[0].Improvement is null ? null : new([.. Groups.Select(group => group.Improvement!.InUse)]);

    /// <summary>What the limits that no result may break are called in a sentence.</summary>
    public string[] LimitNames => [.. Groups.SelectMany(group => (group.Problem.Fallback ?? group.Problem).AsMeant().LimitNames).Distinct()];

    public long Penalty(Roster roster) => Groups.Zip(roster.Cycles, (group, cycle) => group.Problem.Penalty(cycle)).Sum();

    public bool Admits(Roster roster) => Groups.Zip(roster.Cycles).All(each => each.First.Problem.Admits(each.Second));

    /// <summary>The better of what was found and the start, as results show it; null if neither may be given as the answer.</summary>
    public Roster? Answer(Roster? found)
    {
        var best = Groups.Select((group, i) => group.BestOf(found?.Cycles[i])).ToList();
        return best.Contains(null) ? null : new([.. Groups.Zip(best, (group, links) => group.Turned(links!))]);
    }

    public Roster Turned(Roster roster) => new([.. Groups.Zip(roster.Cycles, (group, cycle) => group.Turned(cycle))]);

    public RosterProblem ResumingAt(Roster reached) => this with { Groups = [.. Groups.Zip(reached.Cycles, (group, cycle) => group.ResumingAt(cycle))] };
}
