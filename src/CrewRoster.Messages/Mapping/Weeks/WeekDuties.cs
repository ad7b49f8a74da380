using CrewRoster.Core.Model;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Messages.Mapping.Weeks;

/// <summary>One of a request's duties in a week roster.</summary>
/// <param name="Duty">As checked.</param>
/// <param name="Index">Its place in the request.</param>
/// <param name="Count">How many such duties its day has.</param>
/// <param name="Group">The group whose grid it is in.</param>
/// <param name="Cell">Its day in that grid, from 0; or null in a list.</param>
internal sealed record WeekDuty(Duty Duty, int Index, int Count, string Group, int? Cell);

/// <summary>A request's duties as a week roster, in which ids may recur.</summary>
internal sealed class WeekDuties(IReadOnlyList<WeekDuty> listed, IReadOnlyDictionary<string, int> weeksOfGroup)
{
    public IReadOnlyList<WeekDuty> Listed => listed;

    /// <summary>Each duty as often as its count.</summary>
    public IReadOnlyList<Duty> Duties { get; } = [.. listed.SelectMany(duty => Enumerable.Repeat(duty.Duty, duty.Count))];

    /// <summary>The length that the request gives its grid. Null for none, or for several groups.</summary>
    public int? Weeks => listed.Select(duty => duty.Group).Distinct().ToList() is [var group] ? WeeksOf(group) : null;

    /// <summary>The grid in which the duties stand. Null for a list, or for several groups.</summary>
    public Cycle? InUse => field ??= Duties.Count > 0 && listed[0].Cell is not null && Weeks is { } weeks ? Grid(weeks) : null;

    /// <summary>The duties in some grid, whether or not they stand in one.</summary>
    public Cycle AnyGrid => InUse ?? (Duties.Count == 0 ? new([]) : WeekPlan.Fill(Duties, Weeks ?? 0));

    public WeekDuties Of(string group) => new([.. listed.Where(duty => duty.Group == group)], weeksOfGroup);

    public int? WeeksOf(string group) => weeksOfGroup.TryGetValue(group, out var weeks) ? weeks : null;

    /// <summary>Each group's duties in some grid.</summary>
    public Roster InGroups() =>
        new([.. listed.Where(duty => duty.Count > 0).GroupBy(duty => duty.Group).Select(group => new Cycle(new WeekDuties([.. group], weeksOfGroup).AnyGrid, group.Key))]);

    /// <summary>For each link of a roster of these duties, the place of its duty in the request. Of equal duties, a group takes its own first.</summary>
    public IEnumerable<int> IndexesOf(Roster roster)
    {
        var places = listed.OrderBy(duty => duty.Cell).GroupBy(duty => (duty.Group, duty.Duty))
            .ToDictionary(alike => alike.Key, alike => new Queue<int>(alike.SelectMany(duty => Enumerable.Repeat(duty.Index, duty.Count))));
        int?[] own = [.. roster.Cycles.SelectMany(cycle => cycle.Select(link => places.GetValueOrDefault((cycle.Name, link.Duty)) is { Count: > 0 } free ? free.Dequeue() : (int?)null))];
        var others = places.Where(place => place.Value.Count > 0).ToLookup(place => place.Key.Duty, place => place.Value);
        return [.. roster.Links.Zip(own, (link, index) => index ?? others[link.Duty].First(free => free.Count > 0).Dequeue())];
    }

    private Cycle Grid(int weeks)
    {
        var cells = new Duty?[weeks * Slot.Week];
        foreach (var duty in listed.Where(duty => duty.Count > 0))
        {
            cells[duty.Cell!.Value] = duty.Duty;
        }

        return Cycle.OfCells(cells);
    }
}
