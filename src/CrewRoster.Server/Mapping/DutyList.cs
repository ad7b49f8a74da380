using CrewRoster.Core.Model;

namespace CrewRoster.Server.Mapping;

/// <summary>A request's duties, against which its other parts are checked.</summary>
internal sealed class DutyList(IReadOnlyList<Duty> all, Faults faults)
{
    private readonly Dictionary<string, Duty> byId = all.ToDictionary(duty => duty.Id);

    public IReadOnlyList<Duty> All => all;

    /// <summary>False when a duty has a fault. Checks on totals are then left out, as they would mislead.</summary>
    public bool IsSound { get; init; }

    /// <summary>The duty that a field names. An unknown id is a fault.</summary>
    public Duty? Find(string field, string id)
    {
        if (!byId.TryGetValue(id, out var duty))
        {
            faults.Add(field, $"No duty has the id {Faults.Quote(id)}; ids must match exactly.");
        }

        return duty;
    }

    public bool HasBoth(string path, string fromId, string toId)
    {
        var (from, to) = (Find($"{path}.from_id", fromId), Find($"{path}.to_id", toId));
        return from is not null && to is not null;
    }
}
