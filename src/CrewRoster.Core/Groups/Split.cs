using CrewRoster.Core.Model;

namespace CrewRoster.Core.Groups;

/// <summary>The freedom to move duties between groups, and its conditions.</summary>
/// <param name="Whole">All the duties, with their ranges of rest days and the limits that every group has.</param>
/// <param name="Days">How long each group's cycle may be.</param>
/// <param name="Spreads">The most that each total may spread.</param>
internal sealed record Split(Problem Whole, IReadOnlyList<DayRange> Days, IReadOnlyDictionary<Share, double> Spreads)
{
    public const int FewestDuties = 2;

    /// <summary>A roster that the result must at least match.</summary>
    public Roster? Start { get; init; }

    /// <summary>
    /// Whether groups in use trade duties. Each then keeps its number of duties, and in a daily cycle of standbys,
    /// since the limits that guard its figures count on that.
    /// </summary>
    public bool Trades { get; init; }

    /// <summary>The sum of what the spreads are over their limits.</summary>
    public double Unevenness(Roster roster) => Spreads.Sum(limit => Spread.Over(Spread.Of(limit.Key, roster).Value, limit.Value));

    public int DaysOutOfRange(Roster roster) => Days.Zip(roster.Cycles, (range, cycle) => Math.Abs(cycle.Days - Math.Clamp(cycle.Days, range.Min, range.Max))).Sum();

    /// <summary>A group's problem when it holds these duties, in this order to begin with.</summary>
    public Problem Holding(Problem group, Cycle cycle)
    {
        var ranges = Whole.RestRanges is { } all ? Whole.Links.Select(link => link.Id).Zip(all).ToDictionary() : null;
        return group with
        {
            Links = cycle,
            Start = cycle,
            RestRanges = ranges is null ? null : [.. cycle.Select(link => ranges[link.Id])],
            Likeness = group.Likeness is { } likeness ? likeness with { InUse = cycle } : null,
        };
    }
}

internal readonly record struct DayRange(int Min, int Max);
