using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Up to four tolls whose counts share one number, sixteen bits each, so that one addition updates them all.</summary>
internal readonly struct PackedTolls
{
    public const int Width = 4;

    private const int Bits = 16;
    private const int MostCount = short.MaxValue;
    private const ulong TopBits = 0x8000_8000_8000_8000;

    private readonly Toll[] _tolls;
    private readonly ulong _headroom;

    public PackedTolls(Charge[] charges)
    {
        _tolls = Array.ConvertAll(charges, charge => new Toll(charge));
        for (var lane = 0; lane < charges.Length; lane++)
        {
            _headroom += One(lane) * (ulong)(MostCount - Math.Min(charges[lane].Allowed, MostCount));
        }
    }

    /// <summary>Whether a rule is broken at most once at a duty, and there is room to count them all.</summary>
    public static bool CanCount(Charge charge, int duties) => charge.Rule.MostTimes == 1 && duties <= MostCount;

    public static ulong One(int lane) => 1UL << (lane * Bits);

    /// <summary>All the bits of each count that is above what is allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Charged(ulong counts) => (Over(counts) >> (Bits - 1)) * ushort.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long Cost, long TrueCost) Costs(ulong counts)
    {
        long cost = 0, trueCost = 0;
        for (var over = Over(counts); over != 0; over &= over - 1)
        {
            var lane = (int)ulong.TrailingZeroCount(over) / Bits;
            cost += _tolls[lane].Cost(Count(counts, lane));
            trueCost += _tolls[lane].TrueCost(Count(counts, lane));
        }

        return (cost, trueCost);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(ulong counts)
    {
        for (var lane = 0; lane < _tolls.Length; lane++)
        {
            _tolls[lane].Follow(Count(counts, lane));
        }
    }

    private static int Count(ulong counts, int lane) => (ushort)(counts >> (lane * Bits));

    // A count above what is allowed carries into its top bit.
    private ulong Over(ulong counts) => (counts + _headroom) & TopBits;
}
