using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// A problem in the form that the search reads, shared by its threads. A roster's cost is its penalty,
/// plus <see cref="LimitWeight"/> for each time that it goes over a limit.
/// </summary>
internal sealed class CompiledCosts
{
    // Requests whose penalty could reach this are refused.
    private const long AboveAnyPenalty = 1L << 50;

    public CompiledCosts(Problem problem)
    {
        Variants = new DutyVariants(problem);
        var rules = problem.Rules.Where(rule => rule.Weight > 0).ToArray();
        var bans = problem.Limits.Where(IsBan).Select(limit => (PairRule)limit.Rule);
        var otherLimits = problem.Limits.Where(limit => !IsBan(limit)).ToArray();
        LimitWeight = Math.Min(AboveAnyPenalty, (1L << 60) / (Math.Max(DutyCount, 64) * (otherLimits.Length + 1L)));
        Pairs = new PairTable(Variants, rules.OfType<PairRule>(), bans, LimitWeight);

        // Limits come first: they reject a move soonest.
        List<Charge> charges =
        [
            .. otherLimits.Select(limit => new Charge(limit.Rule, LimitWeight, limit.Allowed == 0 ? 1 : int.MaxValue, limit.Allowed)),
            .. rules.Where(rule => rule is not PairRule).Select(rule => new Charge(rule, rule.Weight)),
        ];
        RunWeights = rules.Where(rule => rule is not PairRule).Sum(rule => rule.Weight);
        Lanes = new RunLanes(problem.Duties, charges);
        Spans = [.. charges];
    }

    public int DutyCount => Variants.DutyCount;

    public long LimitWeight { get; }

    /// <summary>The sum of the weights of the rules that are not in <see cref="Pairs"/>.</summary>
    public long RunWeights { get; }

    public DutyVariants Variants { get; }

    public PairTable Pairs { get; }

    public RunLanes Lanes { get; }

    /// <summary>What fits neither the table nor the lanes, such as the rules that span days.</summary>
    public Charge[] Spans { get; }

    private static bool IsBan(Limit limit) => limit is { Allowed: 0, Rule: PairRule };
}
