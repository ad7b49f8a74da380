using CrewRoster.Core.Model;
using CrewRoster.Core.Text;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping;

/// <summary>A request's duties, each with its own rest days, against which the request's other parts are checked.</summary>
internal sealed class DutyList(IEnumerable<Link> links, Faults faults)
{
    private Dictionary<string, Link>? byId;

    /// <summary>In the request's order.</summary>
    public Cycle All { get; } = new(links);

    /// <summary>The groups as they stand. Its cycles are named as the duties name them.</summary>
    public Roster InUse => field ??= All.Count == 0 ? new([All]) : Week?.InGroups() ?? Roster.Of(All);

    /// <summary>False when a duty has a fault. Checks on totals are then left out, as they would mislead.</summary>
    public bool IsSound { get; init; }

    /// <summary>Null for a daily cycle. A list by weekday has no order, and <see cref="All"/> is then just some grid of it.</summary>
    public WeekDuties? Week { get; init; }

    /// <summary>What a planner should know of how they were read.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>The duty that a field names, or in a week roster one of them. An unknown id is a fault.</summary>
    public Link? Find(string field, string id)
    {
        byId ??= All.DistinctBy(link => link.Id).ToDictionary(link => link.Id);
        if (!byId.TryGetValue(id, out var link))
        {
            faults.Add(field, $"No duty has the id {Words.Quote(id)}; ids must match exactly.");
        }

        return link;
    }

    public bool HasBoth(string path, string fromId, string toId)
    {
        var (from, to) = (Find($"{path}.from_id", fromId), Find($"{path}.to_id", toId));
        return from is not null && to is not null;
    }
}
