using CrewRoster.Core.Model;

namespace CrewRoster.Core.Groups;

/// <summary>The highest group's total for each day of its cycle, less the lowest's, as a part of the whole depot's.</summary>
internal sealed record Spread(Share Share, double Value, string Highest, string Lowest)
{
    // Rounding must not make a spread that equals its limit seem to exceed it.
    private const double Tolerance = 1e-9;

    /// <summary>By how much a value is over a limit, or 0.</summary>
    public static double Over(double value, double limit) => value > limit + Tolerance ? value - limit : 0;

    public static Spread Of(Share share, Roster roster)
    {
        var groups = roster.Cycles.Select(cycle => (cycle.Name, PerDay: (double)share.Of(cycle) / cycle.Days)).ToList();
        var (highest, lowest) = (groups.MaxBy(group => group.PerDay), groups.MinBy(group => group.PerDay));
        var depot = (double)share.Of(roster.Links) / roster.Cycles.Sum(cycle => cycle.Days);
        return new(share, depot == 0 ? 0 : (highest.PerDay - lowest.PerDay) / depot, highest.Name, lowest.Name);
    }
}
