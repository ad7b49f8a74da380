using CrewRoster.Core.Model;

namespace CrewRoster.Core.Groups;

/// <summary>A first sharing of the duties, in which each goes to a group that may work it. The search mends the rest.</summary>
internal static class Deal
{
    /// <summary>The choosiest go first, each to the emptiest of its groups. A group may be left with too few.</summary>
    public static List<Link>[] OfDays(IReadOnlyList<Parcel> parcels, IReadOnlyList<DayRange> sizes)
    {
        var (hands, days) = (sizes.Select(_ => new List<Link>()).ToArray(), new int[sizes.Count]);
        foreach (var parcel in parcels.OrderBy(parcel => parcel.MayGoTo.Count(may => may)).ThenByDescending(parcel => parcel.Links.Count))
        {
            var emptiest = Enumerable.Range(0, sizes.Count).Where(group => parcel.MayGoTo[group])
                .MinBy(group => Math.Min(hands[group].Count - Split.FewestDuties, 0) + (2.0 * days[group] / (sizes[group].Min + sizes[group].Max)));
            hands[emptiest].AddRange(parcel.Links);
            days[emptiest] += parcel.Links.Sum(link => link.Cells);
        }

        return hands;
    }

    /// <summary>The duties of each group, none with more on a day than it has crews. Null if there is no such sharing.</summary>
    /// <param name="parcels">One duty each.</param>
    /// <param name="crews">Of each group.</param>
    public static List<Duty>[]? OfWeeks(IReadOnlyList<Parcel> parcels, IReadOnlyList<int> crews)
    {
        var hands = crews.Select(_ => new List<Duty>()).ToArray();
        foreach (var day in parcels.GroupBy(parcel => parcel.Links[0].Duty.Slot!.Day))
        {
            var today = crews.Select(_ => new List<Parcel>()).ToArray();

            // Where all its groups are full, one of their duties makes way and is placed in turn.
            bool Place(Parcel parcel, HashSet<int> tried)
            {
                var open = Enumerable.Range(0, crews.Count).Where(group => parcel.MayGoTo[group] && tried.Add(group))
                    .OrderBy(group => (today[group].Count == crews[group], (hands[group].Count + today[group].Count + 0.5) / crews[group])).ToList();
                var home = open.FindIndex(group => today[group].Count < crews[group]
                    || (today[group].Find(other => Place(other, tried)) is { } moved && today[group].Remove(moved)));
                today.ElementAtOrDefault(home < 0 ? -1 : open[home])?.Add(parcel);
                return home >= 0;
            }

            if (!day.OrderBy(parcel => parcel.Links[0].SignOn).All(parcel => Place(parcel, [])))
            {
                return null;
            }

            foreach (var (hand, held) in hands.Zip(today))
            {
                hand.AddRange(held.Select(parcel => parcel.Links[0].Duty));
            }
        }

        return hands;
    }
}
