using System.Numerics;
using System.Runtime.CompilerServices;
using CrewRoster.Core.Rules;

namespace CrewRoster.Solvers.Weeks.Costs;

/// <summary>What the pair rules charge for a link. A cache of bounded size stands in for a table, which would grow with the square of the kinds.</summary>
internal sealed class PairCharges(CellKinds kinds, Column[] columns, Charges charges, int share = 1)
{
    private const int MostEntries = 1 << 20;

    private readonly Entry[] _cache = new Entry[BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(4L * kinds.Count * kinds.Count, 1024, MostEntries / share))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(int kind, int restDays, int next, bool nextHasRest)
    {
        var key = ((long)(restDays + 1) << 41) | ((long)kind << 21) | ((long)next << 1) | (nextHasRest ? 1L : 0L);
        ref var entry = ref _cache[(int)(((ulong)key * 0x9E3779B97F4A7C15) >> 40) & (_cache.Length - 1)];
        if (entry.Key != key)
        {
            entry = new(key, Ask(kind, restDays, next, nextHasRest));
        }

        return entry.Charge;
    }

    private int Ask(int kind, int restDays, int next, bool nextHasRest)
    {
        var (a, b, charge) = (kinds.LinkOf(kind, restDays), kinds.LinkOf(next, nextHasRest ? 1 : 0), 0);
        foreach (var column in columns)
        {
            charge = charges.With(charge, column.Index, ((PairRule)column.Rule).Times(a, b));
        }

        return charge;
    }

    private readonly record struct Entry(long Key, int Charge);
}
