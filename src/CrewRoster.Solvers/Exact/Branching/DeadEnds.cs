namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>What the search from a situation showed.</summary>
/// <param name="Need">The least slack with which any path can go on.</param>
/// <param name="Start">The first state of the path that was searched, by its turn.</param>
/// <param name="Spent">That path's reduced cost.</param>
/// <param name="PenaltyToCome">The least that closing it added to its penalty.</param>
internal readonly record struct DeadEnd(double Need, int Start, double Spent, double PenaltyToCome);

/// <summary>
/// The situations that have been searched. A situation is known by
/// a 128-bit sum of <see cref="Mark"/>s, and a newer one takes the place of an older one that wants its slot.
/// </summary>
internal sealed class DeadEnds
{
    private const int MostSlots = 1 << 19;

    private Slot[] _slots = new Slot[1];
    private int _owners;

    public enum Fact
    {
        Placed,
        RestDays,
        State,
        Used,
        Check,
        Read,
        Gist,
        Runs,
    }

    /// <summary>The mark of one fact, such as "duty 17 is placed".</summary>
    public static Key Mark(Fact fact, int subject, int value = 0)
    {
        var code = ((ulong)fact << 60) | ((ulong)(uint)subject << 32) | (uint)value;
        return new Key(code, code).Stirred();
    }

    /// <summary>Grows to about so many slots, which loses what it holds.</summary>
    public void Reserve(long slots) => _slots = Math.Min(slots, MostSlots) > 2 * _slots.Length ? new Slot[Math.Min(slots, MostSlots)] : _slots;

    /// <summary>A number for one search, which finds only what it has recorded itself.</summary>
    public int NewOwner() => ++_owners;

    public DeadEnd Find(int owner, Key key)
    {
        ref var slot = ref SlotOf(key);
        return slot.Key == key && slot.Owner == owner ? slot.Value : new(0, Start: -1, 0, 0);
    }

    public void Record(int owner, Key key, DeadEnd value) => SlotOf(key) = new(key, value, owner);

    private ref Slot SlotOf(Key key) => ref _slots[((key.Low >> 32) * (ulong)_slots.Length) >> 32];

    private readonly record struct Slot(Key Key, DeadEnd Value, int Owner);
}
