using System.Runtime.Intrinsics;
using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>A split of daily cycles in the form that its walks read, shared by their threads.</summary>
internal sealed class DailyCosts
{
    private readonly Rule[] _bans;

    public DailyCosts(RosterProblem problem, Roster start)
    {
        (Problem, Split) = (problem, problem.Split!);
        var whole = Split.Whole;
        _bans = [.. whole.Limits.Where(limit => limit is PairRule { Allowed: 0 })];

        // The lanes cannot wrap round a tour that is shorter than they are deep, so a run that some group may be too short for is counted.
        var longest = whole.Links.Select((link, i) => link.Days + (whole.RestRanges?[i].Max ?? link.RestDays)).Max();
        var fewest = Math.Min(start.Cycles.Min(cycle => cycle.Count), Split.Trades ? int.MaxValue : Split.Days.Min(days => (days.Min + longest - 1) / longest));
        var rules = whole.Rules.Where(rule => rule.Weight > 0).ToList();
        var compiled = rules.FindAll(rule => rule is PairRule { Allowed: 0 } || (rule is RunRule run && run.Length - 1 <= fewest));
        Compiled = new(new(whole.Links, compiled) { Limits = _bans, RestRanges = whole.RestRanges });
        CountedRules = [.. rules.Except(compiled), .. Compiled.Counted.Select(charge => charge.Rule)];
        FewestDuties = Math.Max(Compiled.Lanes.Depth, Split.Trades ? 1 : Split.FewestDuties);
        Sloped = Compiled.Softened(0, RunShape.Slope).Lanes;
        Floors = new(Compiled.Pairs, 1 + (long)(new PriceRange(whole.Rules).First / 12));
        Totals = new(Array.ConvertAll(Compiled.Variants.All, Evenness.Of));
        Barred = whole.Links.Any(link => link.Duty.Groups is not null)
            ? [.. problem.Groups.Select(group => whole.Links.Select(link => !link.Duty.MayGoTo(group.Name)).ToArray())]
            : null;
    }

    public RosterProblem Problem { get; }

    public Split Split { get; }

    public CompiledCosts Compiled { get; }

    /// <summary>The lanes with slopes in place of walls, which lead to rosters with few broken runs.</summary>
    public RunLanes Sloped { get; }

    public PairFloors Floors { get; }

    /// <summary>The rules that are in neither the table nor the lanes.</summary>
    public Rule[] CountedRules { get; }

    /// <summary>That a group may be left with.</summary>
    public int FewestDuties { get; }

    /// <summary>What each variant adds to its group.</summary>
    public Flat<Vector256<float>> Totals { get; }

    /// <summary>By group and duty. Null when any group may work any duty.</summary>
    public bool[][]? Barred { get; }

    public IEnumerable<Rule> CountedLimits(int group) => Problem.Groups[group].Problem.Limits.Except(_bans);
}
