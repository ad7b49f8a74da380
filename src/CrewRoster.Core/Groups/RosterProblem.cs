using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Groups;

/// <summary>A whole depot's problem: a cycle for each group, at the least sum of penalties. Its rosters list the groups in this order.</summary>
internal sealed record RosterProblem(IReadOnlyList<GroupProblem> Groups)
{
    /// <summary>Null when each group keeps its duties. Otherwise the groups' own duties are only a first deal.</summary>
    public Split? Split { get; init; }

    public int Duties => Groups.Sum(group => group.Problem.Links.Count);

    /// <summary>Every group has the same.</summary>
    public IReadOnlyList<Rule> Rules => Groups[0].Problem.Rules;

    /// <summary>Null unless it improves one.</summary>
    public Roster? InUse => Groups[0].Improvement is null ? null : new([.. Groups.Select(group => group.Improvement!.InUse)]);

    /// <summary>Null unless every group has one.</summary>
    public Roster? Start => Split is not null ? Split.Start
        : Groups.All(group => group.Problem.Start is not null) ? new([.. Groups.Select(group => new Cycle(group.Problem.Start!, group.Name))]) : null;

    /// <summary>What the limits that no result may break are called in a sentence.</summary>
    public string[] LimitNames => [.. Groups.SelectMany(group => (group.Problem.Fallback ?? group.Problem).AsMeant().LimitNames)
        .Concat(Split is { Trades: false } ? ["the groups' sizes"] : []).Distinct()];

    public long Penalty(Roster roster) => Groups.Zip(roster.Cycles, (group, cycle) => group.Problem.Penalty(cycle)).Sum();

    public bool Admits(Roster roster) => MeritOf(roster).Excess == 0;

    public Merit MeritOf(Roster roster)
    {
        var (excess, fellBack) = ((long)(Split?.DaysOutOfRange(roster) ?? 0), 0);
        foreach (var (problem, cycle) in Groups.Select(group => group.Problem).Zip(roster.Cycles))
        {
            excess += (problem.Fallback ?? problem).Excess(cycle);
            fellBack += problem.FallbackLimits is not null && problem.Excess(cycle) > 0 ? 1 : 0;
        }

        return new(excess, fellBack, Split?.Unevenness(roster) ?? 0, Penalty(roster));
    }

    /// <summary>The better of what was found and the start, as results show it; null if neither may be given as the answer.</summary>
    public Roster? Answer(Roster? found)
    {
        if (Split is not null)
        {
            var better = Split.Start is { } start && (found is null || MeritOf(start).Beats(MeritOf(found))) ? start : found;
            return better is not null && Admits(better) ? Turned(better) : null;
        }

        var best = Groups.Select((group, i) => group.BestOf(found?.Cycles[i])).ToList();
        return best.Contains(null) ? null : new([.. Groups.Zip(best, (group, links) => group.Turned(links!))]);
    }

    /// <summary>What is left of a split once each group holds the duties that it has in a roster.</summary>
    public RosterProblem SplitAs(Roster roster) => new([.. Groups.Zip(roster.Cycles, (group, cycle) => group with { Problem = Split!.Holding(group.Problem, cycle) })]);

    public Roster Turned(Roster roster) => new([.. Groups.Zip(roster.Cycles, (group, cycle) => group.Turned(cycle))]);

    public RosterProblem ResumingAt(Roster reached) => Split is null
        ? new([.. Groups.Zip(reached.Cycles, (group, cycle) => group.ResumingAt(cycle))])
        : this with { Split = Split with { Start = reached } };
}
