using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.PaperGa;

/// <summary>The paper's crossover: enhanced edge recombination, which treats a roster as undirected.</summary>
internal static class EdgeRecombination
{
    public static int[] Cross(int[] first, int[] second, ref Rng random)
    {
        // A neighbour that both parents share is listed twice, which is its mark.
        var neighbours = Array.ConvertAll(first, _ => new List<int>(4));
        foreach (var parent in new[] { first, second })
        {
            for (var place = 0; place < parent.Length; place++)
            {
                var (duty, next) = (parent[place], parent[(place + 1) % parent.Length]);
                neighbours[duty].Add(next);
                neighbours[next].Add(duty);
            }
        }

        var unused = first.ToList();
        var child = new int[first.Length];
        for (var place = 0; place < child.Length; place++)
        {
            var duty = child[place] = place == 0 ? first[0] : Following(neighbours[child[place - 1]], neighbours, unused, ref random);
            unused.Remove(duty);
            foreach (var neighbour in neighbours[duty].ToArray())
            {
                neighbours[neighbour].RemoveAll(other => other == duty);
            }
        }

        return child;
    }

    private static int Following(List<int> left, List<int>[] neighbours, List<int> unused, ref Rng random)
    {
        var choices = left.Where(duty => left.Count(other => other == duty) > 1).ToList();
        if (choices.Count == 0 && left.Count > 0)
        {
            choices = [.. left.GroupBy(duty => neighbours[duty].Distinct().Count()).MinBy(group => group.Key)!];
        }

        choices = choices.Count > 0 ? choices : unused;
        return choices[random.Below(choices.Count)];
    }
}
