using CrewRoster.Core.Model;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>Checks which group each duty is in, and which may work it.</summary>
internal sealed class DutyGroups(IReadOnlyCollection<V1.Duty> duties, Faults faults)
{
    private readonly bool anyGroup = duties.Any(duty => duty.Group.Length > 0);
    private readonly HashSet<string> names = [];

    // Duties that the same groups may work share one set, so that they compare as equal.
    private readonly HashSet<HashSet<string>> sets = new(HashSet<string>.CreateSetComparer());

    public Link Read(Link link, V1.Duty duty, string path)
    {
        if (anyGroup && duty.Group.Length == 0)
        {
            faults.Add($"{path}.group", $"Duty {Words.Quote(duty.Id)} has no group, and others have; give every duty one, or none.");
        }
        else if (names.Add(duty.Group) && names.Count == InputLimits.Groups + 1)
        {
            faults.Add($"{path}.group", $"There are too many groups; give at most {InputLimits.Groups}.");
        }

        return duty is { Group.Length: 0, Groups.Count: 0 }
            ? link
            : new(link.Duty with { Group = faults.Name($"{path}.group", duty.Group), Groups = Eligible(duty, path) }, link.RestDays);
    }

    private HashSet<string>? Eligible(V1.Duty duty, string path)
    {
        var eligible = new HashSet<string>();
        foreach (var (field, name) in faults.Each($"{path}.groups", duty.Groups, InputLimits.Groups))
        {
            faults.IsNewName(field, name, []);
            eligible.Add(name);
        }

        return eligible.Count == 0 ? null : sets.Add(eligible) ? eligible : sets.TryGetValue(eligible, out var same) ? same : eligible;
    }
}
