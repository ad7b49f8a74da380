using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping.Groups;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping;

/// <summary>Rosters to and from their messages.</summary>
internal static class RosterMapper
{
    private const int MissingDutiesNamed = 5;

    /// <summary>The roster that a message gives, or null when there is none or it has a fault.</summary>
    public static Roster? Read(V1.Roster? roster, string field, DutyList duties, Faults faults)
    {
        if (roster is null)
        {
            return null;
        }

        if (duties.Week is { } week)
        {
            return duties.IsSound ? WithNamedGroups(new GridMapper(week, faults).Read(roster, field), field, faults) : null;
        }

        var before = faults.Count;
        var seen = new HashSet<string>();
        var read = new List<Link>();
        foreach (var (path, entry) in faults.Each($"{field}.entries", roster.Entries, InputLimits.Duties))
        {
            var restDays = faults.InRange<int>($"{path}.rest_days", entry.RestDays, 0, InputLimits.RestDays);
            if (duties.Find($"{path}.duty_id", entry.DutyId) is not { } link)
            {
                continue;
            }

            if (!seen.Add(link.Id))
            {
                faults.Add($"{path}.duty_id", $"Duty {Words.Quote(link.Id)} is repeated; list each duty once.");
            }

            var duty = entry.Group.Length == 0 ? link.Duty : link.Duty with { Group = faults.Name($"{path}.group", entry.Group) };
            read.Add(new(duty, entry.HasRestDays ? restDays : link.RestDays));
        }

        var missing = duties.All.Where(link => !seen.Contains(link.Id)).ToList();
        if (missing.Count > 0)
        {
            var named = string.Join(", ", missing.Take(MissingDutiesNamed).Select(link => Words.Quote(link.Id)));
            var others = missing.Count > MissingDutiesNamed ? $" and {missing.Count - MissingDutiesNamed} more" : "";
            faults.Add($"{field}.entries", $"The roster lacks {named}{others}; list each duty once.");
        }

        return faults.Count == before && read.Count > 0 ? WithNamedGroups(Roster.Of(read), field, faults) : null;
    }

    /// <summary>One list, group after group.</summary>
    /// <param name="roster">What to write.</param>
    /// <param name="week">For a week roster: the request's duties, which its entries point to.</param>
    public static V1.Roster Write(Roster roster, WeekDuties? week) => WholeRoster.Of(WriteEach(roster, week));

    public static List<V1.Roster> WriteEach(Roster roster, WeekDuties? week)
    {
        var cycles = roster.Cycles.Select(cycle => Write(cycle, roster.Cycles.Count > 1 ? cycle.Name : "")).ToList();
        foreach (var (entry, index) in cycles.SelectMany(cycle => cycle.Entries).Zip(week?.IndexesOf(roster) ?? []))
        {
            entry.DutyIndex = index;
        }

        return cycles;
    }

    public static V1.Roster Write(Cycle cycle, string group = "") => new()
    {
        Entries =
        {
            cycle.Zip(cycle.SignOnDays(),
                (link, day) => new V1.RosterEntry { DutyId = link.Id, Day = day, RestDays = link.RestDays, Group = group }),
        },
        CycleDays = cycle.Days,
        Weeks = cycle.Weeks,
    };

    private static Roster? WithNamedGroups(Roster? roster, string field, Faults faults)
    {
        var fault = roster?.Cycles.Count > InputLimits.Groups ? $"There are too many groups; give at most {InputLimits.Groups}."
            : roster?.Cycles.Count > 1 && roster.Find("") is [var first, ..] ? $"Duty {Words.Quote(first.Id)} has no group, and others have; give every duty one, or none."
            : null;
        if (fault is not null)
        {
            faults.Add($"{field}.entries", fault);
        }

        return fault is null ? roster : null;
    }
}
