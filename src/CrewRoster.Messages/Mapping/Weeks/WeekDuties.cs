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
    public int? Weeks => listed.Select(duty => duty.Group).Distinct().ToList() is [var group] && weeksOfGroup.TryGetValue(group, out var weeks) ? weeks : null;

    /// <summary>The grid in which the duties stand. Null for a list, or for several groups.</summary>
    public Cycle? InUse => field ??= Duties.Count > 0 && listed[0].Cell is not null && Weeks is { } weeks ? Grid(weeks) : null;

    /// <summary>The duties in some grid, whether or not they stand in one.</summary>
    public Cycle AnyGrid => InUse ?? (Duties.Count == 0 ? new([]) : WeekPlan.Fill(Duties, Weeks ?? 0));

    public WeekDuties Of(string group) => new([.. listed.Where(duty => duty.Group == group)], weeksOfGroup);

    /// <summary>For each link of a grid of these duties, or of some of them, the place of its duty in the request.</summary>
    public IEnumerable<int> IndexesOf(Cycle cycle)
    {
        var places = listed.OrderBy(duty => (duty.Group != cycle.Name, duty.Cell)).GroupBy(duty => duty.Duty)
            .ToDictionary(alike => alike.Key, alike => new Queue<int>(alike.SelectMany(duty => Enumerable.Repeat(duty.Index, duty.Count))));
        return [.. cycle.Select(link => places[link.Duty].Dequeue())];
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
