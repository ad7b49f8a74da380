namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Numbers the different ways in which arcs add to the model's counters. Mix 0 adds to none.</summary>
internal sealed class Mixes(int counters)
{
    private const int MostSteps = 8;

    private readonly List<int[]> _counts = [new int[counters]];
    private readonly Dictionary<string, int> _numbers = [];

    // By mix and counter, the mix with one more. 0 until it is asked for.
    private readonly List<int[]> _next = [new int[counters]];

    public int Count => _counts.Count;

    /// <summary>What a mix adds to each counter.</summary>
    public int[] this[int mix] => _counts[mix];

    /// <summary>The mix that adds so much more to one counter, if there is one.</summary>
    public int Plus(int mix, int counter, int times)
    {
        for (; counter >= 0 && times is > 0 and <= MostSteps; times--)
        {
            mix = _next[mix][counter] is > 0 and var known ? known : _next[mix][counter] = Add(mix, counter, 1);
        }

        return counter >= 0 && times > 0 ? Add(mix, counter, times) : mix;
    }

    private int Add(int mix, int counter, int times)
    {
        int[] counts = [.. _counts[mix]];
        counts[counter] += times;
        var key = Automaton.Key(counts);
        if (_numbers.TryAdd(key, Count))
        {
            _counts.Add(counts);
            _next.Add(new int[counters]);
        }

        return _numbers[key];
    }
}
