using CrewRoster.Core.Model;

namespace CrewRoster.Core.Groups;

/// <summary>Duties that go to a group together, and the room that they take there.</summary>
/// <param name="Links">In order.</param>
/// <param name="MayGoTo">For each group.</param>
/// <param name="Least">The fewest cells that they fill.</param>
/// <param name="Most">The most, with all the rest days that they may have.</param>
internal sealed record Parcel(IReadOnlyList<Link> Links, bool[] MayGoTo, int Least, int Most);

/// <summary>Groups whose sizes cannot suit the duties that they may work.</summary>
/// <param name="Groups">Their places.</param>
/// <param name="Overfull">Whether the duties that only they may work are too many, rather than all that they may work too few.</param>
/// <param name="Cells">What those duties fill.</param>
/// <param name="Room">What the groups have.</param>
internal sealed record Misfit(int[] Groups, bool Overfull, int Cells, int Room);

/// <summary>Counts whether groups have room for their duties, and duties enough to fill it.</summary>
internal static class Room
{
    // Past this, only the sets of groups that some duty names are counted, and single groups.
    private const int MostGroupsForEverySet = 10;

    /// <summary>The smallest set of groups that cannot be right, or null.</summary>
    public static Misfit? Check(IReadOnlyList<Parcel> parcels, IReadOnlyList<DayRange> sizes)
    {
        var kinds = parcels.GroupBy(parcel => string.Concat(parcel.MayGoTo.Select(may => may ? '1' : '0')))
            .Select(same => (Groups: Places(same.First().MayGoTo), Least: same.Sum(parcel => parcel.Least), Most: same.Sum(parcel => parcel.Most))).ToList();
        var all = Enumerable.Range(0, sizes.Count).ToArray();
        var sets = sizes.Count <= MostGroupsForEverySet
            ? Enumerable.Range(1, (1 << sizes.Count) - 1).Select(bits => Array.FindAll(all, group => ((bits >> group) & 1) == 1))
            : all.Select(group => (int[])[group]).Concat(kinds.Select(kind => kind.Groups).Take(InputLimits.Groups)).Append(all);
        foreach (var groups in sets.OrderBy(groups => groups.Length))
        {
            var set = groups.ToHashSet();
            var (bound, most) = (kinds.Where(kind => Array.TrueForAll(kind.Groups, set.Contains)).Sum(kind => kind.Least), groups.Sum(group => sizes[group].Max));
            var (open, least) = (kinds.Where(kind => Array.Exists(kind.Groups, set.Contains)).Sum(kind => kind.Most), groups.Sum(group => sizes[group].Min));
            if (bound > most || open < least)
            {
                return bound > most ? new(groups, Overfull: true, bound, most) : new(groups, Overfull: false, open, least);
            }
        }

        return null;
    }

    private static int[] Places(bool[] flags) => [.. Enumerable.Range(0, flags.Length).Where(place => flags[place])];
}
