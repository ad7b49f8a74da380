using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Tests.Support;

/// <summary>Tries every order and every placing of rest days, scoring each with the rules alone.</summary>
internal static class BruteForce
{
    /// <summary>The least penalty, or null when no roster keeps the limits.</summary>
    public static long? Optimum(Problem problem)
    {
        long? best = null;
        foreach (var roster in Rosters(problem))
        {
            var penalty = problem.Penalty(roster);
            if ((best is null || penalty < best) && problem.Excess(roster) == 0)
            {
                best = penalty;
            }
        }

        return best;
    }

    /// <summary>Every roster that opens with the first duty. One array is used again and again.</summary>
    public static IEnumerable<Link[]> Rosters(Problem problem) =>
        RestPlacings(problem, problem.Links.Sum(duty => duty.RestDays)).SelectMany(duties => Orders(duties, 1));

    /// <summary>The duties in their own order, with each way to place so many rest days.</summary>
    public static IEnumerable<Link[]> RestPlacings(Problem problem, int total) =>
        RestPlacings(problem, [.. problem.Links], 0, total).Select(duties => duties.ToArray());

    private static IEnumerable<Link[]> RestPlacings(Problem problem, Link[] duties, int index, int left)
    {
        if (problem.RestRanges is null || index == duties.Length)
        {
            return problem.RestRanges is null || left == 0 ? [duties] : [];
        }

        var range = problem.RestRanges[index];
        return Enumerable.Range(range.Min, range.Max - range.Min + 1).Where(rest => rest <= left).SelectMany(rest =>
        {
            duties[index] = duties[index] with { RestDays = rest };
            return RestPlacings(problem, duties, index + 1, left - rest);
        });
    }

    private static IEnumerable<Link[]> Orders(Link[] duties, int from)
    {
        if (from >= duties.Length - 1)
        {
            yield return duties;
            yield break;
        }

        for (var i = from; i < duties.Length; i++)
        {
            (duties[from], duties[i]) = (duties[i], duties[from]);
            foreach (var order in Orders(duties, from + 1))
            {
                yield return order;
            }

            (duties[from], duties[i]) = (duties[i], duties[from]);
        }
    }
}
