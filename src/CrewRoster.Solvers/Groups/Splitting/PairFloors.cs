using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// The costs of a <see cref="PairTable"/> rounded down to a byte each. Most moves are dropped on these alone, and for
/// a thousand duties they stay in a near cache, which the table does not.
/// </summary>
internal readonly struct PairFloors(PairTable pairs, long unit)
{
    private readonly Flat<byte> _unitsPlusOne = new(pairs.Cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Of(int from, int to)
    {
        var cell = pairs.CellOf(from, to);
        var known = cell < 0 ? 0 : _unitsPlusOne[cell];
        return ((known != 0 ? known : Fill(cell, from, to)) - 1) * unit;
    }

    /// <summary>Filling in order is many times quicker than filling as the moves come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillAmong(int[] variants)
    {
        foreach (var from in variants)
        {
            foreach (var to in variants)
            {
                Fill(pairs.CellOf(from, to), from, to);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private int Fill(int cell, int from, int to)
    {
        var known = (byte)Math.Min(byte.MaxValue, 1 + (pairs.Cost(from, to) / unit));
        return cell < 0 ? known : _unitsPlusOne[cell] = known;
    }
}
