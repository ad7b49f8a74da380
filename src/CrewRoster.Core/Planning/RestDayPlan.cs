using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;

namespace CrewRoster.Core.Planning;

/// <summary>Where movable rest days may go, and a first placing of them.</summary>
internal static class RestDayPlan
{
    private const int UsualLongestBlock = 3;

    /// <summary>
    /// The longest block that any duty may get. There is a cap because the paper's rules cost least with every
    /// rest day in one block, and because the solvers' tables grow with it.
    /// </summary>
    public static int LongestBlock(int restDays, int duties, IEnumerable<Rule> rules)
    {
        var evenShare = DivideUp(restDays, Math.Max(1, duties));
        return Math.Min(InputLimits.RestDays, rules.Select(BlockAskedFor).Append(UsualLongestBlock).Append(evenShare + 1).Max());
    }

    /// <summary>
    /// Brings each duty's rest days into its range, then adds or takes days at even intervals until they
    /// sum to the total, which the ranges must allow.
    /// </summary>
    public static Duty[] Fit(IReadOnlyList<Duty> duties, Func<Duty, RestRange> rangeOf, int total)
    {
        var ranges = duties.Select(rangeOf).ToArray();
        var rest = duties.Select((duty, i) => Math.Clamp(duty.RestDays, ranges[i].Min, ranges[i].Max)).ToArray();
        while (total - rest.Sum() is var missing and not 0)
        {
            var step = Math.Sign(missing);
            var open = Enumerable.Range(0, rest.Length).Where(i => rest[i] != (step > 0 ? ranges[i].Max : ranges[i].Min));

            // The shortest blocks grow first, and the longest shrink first.
            var next = open.GroupBy(i => rest[i] * step).OrderBy(level => level.Key).First().ToArray();
            var count = Math.Min(Math.Abs(missing), next.Length);
            for (var k = 1; k <= count; k++)
            {
                rest[next[(k * next.Length / count) - 1]] += step;
            }
        }

        return [.. duties.Select((duty, i) => duty with { RestDays = rest[i] })];
    }

    private static int BlockAskedFor(Rule rule) => rule switch
    {
        MaxRestBlockRule block => block.Days,
        RestAfterOvernightRule overnight => overnight.Days,
        PeriodicRestRule periodic => DivideUp(periodic.Minutes, Duty.MinutesPerDay),
        MinRestRule rest => DivideUp(rest.Minutes, Duty.MinutesPerDay),
        _ => 0,
    };

    private static int DivideUp(int amount, int by) => (amount + by - 1) / by;
}
