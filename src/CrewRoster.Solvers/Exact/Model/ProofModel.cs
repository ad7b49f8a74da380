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

        List<Allowance> allowances = problem.Likeness?.MostChangedCells is { } changes ? [new(null, changes, Forbidden)] : [];
        var (pairRules, windows) = (new List<(PairRule, long)>(), new List<Window>());
        void Charge(Rule rule, long weight)
        {
            var tariff = rule.Allowed == 0 ? new Tariff(weight) : new(0, allowances.Count);
            allowances.AddRange(rule.Allowed == 0 ? [] : [new(rule, rule.Allowed, weight)]);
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
            Charge(limit, Forbidden);
        }

        foreach (var rule in problem.Rules.Where(rule => rule.Weight > 0))
        {
            Charge(rule, rule.Weight);
        }

        (_pairRules, Windows, Allowances) = ([.. pairRules], [.. windows], [.. allowances]);
        Census = new(problem.Links, Math.Min(RestTotal - choices.Sum(range => Math.Max(0, range.Min - 1)), choices.Count(range => range.Max > 0)));
        ScoringWork = problem.Rules.Concat(problem.Limits).Sum(rule => 20 + (5 * rule.Reach));
        Ceiling = problem.Rules.Sum(rule => rule.Weight * rule.MostTimes * DutyCount);
    }

    public Problem Problem { get; }

    public int DutyCount { get; }

    public int RestTotal { get; }

    /// <summary>The rest days left to place once each duty has its fewest.</summary>
    public int SpareRest { get; }

    public Link[] Nodes { get; }

    public int[] DutyOf { get; }

    /// <summary>A duty's nodes run from its entry here up to the next duty's.</summary>
    public int[] FirstNode { get; }

    /// <summary>The rules that are not about one succession.</summary>
    public Window[] Windows { get; }

    /// <summary>The limits and rules that allow some violations, and charge only for those beyond. A limit on changed cells is first.</summary>
    public Allowance[] Allowances { get; }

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
