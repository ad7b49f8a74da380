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
        return Math.Min(InputLimits.RestDays, rules.Select(rule => rule.RestBlockNamed).Append(UsualLongestBlock).Append(evenShare + 1).Max());
    }

    /// <summary>
    /// Brings each duty's rest days into its range, then adds or takes days at even intervals until they
    /// sum to the total, which the ranges must allow.
    /// </summary>
    public static Link[] Fit(IReadOnlyList<Link> links, Func<Link, RestRange> rangeOf, int total)
    {
        var ranges = links.Select(rangeOf).ToArray();
        var rest = links.Select((link, i) => Math.Clamp(link.RestDays, ranges[i].Min, ranges[i].Max)).ToArray();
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

        return [.. links.Select((link, i) => link with { RestDays = rest[i] })];
    }

    private static int DivideUp(int amount, int by) => (amount + by - 1) / by;
}
