using CrewRoster.Core.Model;

namespace CrewRoster.Core.Planning;

/// <summary>The part of a request that a plan of rest days cannot honour.</summary>
internal enum RestDayInput
{
    Crews,
    Pins,
    Start,
}

/// <summary>Gives a problem the rest days that its policy and its pins ask for.</summary>
/// <param name="pinned">Rest days by duty id.</param>
/// <param name="crews">The cycle's length, or null for the length that it has.</param>
/// <param name="refuse">Hears what cannot be done, and what to try. The problem that is then returned is of no use.</param>
internal sealed class RestDayPlanner(IReadOnlyDictionary<string, int> pinned, int? crews, Action<RestDayInput, string> refuse)
{
    public Problem Fixed(Problem problem)
    {
        Link Pinned(Link link) => pinned.TryGetValue(link.Id, out var days) ? link with { RestDays = days } : link;
        return problem with { Links = [.. problem.Links.Select(Pinned)], Start = problem.Start?.Select(Pinned).ToList() };
    }

    public Problem Movable(Problem problem)
    {
        var filled = problem.Links.Sum(link => link.Days);
        if (crews < filled)
        {
            refuse(RestDayInput.Crews, $"{crews} crews are too few: the duties alone fill {filled} days. Give {filled}, plus one for each rest day.");
            return problem;
        }

        var total = crews - filled ?? RestDaysOf(problem.Links);
        if (crews is null && problem.Start is { } start && RestDaysOf(start) != total)
        {
            refuse(RestDayInput.Start,
                $"The start has {Words.Count(RestDaysOf(start), "rest day")} and the duties have {total}; " +
                $"make them agree, or ask for {filled + RestDaysOf(start)} crews.");
        }

        var longest = RestDayPlan.LongestBlock(total - pinned.Values.Sum(), problem.Links.Count - pinned.Count, [.. problem.Rules, .. problem.Limits]);
        var given = problem.Links.Concat(problem.Start ?? []).ToLookup(link => link.Id, link => link.RestDays);
        return Place(problem, total, link => Math.Max(longest, given[link.Id].Max()));
    }

    /// <summary>For improve, whose problem lists the cycle in use.</summary>
    public Problem AsManyAsInUse(Problem problem)
    {
        var inUse = problem.Links.Sum(link => link.Cells);
        if (crews is not null && crews != inUse)
        {
            refuse(RestDayInput.Crews, $"Improve keeps the {inUse} crews of the roster in use; leave crews out, or solve for {crews} instead.");
        }

        var longest = problem.Links.Max(link => link.RestDays);
        foreach (var (id, days) in pinned.Where(pin => pin.Value > longest))
        {
            refuse(RestDayInput.Pins,
                $"Duty {Words.Quote(id)} is pinned to {Words.Count(days, "rest day")}, " +
                $"but improve keeps to the longest block in use; pin at most {longest}.");
        }

        return Place(problem, RestDaysOf(problem.Links), _ => longest);
    }

    private static int RestDaysOf(IEnumerable<Link> links) => links.Sum(link => link.RestDays);

    private Problem Place(Problem problem, int total, Func<Link, int> longestAfter)
    {
        var free = total - pinned.Values.Sum();
        RestRange RangeOf(Link link) =>
            pinned.TryGetValue(link.Id, out var days) ? new(days, days) : new(0, Math.Min(free, longestAfter(link)));

        var ranges = problem.Links.Select(RangeOf).ToList();
        if (free < 0)
        {
            refuse(RestDayInput.Pins, $"The pins ask for {Words.Count(total - free, "rest day")} and the cycle has {total}; pin fewer, or add crews.");
            return problem;
        }

        if (ranges.Sum(range => range.Max) is var room && room < total)
        {
            refuse(pinned.Count > 0 ? RestDayInput.Pins : RestDayInput.Crews,
                $"The cycle has {Words.Count(total, "rest day")}, but there is room for only {room} after the duties; " +
                $"{(pinned.Count > 0 ? "loosen the pins or " : "")}ask for fewer crews.");
            return problem;
        }

        return problem with
        {
            Links = RestDayPlan.Fit(problem.Links, RangeOf, total),
            Start = problem.Start is { } start ? RestDayPlan.Fit(start, RangeOf, total) : null,

            // With no day free to move, the solvers can take their faster way.
            RestRanges = free > 0 ? ranges : null,
        };
    }
}
