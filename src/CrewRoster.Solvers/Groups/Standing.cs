using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Groups;

/// <summary>What one group's searches have come to.</summary>
internal sealed class Standing(GroupProblem group)
{
    private IReadOnlyList<Link>? _found;
    private long _earlierGenerations;

    public string Name => group.Name;

    public int Duties => group.Problem.Links.Count;

    /// <summary>For its next search, which starts from the best so far.</summary>
    public Problem Problem => Last is null || Best is null ? group.Problem : group.Problem with { Start = Best };

    public Cycle? Best { get; private set; }

    public long Penalty { get; private set; }

    public long? Bound { get; private set; }

    public long Generations { get; private set; }

    /// <summary>Null until a search has ended.</summary>
    public SolverResult? Last { get; private set; }

    /// <summary>Whether more time could help.</summary>
    public bool IsOpen => Last is null or { StopReason: StopReason.TimeLimit };

    /// <summary>Stands in for a search until the group's turn comes. The first grid of a plan is only a filling, and will not do.</summary>
    public void TakeAsGiven() => Take(group.BestOf(group.Problem.Plan is null ? group.Problem.Links : null));

    /// <summary>Whether it has another best cycle.</summary>
    public bool Note(SolverProgress now)
    {
        var changed = Take(now.Best, now.BestPenalty);
        Raise(now.LowerBound);
        Generations = _earlierGenerations + now.Generation;
        return changed;
    }

    public void End(SolverResult result)
    {
        Take(result.Roster);
        Raise(result.LowerBound);
        (Last, Generations) = (result, _earlierGenerations += result.Generations);
    }

    private void Raise(long? bound) => Bound = Bound is null || bound > Bound ? bound : Bound;

    private bool Take(IReadOnlyList<Link>? links, long? penalty = null)
    {
        if (links is null || ReferenceEquals(links, _found))
        {
            return false;
        }

        // A bound holds for one length of cycle, and a search for the fewest weeks changes that.
        var cycle = new Cycle(links, Name);
        Bound = Best is null || cycle.Days == Best.Days ? Bound : null;
        (_found, Best, Penalty) = (links, cycle, penalty ?? group.Problem.Penalty(cycle));
        return true;
    }
}
