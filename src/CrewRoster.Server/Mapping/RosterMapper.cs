using CrewRoster.Core.Model;

namespace CrewRoster.Server.Mapping;

/// <summary>Rosters to and from their messages.</summary>
internal static class RosterMapper
{
    private const int MissingDutiesNamed = 5;

    /// <summary>The roster that a message gives, or null when there is none or it has a fault.</summary>
    public static IReadOnlyList<Duty>? Read(V1.Roster? roster, string field, DutyList duties, Faults faults)
    {
        if (roster is null)
        {
            return null;
        }

        var before = faults.Count;
        var seen = new HashSet<string>();
        var read = new List<Duty>();
        foreach (var (path, entry) in faults.Each($"{field}.entries", roster.Entries, InputLimits.Duties))
        {
            var restDays = faults.InRange<int>($"{path}.rest_days", entry.RestDays, 0, InputLimits.RestDays);
            if (duties.Find($"{path}.duty_id", entry.DutyId) is not { } duty)
            {
                continue;
            }

            if (!seen.Add(duty.Id))
            {
                faults.Add($"{path}.duty_id", $"Duty {Faults.Quote(duty.Id)} is repeated; list each duty once.");
            }

            read.Add(entry.HasRestDays ? duty with { RestDays = restDays } : duty);
        }

        var missing = duties.All.Where(duty => !seen.Contains(duty.Id)).ToList();
        if (missing.Count > 0)
        {
            var named = string.Join(", ", missing.Take(MissingDutiesNamed).Select(duty => Faults.Quote(duty.Id)));
            var others = missing.Count > MissingDutiesNamed ? $" and {missing.Count - MissingDutiesNamed} more" : "";
            faults.Add($"{field}.entries", $"The roster lacks {named}{others}; list each duty once.");
        }

        return faults.Count == before ? read : null;
    }

    public static V1.Roster Write(IReadOnlyList<Duty> roster) => new()
    {
        Entries =
        {
            roster.Zip(Cycle.SignOnDays(roster),
                (duty, day) => new V1.RosterEntry { DutyId = duty.Id, Day = day, RestDays = duty.RestDays }),
        },
        CycleDays = roster.Sum(duty => duty.Cells),
    };
}
