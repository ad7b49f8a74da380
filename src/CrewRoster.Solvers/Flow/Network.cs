namespace CrewRoster.Solvers.Flow;

/// <summary>
/// Every way through the week: a node is a day with what the rules remember on it, and an arc fills that day.
/// A roster is a closed walk that takes each kind of cell as often as it is needed.
/// </summary>
/// <param name="DayOf">For each node, the day of the period that its arcs fill.</param>
/// <param name="Arcs">The ways to fill one day.</param>
/// <param name="Needs">For each kind of cell, how many a roster has.</param>
/// <param name="Budgets">The rules that may be broken so many times, for which no single arc can be charged.</param>
internal sealed record Network(int[] DayOf, Arc[] Arcs, int[] Needs, Budget[] Budgets)
{
    /// <summary>The rules that its arcs charge, by their columns.</summary>
    public HashSet<int> Columns { get; init; } = [];

    /// <summary>The sets of nodes that these arcs join. A flow is one roster only if there is one.</summary>
    public List<HashSet<int>> Parts(Func<int, bool> isUsed)
    {
        int[] parent = [.. Enumerable.Range(0, DayOf.Length)];
        int Root(int node)
        {
            while (parent[node] != node)
            {
                node = parent[node] = parent[parent[node]];
            }

            return node;
        }

        Arc[] used = [.. Arcs.Where((_, arc) => isUsed(arc))];
        foreach (var arc in used)
        {
            parent[Root(arc.Tail)] = Root(arc.Head);
        }

        return [.. used.GroupBy(arc => Root(arc.Tail), arc => arc.Tail).Select(part => part.ToHashSet())];
    }

    /// <summary>The cells along an Euler tour of a connected flow, from the first day of the period (Hierholzer).</summary>
    public int[] Tour(int[] flow)
    {
        int[] left = [.. flow];
        var leaving = Enumerable.Range(0, Arcs.Length).Where(arc => flow[arc] > 0)
            .GroupBy(arc => Arcs[arc].Tail).ToDictionary(arcs => arcs.Key, arcs => new Queue<int>(arcs));
        var (path, cells) = (new Stack<Arc>(), new Stack<int>());
        for (var node = leaving.Keys.First(node => DayOf[node] == 0); leaving[node].Count > 0 || path.Count > 0;)
        {
            if (leaving[node].TryDequeue(out var arc))
            {
                // Taking a node's arcs in turn spreads each kind of week along the cycle.
                if (--left[arc] > 0)
                {
                    leaving[node].Enqueue(arc);
                }

                path.Push(Arcs[arc]);
                node = Arcs[arc].Head;
            }
            else
            {
                cells.Push(path.Peek().Cell);
                node = path.Pop().Tail;
            }
        }

        return [.. cells];
    }
}

/// <summary>One way to fill a day.</summary>
/// <param name="Tail">The node before the day.</param>
/// <param name="Head">The node after it.</param>
/// <param name="Cell">The kind of cell that fills it.</param>
/// <param name="EndsStretch">Whether it is a duty with a rest day after it.</param>
/// <param name="Toll">What it settles. Equal tolls are the same object.</param>
internal readonly record struct Arc(int Tail, int Head, int Cell, bool EndsStretch, Toll Toll);

/// <summary>A penalty in hundredths, and the times counted against each budget.</summary>
internal sealed class Toll(long cost, int[] times)
{
    public long Cost => cost;

    public int[] Times => times;
}

/// <summary>Each time past those allowed costs the weight, or is forbidden if there is none.</summary>
internal readonly record struct Budget(long Allowed, long? Weight);
