using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Weeks;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>Gives a split its first roster, or refuses it by naming the duties and groups that cannot be suited.</summary>
internal sealed class Dealer(GroupPlan plan, Faults faults)
{
    public Roster OfDays(Problem whole, DayRange[] days, IEnumerable<V1.PinnedSequence> pinned)
    {
        var ranges = whole.Links.Select((link, i) => (link.Id, whole.RestRanges?[i] ?? new(link.RestDays, link.RestDays))).ToDictionary();
        var parcels = Chains(whole.Links, pinned).Select(chain => new Parcel(
            chain, Eligible(chain), chain.Sum(link => link.Days + ranges[link.Id].Min), chain.Sum(link => link.Days + ranges[link.Id].Max))).ToList();
        foreach (var parcel in parcels.Where(parcel => !days.Where((range, group) => parcel.MayGoTo[group] && range.Max >= parcel.Least).Any()))
        {
            var ids = GroupPlan.List(parcel.Links.Select(link => link.Id));
            faults.Add(parcel.Links.Count > 1 ? "pins.sequences" : plan.Field, parcel.MayGoTo.Contains(true)
                ? $"No group that may work {ids} has the {parcel.Least} crews that this takes; give one more crews."
                : $"{ids} are pinned together, and no one group may work them all; drop the pin, or let a group work them.");
        }

        if (parcels.Count == 0)
        {
            faults.Add("pins.sequences", "The pins close one cycle of all the duties, which cannot be split; drop some.");
        }

        faults.ThrowIfAny();
        plan.Refuse(Room.Check(parcels, days));
        CheckMultiples(parcels, days);
        return Filled([.. Deal.OfDays(parcels, days).Select(hand => new Cycle(hand))]);
    }

    public Roster OfWeeks(IReadOnlyList<Duty> duties, int[] crews)
    {
        var parcels = duties.Select(duty => (Link[])[new(duty)]).Select(one => new Parcel(one, Eligible(one), 1, 1)).ToList();
        foreach (var day in parcels.GroupBy(parcel => parcel.Links[0].Duty.Slot!).OrderBy(day => day.Key.Day))
        {
            plan.Refuse(Room.Check([.. day], Array.ConvertAll(crews, count => new DayRange(0, count))), day.Key);
        }

        var hands = Deal.OfWeeks(parcels, crews)
            ?? throw RpcErrors.Invalid(plan.Field, "On some day the groups that may work the duties have too few crews for them; give more crews, or let more groups work them.");
        return Filled([.. hands.Zip(crews, (hand, count) => hand.Count == 0 ? new([]) : WeekPlan.Fill(hand, count * hand[0].Slot!.Step))]);
    }

    /// <summary>A roster in the plan's order of groups, or null if it is not a split of this kind. A start must be.</summary>
    /// <param name="roster">The start, or the groups that the duties are in.</param>
    /// <param name="isStart">Whether it is the start.</param>
    /// <param name="grids">In a week roster: the lengths that its grids must have.</param>
    public Roster? Given(Roster roster, bool isStart, DayRange[]? grids = null)
    {
        var cycles = plan.Names.Select(roster.Find).OfType<Cycle>().ToList();
        var fault = cycles.Count != plan.Names.Count || cycles.Count != roster.Cycles.Count ? $"Its groups must be {GroupPlan.List(plan.Names)}"
            : cycles.Select((cycle, place) => Fault(cycle, grids?[place].Min)).FirstOrDefault(fault => fault is not null);
        if (fault is not null && isStart)
        {
            faults.Add("start", $"The start does not suit this split. {fault}; mend it, or leave it out.");
        }

        return fault is null ? new(cycles) : null;
    }

    /// <summary>The grids in use, cut to the new lengths, which keeps most of their ties and their order. Null if that is no split.</summary>
    public Roster? Cut(Roster inUse, DayRange[] grids)
    {
        Duty?[] cells = [.. inUse.Joined().LayOut().Select(day => day.Duty)];
        var end = 0;
        var pieces = cells.Length == grids.Sum(grid => grid.Min) ? Array.ConvertAll(grids, grid => cells[end..(end += grid.Min)]) : [];
        return pieces.Any(piece => Array.TrueForAll(piece, duty => duty is null)) ? null : Given(new([.. pieces.Zip(plan.Names, Cycle.OfCells)]), isStart: false, grids);
    }

    private static string? Fault(Cycle cycle, int? days) =>
        cycle.FirstOrDefault(link => !link.Duty.MayGoTo(cycle.Name)) is { } barred ? $"Group {Words.Quote(cycle.Name)} may not work {Words.Quote(barred.Id)}"
        : cycle.Count < Split.FewestDuties ? $"Group {Words.Quote(cycle.Name)} has only one duty"
        : days is not null && cycle.Days != days ? $"Group {Words.Quote(cycle.Name)} has {Words.Count(cycle.Weeks, "week")} and is to have {days / Slot.Week}"
        : null;

    private static IEnumerable<List<Link>> Chains(IReadOnlyList<Link> links, IEnumerable<V1.PinnedSequence> pinned)
    {
        var byId = links.ToDictionary(link => link.Id);
        var next = pinned.SelectMany(sequence => sequence.DutyIds.Zip(sequence.DutyIds.Skip(1))).Distinct().ToDictionary();
        foreach (var first in links.ExceptBy(next.Values, link => link.Id))
        {
            List<Link> chain = [first];
            while (next.TryGetValue(chain[^1].Id, out var id))
            {
                chain.Add(byId[id]);
            }

            yield return chain;
        }
    }

    private bool[] Eligible(IReadOnlyList<Link> links) => [.. plan.Names.Select(name => links.All(link => link.Duty.MayGoTo(name)))];

    // With fixed rest days, duties that all fill two days cannot make a cycle of seven.
    private void CheckMultiples(List<Parcel> parcels, DayRange[] days)
    {
        foreach (var (group, range) in days.Index())
        {
            var unit = parcels.Where(parcel => parcel.MayGoTo[group])
                .Aggregate(0, (common, parcel) => parcel.Least < parcel.Most ? 1 : (int)System.Numerics.BigInteger.GreatestCommonDivisor(common, parcel.Least));
            if (range.Max / unit * unit < range.Min)
            {
                faults.Add(plan.Field,
                    $"Each duty that group {Words.Quote(plan.Names[group])} may work fills a multiple of {unit} days with its rest days, so it cannot have " +
                    $"{range.Max} crews; give a multiple of {unit}, or let rest days move.");
            }
        }

        faults.ThrowIfAny();
    }

    private Roster Filled(List<Cycle> hands) => hands.FindIndex(hand => hand.Count < Split.FewestDuties) is >= 0 and var group
        ? throw RpcErrors.Invalid(plan.Field,
            $"There are too few duties to give group {Words.Quote(plan.Names[group])} {Split.FewestDuties} that it may work; ask for fewer groups, or let it work more.")
        : new([.. hands.Zip(plan.Names, (hand, name) => new Cycle(hand, name))]);
}
