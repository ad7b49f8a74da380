namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// The least cost at which each situation has been reached. A situation is known by a 128-bit sum of
/// <see cref="Mark"/>s, and a newer one takes the place of an older one that wants its slot.
/// </summary>
internal sealed class DominanceTable(int slots)
{
    private readonly (UInt128 Key, long Cost)[] _slots = new (UInt128, long)[slots];

    /// <summary>The mark of one fact, such as "place 3 holds node 17".</summary>
    public static UInt128 Mark(int kind, long value)
    {
        var fact = ((ulong)(uint)kind << 40) + (ulong)value;
        return new(Mix(fact + 0x9E3779B97F4A7C15), Mix(Mix(fact) + 0xD1B54A32D192ED03));
    }

    public void Clear() => Array.Clear(_slots);

    /// <summary>Records a visit. True if an earlier one cost no more.</summary>
    public bool IsDominated(UInt128 key, long cost)
    {
        ref var slot = ref _slots[(((ulong)key >> 32) * (ulong)_slots.Length) >> 32];
        if (slot.Key == key && slot.Cost <= cost)
        {
            return true;
        }

        slot = (key, cost);
        return false;
    }

    // The finaliser of SplitMix64.
    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
