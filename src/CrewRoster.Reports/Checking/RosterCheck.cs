using CrewRoster.Core.Model;
using CrewRoster.V1;
using Duty = CrewRoster.Core.Model.Link;

namespace CrewRoster.Reports.Checking;

/// <summary>Puts the duties in the result's order, with the rest days that it gives them.</summary>
internal static class RosterCheck
{
    private const int LongestCycle = 20_000;

    private const string Entries = "result.roster.entries";

    /// <summary>Empty when there is a fault in the duties or their order.</summary>
    public static List<Duty> Order(ExportRosterRequest request, ExportFaults faults)
    {
        var before = faults.Count;
        var inDuties = new Messages.Validation.Faults();
        var unplaced = Messages.Mapping.DutyMapper.Read(request.Duties, request.Depot, inDuties).All.ToDictionary(link => link.Id);
        foreach (var fault in inDuties.Kept)
        {
            faults.Add(fault.Field, fault.Message);
        }

        if (request.Result?.Roster is not { Entries.Count: > 0 })
        {
            var reason = request.Result?.OutcomeReason is { Length: > 0 } given ? $" ({Display.Text(given, 200)})" : "";
            faults.Add("result.roster", $"There is no roster{reason}. Give a result from Solve or Evaluate that has one.");
        }

        var roster = faults.Count == before ? Place(request.Result!.Roster.Entries, unplaced, faults) : [];
        return faults.Count == before ? roster : [];
    }

    private static List<Duty> Place(IEnumerable<RosterEntry> entries, Dictionary<string, Duty> unplaced, ExportFaults faults)
    {
        var roster = new List<Duty>();
        foreach (var (index, entry) in entries.Index())
        {
            if (unplaced.Remove(entry.DutyId, out var duty))
            {
                var restDays = entry.HasRestDays ? entry.RestDays : duty.RestDays;
                var isSound = faults.InRange($"{Entries}[{index}].rest_days", restDays, 0, InputLimits.RestDays);
                roster.Add(duty with { RestDays = isSound ? restDays : 0 });
            }
            else
            {
                var fault = $"{ExportFaults.Quote(entry.DutyId)} is repeated or not among the duties. List each duty once.";
                faults.Add($"{Entries}[{index}].duty_id", fault);
            }
        }

        foreach (var id in unplaced.Keys)
        {
            faults.Add(Entries, $"Duty {ExportFaults.Quote(id)} is left out. Give the duties that this result orders.");
        }

        var length = roster.Sum(duty => duty.Cells);
        if (length > LongestCycle)
        {
            faults.Add(Entries, $"The cycle has {length} days, and a file holds at most {LongestCycle}. Check the rest days.");
        }

        return roster;
    }
}
