namespace CrewRoster.Solvers.Flow;

/// <summary>Shrinks a network without changing its closed walks' cells or costs.</summary>
internal static class Minimiser
{
    /// <summary>Moore's method: part the nodes until those in one class have like arcs to the same classes.</summary>
    public static Network Minimised(Network network)
    {
        // Each node's arcs stay in the order in which they were made, which is the same at every node.
        var arcs = Trimmed(network);
        var classOf = new int[network.DayOf.Length];
        var classes = 1;
        for (var before = 0; before < classes;)
        {
            var finer = new int[classOf.Length];
            var prefixes = new Dictionary<(int, int, Toll, int), int>();
            foreach (var arc in arcs)
            {
                var key = (finer[arc.Tail], (2 * arc.Cell) + (arc.EndsStretch ? 1 : 0), arc.Toll, classOf[arc.Head]);
                finer[arc.Tail] = 1 + prefixes.NumberOf(key);
            }

            var numbers = new Dictionary<int, int>();
            foreach (var arc in arcs)
            {
                classOf[arc.Tail] = numbers.NumberOf(finer[arc.Tail]);
            }

            (before, classes) = (classes, numbers.Count);
        }

        var dayOf = new int[classes];
        foreach (var arc in arcs)
        {
            dayOf[classOf[arc.Tail]] = network.DayOf[arc.Tail];
        }

        return network with { DayOf = dayOf, Arcs = [.. arcs.Select(arc => arc with { Tail = classOf[arc.Tail], Head = classOf[arc.Head] }).Distinct()] };
    }

    /// <summary>Numbers keys from 0, in the order in which they are first met.</summary>
    public static int NumberOf<TKey>(this Dictionary<TKey, int> numbers, TKey key)
        where TKey : notnull => numbers.TryGetValue(key, out var number) ? number : numbers[key] = numbers.Count;

    // No closed walk passes a node that cannot be entered or left.
    private static List<Arc> Trimmed(Network network)
    {
        List<Arc> arcs = [.. network.Arcs];
        for (var removed = 1; removed > 0;)
        {
            var (left, entered) = (new bool[network.DayOf.Length], new bool[network.DayOf.Length]);
            foreach (var arc in arcs)
            {
                left[arc.Tail] = entered[arc.Head] = true;
            }

            removed = arcs.RemoveAll(arc => !entered[arc.Tail] || !left[arc.Head]);
        }

        return arcs;
    }
}
