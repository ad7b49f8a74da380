using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>The groups that a split asks for, with their names and sizes checked.</summary>
internal sealed class GroupPlan
{
    private const int DaysFromEqualShare = 2;

    private readonly Faults faults;
    private readonly int?[] crews;

    public GroupPlan(V1.SolveRequest request, Faults faults)
    {
        var (split, seen) = (request.Split, new HashSet<string>());
        (this.faults, Field) = (faults, split.Groups.Count > 0 ? "split.groups" : "split.count");
        var given = faults.Each(Field, split.Groups, InputLimits.Groups).Where(each => faults.IsNewName($"{each.Path}.name", each.Item.Name, seen)).ToList();
        if (split.HasCount == split.Groups.Count > 0 || split.Groups.Count == 1)
        {
            faults.Add(split.HasCount ? "split.count" : Field, $"Give either a count of groups, or 2 to {InputLimits.Groups} groups by name.");
        }

        var count = split.HasCount ? faults.InRange<int>("split.count", split.Count, 2, InputLimits.Groups) : 0;
        string[] named = [.. request.Duties.Select(duty => duty.Group).Concat(request.Duties.SelectMany(duty => duty.Groups)).Where(name => name.Length > 0).Distinct()];
        Names = given.Count > 0 ? [.. given.Select(each => each.Item.Name)] : named.Length == count ? named : [.. Enumerable.Range(1, count).Select(number => $"{number}")];
        crews = given.Count == 0
            ? new int?[count]
            : [.. given.Select(each => each.Item.HasCrews ? faults.InRange<int>($"{each.Path}.crews", each.Item.Crews, 1, InputLimits.WeekDuties) : (int?)null)];
        faults.ThrowIfAny();
        CheckEligibility(request.Duties, Names, faults);
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The field that a fault in the sizes is laid to.</summary>
    public string Field { get; }

    /// <summary>Null unless every group's are given.</summary>
    public int? Crews => Array.TrueForAll(crews, given => given is not null) ? crews.Sum() : null;

    /// <summary>A misspelt name would silently keep a duty from a group.</summary>
    public static void CheckEligibility(IEnumerable<V1.Duty> duties, IReadOnlyList<string> names, Faults faults)
    {
        var known = names.ToHashSet();
        foreach (var (index, duty) in duties.Index())
        {
            if (duty.Groups.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
            {
                faults.Add($"duties[{index}].groups", $"Duty {Words.Quote(duty.Id)} is for group {Words.Quote(unknown)}, and the groups are {List(names)}; make the names agree.");
            }
        }

        faults.ThrowIfAny();
    }

    public static string List(IEnumerable<string> names)
    {
        const int MostNamed = 6;
        var all = names.ToList();
        return string.Join(", ", all.Take(MostNamed).Select(Words.Quote)) + (all.Count > MostNamed ? $" and {all.Count - MostNamed} more" : "");
    }

    /// <summary>For daily cycles of so many days in all.</summary>
    public DayRange[] Days(int total)
    {
        var (left, open) = Left(total, Split.FewestDuties);
        var share = (double)left / Math.Max(1, open);
        var range = open == 1 ? new(left, left) : new DayRange(Math.Max(Split.FewestDuties, (int)Math.Ceiling(share - DaysFromEqualShare)), (int)(share + DaysFromEqualShare));
        return Array.ConvertAll(crews, given => given is { } days ? new(days, days) : range);
    }

    /// <summary>For week rosters of so many crews in all.</summary>
    public int[] Shared(int total)
    {
        var (left, open) = Left(total, 1);
        var dealt = 0;
        return Array.ConvertAll(crews, given => given ?? ((left / open) + (dealt++ < left % open ? 1 : 0)));
    }

    /// <summary>Refuses sizes that cannot suit the duties.</summary>
    /// <param name="misfit">Null if they can.</param>
    /// <param name="day">In a week roster: the day whose duties were counted.</param>
    public void Refuse(Misfit? misfit, Slot? day = null)
    {
        if (misfit is null)
        {
            return;
        }

        var groups = (misfit.Groups.Length == 1 ? "group " : "groups ") + List(misfit.Groups.Select(group => Names[group]));
        var only = misfit.Groups.Length == Names.Count ? $"for {groups}" : $"that only {groups} may work";
        faults.Add(Field,
            day is not null ? $"{day.Describe()} has {misfit.Cells} duties {only}, and there are {misfit.Room} crews for them; give more crews, or let other groups work some."
            : misfit.Overfull ? $"The duties {only} fill {misfit.Cells} days, and there are at most {misfit.Room} crews for them; give more crews, or let other groups work some."
            : $"The duties that {groups} may work fill at most {misfit.Cells} days, too few for {misfit.Room} crews; give fewer crews, or more duties to work.");
        faults.ThrowIfAny();
    }

    private (int Crews, int Groups) Left(int total, int leastEach)
    {
        var (taken, open) = (crews.Sum() ?? 0, crews.Count(given => given is null));
        if (open == 0 ? taken != total : total - taken < open * leastEach)
        {
            faults.Add(Field, open == 0
                ? $"The groups have {taken} crews, and the depot has {total}; make them agree, or let rest days move and leave the depot's crews out."
                : $"The depot's {total} crews are too few for {Names.Count} groups{(taken > 0 ? $", of which some take {taken}" : "")}; ask for fewer or smaller groups.");
            faults.ThrowIfAny();
        }

        return (total - taken, open);
    }
}
