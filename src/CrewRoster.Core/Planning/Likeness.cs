using CrewRoster.Core.Model;

namespace CrewRoster.Core.Planning;

/// <summary>How a cycle differs from the one in use, when turned to match it as well as it can.</summary>
/// <param name="Turn">The days by which the cycle in use is ahead: its day 1 + Turn lines up with day 1.</param>
/// <param name="Days">The days, from 1, whose cell holds another duty, or a duty in place of a rest day, or the reverse.</param>
/// <param name="Successions">Duties that another duty now follows.</param>
internal sealed record Changes(int Turn, IReadOnlyList<int> Days, int Successions);

/// <summary>How close a cycle must stay to the one in use, which has the same length. It may have traded some duties.</summary>
/// <param name="InUse">The cycle in use.</param>
/// <param name="SamePattern">Whether each cell keeps its class, and the rest days stay where they are.</param>
/// <param name="MostChangedCells">Null for no limit.</param>
internal record Likeness(Cycle InUse, bool SamePattern = false, int? MostChangedCells = null)
{
    public virtual IEnumerable<string> Names => new[] { SamePattern ? "the pattern in use" : null, MostChangedCells is null ? null : "the most changes" }.OfType<string>();

    public virtual long Excess(IReadOnlyList<Link> links)
    {
        var cycle = links as Cycle ?? new(links);
        return SamePattern && !TurnsKeepingPattern(cycle).Any() ? cycle.Count
            : MostChangedCells is { } most ? Math.Max(0, cycle.Days - BestTurn(cycle).Matches - most)
            : 0;
    }

    /// <summary>Whether a link in the place of another keeps the pattern.</summary>
    public static bool Fits(Link link, Link place) => (link.Duty.Class.Letter, link.Days, link.RestDays) == (place.Duty.Class.Letter, place.Days, place.RestDays);

    public virtual Changes Compare(Cycle cycle)
    {
        var (turn, inUse) = (BestTurn(cycle).Turn, InUse.LayOut());
        var next = inUse.Where(day => day.Kind == DayKind.Duty).ToDictionary(day => day.Link.Id, day => day.Next.Id);
        var days = cycle.LayOut();
        var signOnDays = SignOnDays(InUse);
        bool IsInPlace(CycleDay day, int signOnDay) => day.Kind == DayKind.Rest
            ? inUse[(day.Day - 1 + turn) % inUse.Count].Kind == DayKind.Rest
            : (signOnDay + turn) % inUse.Count == signOnDays.GetValueOrDefault(day.Link.Id, -1);
        var own = SignOnDays(cycle);
        return new(
            turn,
            [.. days.Where(day => !IsInPlace(day, own[day.Link.Id])).Select(day => day.Day)],
            days.Count(day => day.Kind == DayKind.Duty && next.GetValueOrDefault(day.Link.Id) != day.Next.Id));
    }

    /// <summary>The cycle from the duty that lines up with the start of the one in use, or else from the first after that.</summary>
    public virtual Cycle Align(Cycle cycle)
    {
        var start = (cycle.Days - BestTurn(cycle).Turn) % cycle.Days;
        return cycle.StartingAt(cycle.SignOnDays().Count(day => day - 1 < start) % cycle.Count);
    }

    // From 0.
    private static Dictionary<string, int> SignOnDays(Cycle cycle) =>
        cycle.Zip(cycle.SignOnDays()).ToDictionary(link => link.First.Id, link => link.Second - 1);

    private (int Turn, int Matches) BestTurn(Cycle cycle)
    {
        var (length, inUse, days) = (cycle.Days, SignOnDays(InUse), cycle.SignOnDays());
        var restUpTo = new int[(2 * length) + 1];
        var laidOut = InUse.LayOut();
        for (var day = 0; day < 2 * length; day++)
        {
            restUpTo[day + 1] = restUpTo[day] + (laidOut[day % length].Kind == DayKind.Rest ? 1 : 0);
        }

        var matches = new int[length];
        foreach (var (place, link) in cycle.Index())
        {
            if (inUse.TryGetValue(link.Id, out var dayInUse))
            {
                matches[(dayInUse - (days[place] - 1) + length) % length] += link.Days;
            }

            for (int turn = 0, rest = days[place] - 1 + link.Days; turn < length && link.RestDays > 0; turn++)
            {
                matches[turn] += restUpTo[rest + turn + link.RestDays] - restUpTo[rest + turn];
            }
        }

        var turns = SamePattern ? TurnsKeepingPattern(cycle).DefaultIfEmpty() : Enumerable.Range(0, length);
        var best = turns.MaxBy(turn => matches[turn]);
        return (best, matches[best]);
    }

    private IEnumerable<int> TurnsKeepingPattern(Cycle cycle)
    {
        return InUse.SignOnDays()
            .Where((_, first) => Enumerable.Range(0, cycle.Count).All(i => Fits(cycle[i], InUse[(first + i) % cycle.Count])))
            .Select(day => day - 1);
    }
}
