using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Up to four charges whose counts share one number, sixteen bits each, so that one addition updates them all.</summary>
internal readonly struct PackedCharges
{
    public const int Width = 4;

    private const int Bits = 16;
    private const int MostCount = short.MaxValue;
    private const ulong TopBits = 0x8000_8000_8000_8000;

    private readonly Charge[] _charges;
    private readonly ulong _headroom;

    public PackedCharges(Charge[] charges)
    {
        _charges = charges;
        for (var lane = 0; lane < charges.Length; lane++)
        {
            _headroom += One(lane) * (ulong)(MostCount - Math.Min(charges[lane].Allowed, MostCount));
        }
    }

    /// <summary>Whether a rule is broken at most once at a duty, and there is room to count them all.</summary>
    public static bool CanCount(Charge charge, int duties) => charge.Rule.MostTimes == 1 && duties <= MostCount;

    public static ulong One(int lane) => 1UL << (lane * Bits);

    /// <summary>A count above what is allowed carries into its top bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(ulong counts)
    {
        long cost = 0;
        for (var over = (counts + _headroom) & TopBits; over != 0; over &= over - 1)
        {
            var lane = (int)ulong.TrailingZeroCount(over) / Bits;
            cost += _charges[lane].Cost((ushort)(counts >> (lane * Bits)));
        }

        return cost;
    }
}
