using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>
/// Reads two-duty rules that allow some violations, from a byte for each succession that is filled as
/// <see cref="PairTable"/>'s cells are. The state is the last variant, plus one.
/// </summary>
internal readonly struct PairReader(DutyVariants variants, PairTable layout, PairRule[] rules) : IReader<int>
{
    private const int Filled = 1 << PackedTolls.Width;

    private readonly Flat<byte> _broken = new(layout.Cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Read(ref int state, int variant)
    {
        var from = state - 1;
        state = variant + 1;
        if (from < 0)
        {
            return 0;
        }

        var cell = layout.CellOf(from, variant);
        var broken = cell < 0 ? 0 : _broken[cell];
        broken = broken != 0 ? broken : Fill(_broken, cell, rules, variants.All[from], variants.All[variant]);

        // Moves bit k to bit 16k.
        return ((ulong)(broken - Filled) * 0x2000_4000_8001) & 0x1_0001_0001_0001;
    }

    public bool AreSame(int a, int b) => a == b;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Fill(Flat<byte> table, int cell, PairRule[] rules, Link a, Link b)
    {
        var broken = Filled;
        for (var lane = 0; lane < rules.Length; lane++)
        {
            broken |= rules[lane].Times(a, b) << lane;
        }

        if (cell >= 0)
        {
            table[cell] = (byte)broken;
        }

        return broken;
    }
}
