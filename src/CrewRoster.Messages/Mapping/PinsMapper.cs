using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Rules.Kinds;
using CrewRoster.Messages.Mapping.Rules;
using Google.Protobuf.Collections;

namespace CrewRoster.Messages.Mapping;

/// <summary>Checks a request's pins.</summary>
internal sealed class PinsMapper(V1.Pins pins, DutyList duties, Faults faults)
{
    public const string RestDaysField = "pins.rest_days";

    private const string Advice = "drop one of these pins.";

    /// <summary>For each cycle, in their order. A duty cannot be pinned to one in another.</summary>
    public List<Rule[]> Limits(IReadOnlyList<Cycle> cycles)
    {
        var (orders, before) = (cycles.Select(cycle => new OrderPins(cycle)).ToList(), faults.Count);
        var homes = cycles.SelectMany((cycle, index) => cycle.Select(link => new { link.Id, Home = new Home(cycle.Name, orders[index]) }))
            .DistinctBy(duty => duty.Id).ToDictionary(duty => duty.Id, duty => duty.Home);
        foreach (var (path, sequence) in faults.Each("pins.sequences", pins.Sequences))
        {
            Pin(homes, $"{path}.duty_ids", sequence.DutyIds);
        }

        foreach (var (path, pair) in faults.Each("pins.forbidden", pins.Forbidden))
        {
            if (duties.HasBoth(path, pair.FromId, pair.ToId) && homes[pair.FromId].Order.Forbid(pair.FromId, pair.ToId) is { } contradiction)
            {
                faults.Add(path, $"{contradiction}; {Advice}");
            }
        }

        foreach (var deadEnd in duties is { IsSound: true, Week: null } && faults.Count == before ? orders.SelectMany(order => order.DeadEnds()) : [])
        {
            faults.Add("pins.forbidden", $"{deadEnd}; allow at least one.");
        }

        var reader = new RuleReader(new(faults, "pins.pattern", "the required pattern"), duties, duties.All);
        Rule[] pattern = pins.Pattern is null ? [] : [new StretchPatternRule(reader.Stretches(pins.Pattern)) { Id = "required pattern" }];
        return orders.ConvertAll<Rule[]>(order => [.. order.Limits(), .. pattern]);
    }

    /// <summary>By duty id.</summary>
    public Dictionary<string, int> RestDays()
    {
        var pinned = new Dictionary<string, int>();
        foreach (var (path, pin) in faults.Each(RestDaysField, pins.RestDays))
        {
            var days = faults.InRange<int>($"{path}.rest_days", pin.RestDays, 0, InputLimits.RestDays);
            if (duties.Find($"{path}.duty_id", pin.DutyId) is not null && !pinned.TryAdd(pin.DutyId, days) && pinned[pin.DutyId] != days)
            {
                faults.Add(path, $"Duty {Words.Quote(pin.DutyId)} is pinned to both {pinned[pin.DutyId]} and {days} rest days; {Advice}");
            }
        }

        return pinned;
    }

    private static string? Pin(Dictionary<string, Home> homes, string from, string to) => homes[from] == homes[to]
        ? homes[from].Order.Pin(from, to)
        : $"{Words.Quote(from)} is in group {Words.Quote(homes[from].Group)} and {Words.Quote(to)} is in group {Words.Quote(homes[to].Group)}";

    private void Pin(Dictionary<string, Home> homes, string field, RepeatedField<string> ids)
    {
        if (ids.Count < 2)
        {
            faults.Add(field, $"A sequence needs two duties or more, and this has {ids.Count}.");
        }

        Link? last = null;
        foreach (var (path, id) in faults.Each(field, ids))
        {
            var link = duties.Find(path, id);
            if (last is not null && link is not null && Pin(homes, last.Id, id) is { } contradiction)
            {
                faults.Add(path, $"{contradiction}; {Advice}");
            }

            last = link;
        }
    }

    private sealed record Home(string Group, OrderPins Order);
}
