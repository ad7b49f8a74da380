using CrewRoster.Core.Model;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping;

/// <summary>Rosters to and from their messages.</summary>
internal static class RosterMapper
{
    private const int MissingDutiesNamed = 5;

    /// <summary>The roster that a message gives, or null when there is none or it has a fault.</summary>
    public static Cycle? Read(V1.Roster? roster, string field, DutyList duties, Faults faults)
    {
        if (roster is null)
        {
            return null;
        }

        if (duties.Week is { } week)
        {
            return duties.IsSound ? new GridMapper(week, faults).Read(roster, field) : null;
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

            read.Add(entry.HasRestDays ? link with { RestDays = restDays } : link);
        }

        var missing = duties.All.Where(link => !seen.Contains(link.Id)).ToList();
        if (missing.Count > 0)
        {
            var named = string.Join(", ", missing.Take(MissingDutiesNamed).Select(link => Words.Quote(link.Id)));
            var others = missing.Count > MissingDutiesNamed ? $" and {missing.Count - MissingDutiesNamed} more" : "";
            faults.Add($"{field}.entries", $"The roster lacks {named}{others}; list each duty once.");
        }

        return faults.Count == before ? new(read) : null;
    }

    /// <param name="cycle">What to write.</param>
    /// <param name="week">For a week roster: the request's duties, which its entries point to.</param>
    public static V1.Roster Write(Cycle cycle, WeekDuties? week = null)
    {
        var roster = new V1.Roster
        {
            Entries =
            {
                cycle.Zip(cycle.SignOnDays(),
                    (link, day) => new V1.RosterEntry { DutyId = link.Id, Day = day, RestDays = link.RestDays }),
            },
            CycleDays = cycle.Days,
            Weeks = cycle.Weeks,
        };
        foreach (var (entry, index) in roster.Entries.Zip(week?.IndexesOf(cycle) ?? []))
        {
            entry.DutyIndex = index;
        }

        return roster;
    }
}
