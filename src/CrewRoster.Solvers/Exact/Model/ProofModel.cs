using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Exact.Model;

/// <summary>
/// A problem as the proofs see it. A node is a duty with one of the counts of rest days that it may have.
/// A limit that allows nothing is a rule whose weight is <see cref="Forbidden"/>.
/// </summary>
internal sealed class ProofModel
{
    public const long Forbidden = long.MaxValue;
    public const int MostDutiesWhenSmall = 24;

    // Each counter multiplies the kinds of arc.
    private const int MostDutiesCounted = 100;
    private const int MostRulesCounted = 16;
    private const int MostTimesCounted = 4;

    private readonly (PairRule Rule, long Weight)[] _pairRules;

    public ProofModel(Problem problem)
    {
        Problem = problem;
        DutyCount = problem.Links.Count;
        RestTotal = problem.Links.Sum(duty => duty.RestDays);
        var choices = RestChoices(problem);
        SpareRest = RestTotal - choices.Sum(range => range.Min);
        Nodes = [.. problem.Links.Zip(choices).SelectMany(duty => Variants(duty.First, duty.Second))];
        DutyOf = [.. choices.SelectMany((range, duty) => Enumerable.Repeat(duty, range.Max - range.Min + 1))];
        FirstNode = [.. Enumerable.Range(0, Nodes.Length).Where(node => node == 0 || DutyOf[node] != DutyOf[node - 1]), Nodes.Length];

        List<Counter> counters = problem.Likeness?.MostChangedCells is { } changes ? [new(null, changes, Forbidden)] : [];
        var (pairRules, windows) = (new List<(PairRule, long)>(), new List<Window>());
        void Charge(Rule rule, long weight, bool counted)
        {
            var tariff = new Tariff(rule.Allowed == 0 ? weight : 0, counted ? counters.Count : Tariff.None);
            counters.AddRange(counted ? [new(rule, rule.Allowed, weight)] : []);
            if (rule is not PairRule pair)
            {
                windows.Add(Window.Of(rule, tariff, Nodes));
            }
            else if (rule.Allowed == 0)
            {
                pairRules.Add((pair, weight));
            }
        }

        foreach (var limit in problem.Limits)
        {
            Charge(limit, Forbidden, counted: limit.Allowed > 0);
        }

        var room = DutyCount <= MostDutiesCounted ? MostRulesCounted : 0;
        foreach (var rule in problem.Rules.Where(rule => rule.Weight > 0).OrderByDescending(rule => rule.Weight))
        {
            Charge(rule, rule.Weight, counted: rule.Allowed > 0 || (rule.MostTimes <= MostTimesCounted && room-- > 0));
        }

        (_pairRules, Windows, Counters) = ([.. pairRules], [.. windows], [.. counters]);
        Census = new(problem.Links, Math.Min(RestTotal - choices.Sum(range => Math.Max(0, range.Min - 1)), choices.Count(range => range.Max > 0)));
        ScoringWork = problem.Rules.Concat(problem.Limits).Sum(rule => 20 + (5 * rule.Reach));
        Ceiling = problem.Rules.Sum(rule => rule.Weight * rule.MostTimes * DutyCount);
    }

    public Problem Problem { get; }

    public int DutyCount { get; }

    /// <summary>Whether a full proof is to be expected.</summary>
    public bool IsSmall => DutyCount <= MostDutiesWhenSmall;

    public int RestTotal { get; }

    /// <summary>The rest days left to place once each duty has its fewest.</summary>
    public int SpareRest { get; }

    public Link[] Nodes { get; }

    public int[] DutyOf { get; }

    /// <summary>A duty's nodes run from its entry here up to the next duty's.</summary>
    public int[] FirstNode { get; }

    /// <summary>The rules that are not about one succession.</summary>
    public Window[] Windows { get; }

    /// <summary>For each limit and rule that allows some violations, and for the dearest other rules. A limit on changed cells is first.</summary>
    public Counter[] Counters { get; }

    /// <summary>No roster costs more.</summary>
    public long Ceiling { get; }

    /// <summary>What is the same in every order.</summary>
    public Census Census { get; }

    /// <summary>What totals alone force of the rules that <see cref="PairCost"/> leaves out. It adds to a bound on those costs.</summary>
    public long ForcedPenalty => Problem.Rules.Where(rule => rule is not PairRule { Allowed: 0 }).Sum(ForcedPenaltyOf);

    public bool RestDaysMove => Nodes.Length > DutyCount;

    /// <summary>The work of one call to <see cref="PairCost"/>.</summary>
    public int PairWork => 5 + (5 * _pairRules.Length);

    /// <summary>The work of checking every rule and limit at one duty.</summary>
    public int ScoringWork { get; }

    /// <summary>Each duty's range of rest days, narrowed to what the total leaves for it.</summary>
    public static RestRange[] RestChoices(Problem problem)
    {
        var ranges = problem.RestRanges ?? [.. problem.Links.Select(duty => new RestRange(duty.RestDays, duty.RestDays))];
        var total = problem.Links.Sum(duty => duty.RestDays);
        var (spare, room) = (total - ranges.Sum(range => range.Min), ranges.Sum(range => range.Max) - total);
        return [.. ranges.Select(range =>
            new RestRange(Math.Max(range.Min, range.Max - room), Math.Min(range.Max, range.Min + spare)))];
    }

    public static long Add(long a, long b) => a == Forbidden || b == Forbidden ? Forbidden : a + b;

    public long ForcedPenaltyOf(Rule rule) => rule.Weight * Math.Max(0, (rule.ForcedBy(Census)?.Times ?? 0) - rule.Allowed);

    /// <summary>What the two-duty rules charge when one node follows another.</summary>
    public long PairCost(int from, int to)
    {
        if (DutyOf[from] == DutyOf[to] && (DutyCount > 1 || from != to))
        {
            return Forbidden;
        }

        var (a, b) = (Nodes[from], Nodes[to]);
        long cost = 0;
        foreach (var (rule, weight) in _pairRules)
        {
            var times = rule.Times(a, b);
            if (times > 0 && weight == Forbidden)
            {
                return Forbidden;
            }

            cost += times * weight;
        }

        return cost;
    }

    /// <summary>Whether every two-duty rule treats this node, as the later duty, like the node before it.</summary>
    public bool FollowsLikePrevious(int node) => node > FirstNode[DutyOf[node]] && Nodes[node].RestDays > 1;

    private static IEnumerable<Link> Variants(Link link, RestRange range) =>
        Enumerable.Range(range.Min, range.Max - range.Min + 1).Select(rest => link with { RestDays = rest });
}
