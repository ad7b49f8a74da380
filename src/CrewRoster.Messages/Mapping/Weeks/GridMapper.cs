using CrewRoster.Core.Model;

namespace CrewRoster.Messages.Mapping.Weeks;

/// <summary>Reads a roster's message as a grid of weeks for each group. An entry is the duty of its id that runs on its day.</summary>
internal sealed class GridMapper(WeekDuties duties, Faults faults)
{
    private const int MissingDutiesNamed = 5;
    private const int MostDays = InputLimits.Weeks * Slot.Week;

    private readonly ILookup<string, WeekDuty> byId = duties.Listed.ToLookup(duty => duty.Duty.Id);
    private readonly Dictionary<int, WeekDuty> byIndex = duties.Listed.ToDictionary(duty => duty.Index);
    private readonly Dictionary<int, int> left = duties.Listed.ToDictionary(duty => duty.Index, duty => duty.Count);
    private readonly int period = duties.Listed[0].Duty.Slot!.Period;

    /// <summary>Null if it has a fault.</summary>
    public Roster? Read(V1.Roster roster, string field)
    {
        var before = faults.Count;
        var groups = faults.Each($"{field}.entries", roster.Entries, InputLimits.WeekDuties).GroupBy(GroupOf).ToList();
        var grids = groups.ConvertAll(entries => Cells(entries, entries.Key));
        var missing = duties.Listed.Where(duty => left[duty.Index] > 0).Select(duty => $"{Words.Quote(duty.Duty.Id)} on {duty.Duty.Slot!.Describe()}").ToList();
        if (missing.Count > 0 && faults.Count == before)
        {
            var others = missing.Count > MissingDutiesNamed ? $" and {missing.Count - MissingDutiesNamed} more" : "";
            faults.Add($"{field}.entries", $"The roster lacks {string.Join(", ", missing.Take(MissingDutiesNamed))}{others}; list each duty as often as its count.");
        }

        foreach (var (entries, cells) in groups.Zip(grids))
        {
            var least = (cells.Count + period - 1) / period * period;
            var given = groups.Count == 1 ? roster.CycleDays : entries.All(entry => entry.Item.HasRestDays) ? entries.Sum(entry => 1L + entry.Item.RestDays) : 0;
            var days = given != 0 ? given : Math.Max(least, (duties.WeeksOf(entries.Key) ?? 0) * Slot.Week);
            if (days < least || days > MostDays || days % period != 0)
            {
                faults.Add(groups.Count == 1 ? $"{field}.cycle_days" : $"{entries.Last().Path}.rest_days",
                    $"{days} days do not suit this grid; give a multiple of {period} from {least} to {MostDays}.");
            }

            cells.AddRange(new Duty?[faults.Count == before ? days - cells.Count : 0]);
        }

        return faults.Count == before && groups.Count > 0 ? new([.. groups.Zip(grids, (entries, cells) => Cycle.OfCells(cells, entries.Key))]) : null;
    }

    private string GroupOf(Located<V1.RosterEntry> each) => each.Item.Group.Length > 0
        ? faults.Name($"{each.Path}.group", each.Item.Group)
        : (PointedTo(each.Item) ?? byId[each.Item.DutyId].FirstOrDefault() ?? duties.Listed[0]).Group;

    private WeekDuty? PointedTo(V1.RosterEntry entry) =>
        entry.HasDutyIndex && byIndex.TryGetValue(entry.DutyIndex, out var duty) && duty.Duty.Id == entry.DutyId ? duty : null;

    private List<Duty?> Cells(IEnumerable<Located<V1.RosterEntry>> entries, string group)
    {
        var (cells, next) = (new List<Duty?>(), (int?)null);
        foreach (var (path, entry) in entries)
        {
            var day = entry.Day == 0 ? next : faults.InRange<int>($"{path}.day", entry.Day, cells.Count + 1, MostDays) - 1;
            if (Take(entry, path, day, cells.Count, group) is { } duty && cells.Count < MostDays)
            {
                cells.AddRange(new Duty?[day - cells.Count ?? DaysUntil(duty, cells.Count)]);
                cells.Add(duty);
                next = entry.HasRestDays ? cells.Count + faults.InRange<int>($"{path}.rest_days", entry.RestDays, 0, MostDays) : null;
            }
        }

        return cells;
    }

    private int DaysUntil(Duty duty, int day) => (duty.Slot!.Day - (day % period) + period) % period;

    // With no day given, it is the one of its id that runs soonest.
    private Duty? Take(V1.RosterEntry entry, string path, int? day, int firstFree, string group)
    {
        bool Fits(WeekDuty duty) => left[duty.Index] > 0 && (day is null || DaysUntil(duty.Duty, day.Value) == 0);
        var found = PointedTo(entry) is { } pointed && Fits(pointed)
            ? pointed
            : byId[entry.DutyId].Where(Fits).MinBy(duty => (duty.Group != group, DaysUntil(duty.Duty, firstFree)));
        if (found is null)
        {
            var when = day is { } given ? $" on {(duties.Listed[0].Duty.Slot! with { Day = given % period }).Describe()}" : "";
            faults.Add($"{path}.duty_id", byId.Contains(entry.DutyId)
                ? $"Duty {Words.Quote(entry.DutyId)} does not run{when}, or not so often; a duty keeps its weekday."
                : $"No duty has the id {Words.Quote(entry.DutyId)}; ids must match exactly.");
            return null;
        }

        left[found.Index]--;
        return found.Duty;
    }
}
