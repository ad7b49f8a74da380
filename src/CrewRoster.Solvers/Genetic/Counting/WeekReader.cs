using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>
/// Reads a sum over at most eight days. Lane k of the state is how many more minutes would break the run that opened
/// k days ago, or 0 if none is open.
/// </summary>
internal readonly struct WeekReader : IReader<Vector256<int>>
{
    private const int Lanes = 8;

    private readonly Flat<(int Minutes, int Cells)> _variants;
    private readonly Flat<(Vector256<int> Source, Vector256<int> Kept)> _ageing = new(Lanes + 1);
    private readonly Vector256<int> _opening;

    public WeekReader(DutyVariants variants, DaySumRule rule)
    {
        _variants = new(Array.ConvertAll(variants.All, link => (rule.Measure.Of(link), Math.Min(link.Cells, Lanes))));
        _opening = Vector256.CreateScalar(rule.Max + 1);
        var age = Vector256<int>.Indices;
        for (var cells = 1; cells <= Lanes; cells++)
        {
            var source = age - Vector256.Create(cells);
            var kept = Vector256.GreaterThanOrEqual(source, Vector256<int>.Zero) & Vector256.LessThan(age, Vector256.Create(rule.Days));
            _ageing[cells] = (source & kept, kept);
        }
    }

    public static bool CanRead(DaySumRule rule) => rule.Days <= Lanes && !rule.TakesWorstDates;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Read(ref Vector256<int> state, int variant)
    {
        var (minutes, cells) = _variants[variant];
        var room = state | _opening;
        var left = Vector256.Max(room - Vector256.Create(minutes), Vector256<int>.Zero);
        var broken = Vector256.Equals(left, Vector256<int>.Zero) & Vector256.GreaterThan(room, Vector256<int>.Zero);
        ref var ageing = ref _ageing[cells];
        state = Vector256.ShuffleNative(left, ageing.Source) & ageing.Kept;
        return uint.PopCount(broken.ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreSame(Vector256<int> a, Vector256<int> b) => a == b;
}
