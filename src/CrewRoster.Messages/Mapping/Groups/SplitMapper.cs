using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Core.Weeks;
using CrewRoster.Messages.Mapping.Weeks;

namespace CrewRoster.Messages.Mapping.Groups;

/// <summary>Makes the problem in which duties may change groups. It throws as soon as the split is seen to be impossible.</summary>
internal sealed class SplitMapper(
    V1.SolveRequest request, DutyList duties, IReadOnlyList<Rule> rules, Rule[] pins, IReadOnlyDictionary<string, int> pinnedRestDays, Faults faults)
{
    /// <summary>Lets the groups in use trade duties.</summary>
    public RosterProblem Trading(RosterProblem alone)
    {
        var inUse = alone.InUse!;
        if (request.Split is { HasCount: true } or { Groups.Count: > 0 })
        {
            faults.Add(request.Split.HasCount ? "split.count" : "split.groups", "Improve keeps the groups in use and their crews; leave this out, or solve to split anew.");
        }
        else if (inUse.Cycles.Count == 1)
        {
            faults.Add("split", "The roster in use is one group, with no other to trade with; give each duty its group, or solve to split them.");
        }

        if (request.HasMaxChanges)
        {
            faults.Add("max_changes", "The changes cannot be limited while groups trade duties; give one or the other.");
        }

        var spreads = SpreadMapper.Read(request.Split, SpreadMapper.Write(inUse), faults);
        faults.ThrowIfAny();
        GroupPlan.CheckEligibility(request.Duties, [.. inUse.Cycles.Select(cycle => cycle.Name)], faults);
        var whole = new Problem(inUse.Joined(), rules) { Limits = pins };
        whole = Demanded(duties.Week is null ? RestDayMapper.Apply(whole, request, pinnedRestDays, faults) : whole);
        return alone with { Split = new(whole, [.. inUse.Cycles.Select(cycle => new DayRange(cycle.Days, cycle.Days))], spreads) { Trades = true } };
    }

    /// <summary>Shares all the duties among the groups asked for.</summary>
    public RosterProblem Anew(Roster? start)
    {
        var spreads = SpreadMapper.Read(request.Split, null, faults);
        var plan = new GroupPlan(request, faults);
        var dealer = new Dealer(plan, faults);
        var (whole, days, deal) = duties.Week is { } week ? InWeeks(plan, dealer, week, start) : InDays(plan, dealer, start);

        // The ties that cannot be made are allowed once, and not in each group.
        Problem Own(Cycle cycle, int place) =>
            new(cycle, rules) { Limits = [.. whole.Limits.Select(limit => limit is TieRule && place > 0 ? limit with { Allowed = 0 } : limit)] };
        return new([.. deal.Cycles.Select((cycle, place) => new GroupProblem(cycle.Name, Own(cycle, place)))]) { Split = new(whole, days, spreads) };
    }

    private Problem Demanded(Problem problem) => request.Options is { RequireLegal: true } ? problem.DemandingLegality() : problem.AsMeant();

    private (Problem, DayRange[], Roster) InDays(GroupPlan plan, Dealer dealer, Roster? start)
    {
        var sized = request.Clone();
        if (plan.Crews is { } crews && request.RestDays is not { HasCrews: true } && (request.RestDays is { Movable: true } || request.Pins?.Pattern is not null))
        {
            sized.RestDays = new() { Crews = crews };
        }

        var whole = Demanded(RestDayMapper.Apply(new(duties.All, rules) { Start = start?.Joined(), Limits = pins }, sized, pinnedRestDays, faults));
        faults.ThrowIfAny();
        var days = plan.Days(whole.Links.Sum(link => link.Cells));
        var dealt = dealer.OfDays(whole, days, request.Pins?.Sequences ?? []);
        return (whole, days, dealer.Given(Roster.Of(whole.Start ?? whole.Links), isStart: start is not null) ?? dealt);
    }

    private (Problem, DayRange[], Roster) InWeeks(GroupPlan plan, Dealer dealer, WeekDuties week, Roster? start)
    {
        var (sized, slot, inUse) = (request.Clone(), week.Duties[0].Slot!, start ?? duties.InUse);
        var hasGrid = start is not null || inUse.Cycles.All(cycle => week.WeeksOf(cycle.Name) is not null);
        if (request is { HasWeeks: false, RestDays: not { HasCrews: true } })
        {
            sized.Weeks = (plan.Crews ?? (hasGrid ? inUse.Crews : 0)) * slot.Step;
        }

        if (sized is { HasWeeks: true, Weeks: 0 })
        {
            faults.Add("weeks", "A split needs the depot's weeks; give them, or each group's crews. Solving with no groups finds the fewest.");
        }

        var whole = Demanded(WeekProblemMapper.For(sized, week, null, null, rules, pinnedRestDays, faults).Keeping(pins));
        faults.ThrowIfAny();
        var crews = plan.Shared(whole.Plan!.Weeks!.Value / slot.Step);
        var days = Array.ConvertAll(crews, count => new DayRange(count * slot.Period, count * slot.Period));
        var dealt = dealer.OfWeeks(week.Duties, crews);
        return (whole, days, (hasGrid ? dealer.Given(inUse, isStart: start is not null, days) ?? dealer.Cut(inUse, days) : null) ?? dealt);
    }
}
