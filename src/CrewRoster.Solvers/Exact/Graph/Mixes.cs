namespace CrewRoster.Solvers.Exact.Graph;

/// <summary>Numbers the few different ways in which arcs draw on the allowances. Mix 0 draws on none.</summary>
internal sealed class Mixes(int allowances)
{
    private readonly List<int[]> _uses = [new int[allowances]];
    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<(int Mix, int Allowance, int Times), int> _sums = [];

    public int Count => _uses.Count;

    /// <summary>How much a mix uses of each allowance.</summary>
    public int[] this[int mix] => _uses[mix];

    /// <summary>The mix that uses so much more of one allowance, if there is one.</summary>
    public int Plus(int mix, int allowance, int times) =>
        times == 0 || allowance < 0 ? mix : _sums.TryGetValue((mix, allowance, times), out var sum) ? sum : Add(mix, allowance, times);

    private int Add(int mix, int allowance, int times)
    {
        int[] uses = [.. _uses[mix]];
        uses[allowance] += times;
        var key = string.Join(' ', uses);
        if (_numbers.TryAdd(key, Count))
        {
            _uses.Add(uses);
        }

        return _sums[(mix, allowance, times)] = _numbers[key];
    }
}
