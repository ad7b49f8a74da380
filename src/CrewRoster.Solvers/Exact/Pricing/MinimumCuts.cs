namespace CrewRoster.Solvers.Exact.Pricing;

/// <summary>Finds thinly joined sets of duties, by the phases of Stoer and Wagner's minimum cut.</summary>
internal static class MinimumCuts
{
    /// <summary>Each phase's cut that weighs less than a limit. The weights are symmetric, and are used up.</summary>
    public static List<bool[]> Below(double limit, double[][] weights, Pace pace)
    {
        var cuts = new List<bool[]>();
        var groupOf = Enumerable.Range(0, weights.Length).ToArray();
        for (var groups = groupOf.ToList(); groups.Count > 1;)
        {
            pace.Spend(3 * groups.Count * groups.Count);
            var (last, beforeLast, weight) = Phase(weights, groups);
            cuts.AddRange(weight < limit ? [Array.ConvertAll(groupOf, group => group == last)] : []);
            groupOf.AsSpan().Replace(last, beforeLast);
            groups.Remove(last);
            foreach (var other in groups)
            {
                weights[other][beforeLast] = weights[beforeLast][other] += weights[last][other];
            }
        }

        return cuts;
    }

    // Adds the most tightly joined group again and again. The last one added is the cut.
    private static (int Last, int BeforeLast, double Weight) Phase(double[][] weights, List<int> groups)
    {
        var (waiting, joined) = (groups.ToArray(), new double[groups.Count]);
        for (var added = 1; added < waiting.Length; added++)
        {
            var (row, tightest) = (weights[waiting[added - 1]], added);
            for (var i = added; i < waiting.Length; i++)
            {
                joined[i] += row[waiting[i]];
                tightest = joined[i] > joined[tightest] ? i : tightest;
            }

            (waiting[added], waiting[tightest]) = (waiting[tightest], waiting[added]);
            (joined[added], joined[tightest]) = (joined[tightest], joined[added]);
        }

        return (waiting[^1], waiting[^2], joined[^1]);
    }
}
