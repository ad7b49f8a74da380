using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Cells;
using CrewRoster.Solvers.Genetic.Counting;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// A problem in the form that the search reads, shared by its threads. A roster's cost is its penalty,
/// plus <see cref="LimitWeight"/> for each time that it goes over a limit.
/// </summary>
internal sealed class CompiledCosts
{
    // Requests whose penalty could reach this are refused.
    private const long AboveAnyPenalty = 1L << 50;

    private readonly Problem _problem;

    public CompiledCosts(Problem problem)
    {
        Variants = new DutyVariants(problem);
        var rules = problem.Rules.Where(rule => rule.Weight > 0).ToArray();
        var bans = problem.Limits.Where(IsInTable).Cast<PairRule>();
        InUse = problem.Likeness is { } likeness && new CellsInUse(likeness, Variants) is var inUse && (inUse.SamePattern || inUse.LimitsChanges) ? inUse : null;
        CountsChanges = InUse is { LimitsChanges: true };
        var otherLimits = problem.Limits.Count(limit => !IsInTable(limit)) + (CountsChanges ? (InUse!.Days / DutyCount) + 1 : 0);
        LimitPrice = LimitWeight = Math.Min(AboveAnyPenalty, (1L << 60) / (Math.Max(DutyCount, 64) * (otherLimits + 1L)));
        Pairs = new PairTable(Variants, rules.Where(IsInTable).Cast<PairRule>(), bans, LimitWeight);

        RunWeights = rules.Where(rule => !IsInTable(rule)).Sum(rule => rule.Weight);
        _problem = problem;
        (Lanes, Counted) = CompileRuns(LimitWeight, RunShape.Exact);
        Counters = new CounterPlan(Variants, Pairs, Counted);
    }

    private CompiledCosts(CompiledCosts exact, long limitPrice, RunShape shape)
    {
        (_problem, Variants, Pairs, LimitWeight, RunWeights) = (exact._problem, exact.Variants, exact.Pairs, exact.LimitWeight, exact.RunWeights);
        (Counters, InUse, CountsChanges, LimitPrice) = (exact.Counters, exact.InUse, exact.CountsChanges, limitPrice);
        (Lanes, Counted) = CompileRuns(limitPrice, shape);
    }

    public int DutyCount => Variants.DutyCount;

    public long LimitWeight { get; }

    /// <summary>What going over a limit on more than a pair costs here. It is less than <see cref="LimitWeight"/> once softened.</summary>
    public long LimitPrice { get; }

    /// <summary>The sum of the weights of the rules that are not in <see cref="Pairs"/>.</summary>
    public long RunWeights { get; }

    public DutyVariants Variants { get; }

    public PairTable Pairs { get; }

    public RunLanes Lanes { get; }

    /// <summary>What fits neither the table nor the lanes, such as the rules that span days.</summary>
    public Charge[] Counted { get; }

    public CounterPlan Counters { get; }

    /// <summary>Null unless the roster must stay like the one in use.</summary>
    public CellsInUse? InUse { get; }

    public bool CountsChanges { get; private init; }

    public bool CanSoften => Lanes.Depth > 0 || HasWalls;

    /// <summary>Whether softening gives a limit or a hard rule a price.</summary>
    public bool HasWalls => CountsChanges || !_problem.Limits.All(IsInTable) || Array.Exists(Counted, charge => charge.Rule.Hard);

    /// <summary>Costs with slopes in place of walls: runs have the shape, and limits on more than a pair have a price.</summary>
    public CompiledCosts Softened(long limitPrice, RunShape shape) => new(this, Math.Min(limitPrice, LimitWeight / 8), shape);

    public CompiledCosts WithAnyChanges() => CountsChanges ? new(this, LimitPrice, RunShape.Exact) { CountsChanges = false } : this;

    private static bool IsInTable(Rule rule) => rule is PairRule { Allowed: 0 };

    private (RunLanes Lanes, Charge[] Counted) CompileRuns(long limitPrice, RunShape shape)
    {
        // Limits come first: they reject a move soonest. Their weight is huge, so counting their excess without end could overflow.
        List<Charge> charges =
        [
            .. _problem.Limits.Where(limit => !IsInTable(limit))
                .Select(limit => new Charge(limit, LimitWeight, limitPrice, limit.Allowed == 0 ? 1 : int.MaxValue, DutyCount)),
            .. _problem.Rules.Where(rule => rule.Weight > 0 && !IsInTable(rule))
                .Select(rule => new Charge(rule, rule.Weight, rule.Hard && rule is not RunRule ? Math.Min(rule.Weight, limitPrice) : rule.Weight)),
        ];
        var lanes = new RunLanes(_problem.Links, charges, shape);
        return (lanes, [.. charges]);
    }
}
