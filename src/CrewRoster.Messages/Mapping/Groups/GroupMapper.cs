using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Planning;
using CrewRoster.Core.Rules;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>Makes each group's problem from the checked parts of a request.</summary>
internal sealed class GroupMapper(
    V1.SolveRequest request, DutyList duties, IReadOnlyList<Rule> rules, IReadOnlyDictionary<string, int> pinnedRestDays, Faults faults)
{
    private readonly (Guard? Guard, int? MostChanges) keeps = Keeps(request, faults);

    /// <summary>Each group keeps its duties.</summary>
    /// <param name="inUse">The start, or else the duties' own order.</param>
    /// <param name="isStart">Whether it was given as the start.</param>
    /// <param name="pins">Each cycle's limits, or one set for all.</param>
    public RosterProblem AsTheyStand(Roster inUse, bool isStart, IReadOnlyList<Rule[]> pins)
    {
        if (inUse.Cycles.Count > 1 && (request.RestDays is { HasCrews: true } || request.Weeks != 0))
        {
            faults.Add(request.Weeks != 0 ? "weeks" : "rest_days.crews",
                $"The {inUse.Cycles.Count} groups keep their sizes as they stand; leave this out, or ask for the groups to be split anew.");
            faults.ThrowIfAny();
        }

        return new([.. inUse.Cycles.Select((cycle, i) => Read(cycle, isStart, pins[i % pins.Count]))]);
    }

    private static (Guard?, int?) Keeps(V1.SolveRequest request, Faults faults)
    {
        var guard = faults.Known("guard", request.Guard, "GUARD_STRAIN, GUARD_RHYTHM or GUARD_PATTERN");
        int? mostChanges = request.HasMaxChanges ? faults.InRange<int>("max_changes", request.MaxChanges, 0, int.MaxValue) : null;
        if (!request.Improve && (guard != V1.Guard.Unspecified || mostChanges is not null))
        {
            faults.Add(mostChanges is null ? "guard" : "max_changes", "Only improve has a roster in use to keep to; leave this out, or improve.");
        }

        return (guard == V1.Guard.Unspecified ? null : Enum.Parse<Guard>(guard.ToString()), mostChanges);
    }

    private GroupProblem Read(Cycle inUse, bool isStart, Rule[] pins)
    {
        var own = isStart && duties.Week is null ? AsListed(inUse) : inUse;
        var start = isStart ? inUse : null;
        var improvement = request.Improve ? new Improvement(inUse, keeps.Guard, keeps.MostChanges) { Trades = request.Split is not null } : null;
        var problem = duties.Week is { } week
            ? WeekProblemMapper.For(request, week.Of(inUse.Name), start, improvement?.Under(rules), rules, pinnedRestDays, faults).Keeping(pins)
            : RestDayMapper.Apply((improvement?.Under(rules) ?? new(own, rules) { Start = start }).Keeping(pins), request, pinnedRestDays, faults);
        return new(inUse.Name, request.Options is { RequireLegal: true } ? problem.DemandingLegality() : problem)
        {
            Improvement = improvement,
            FirstDutyId = own[0].Id,
        };
    }

    // A start may have moved duties between groups.
    private Cycle AsListed(Cycle start)
    {
        var held = start.ToDictionary(link => link.Id, link => link.Duty);
        return new(duties.All.Where(link => held.ContainsKey(link.Id)).Select(link => new Link(held[link.Id], link.RestDays)), start.Name);
    }
}
