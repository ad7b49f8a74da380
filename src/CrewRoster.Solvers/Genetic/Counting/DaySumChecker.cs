using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Calendar;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>The least and the most that a duty adds to a sum over days. Lane k takes the row to start k days after a Monday.</summary>
internal readonly record struct Shares(Vector256<int> Least, Vector256<int> Most);

/// <summary>Slides a sum over days along the row, so that a check takes the same time however many days it spans.</summary>
internal sealed class DaySumChecker(DutyVariants variants, DaySumRule rule, Flat<Shares> shares) : IChecker
{
    private readonly RuleChecker _exact = new(variants, rule);

    /// <summary>For each duty, its shares on each day of the week.</summary>
    public static Flat<Shares> Tabulate(DutyVariants variants, DaySumRule rule)
    {
        var table = new Flat<Shares>(variants.DutyCount * DayTypes.Week);
        Span<int> least = stackalloc int[2 * DayTypes.Week], most = stackalloc int[2 * DayTypes.Week];
        for (var duty = 0; duty < variants.DutyCount; duty++)
        {
            for (var day = 0; day < least.Length; day++)
            {
                (least[day], most[day]) = rule.Share(variants.All[variants.Own[duty]], day);
            }

            for (var day = 0; day < DayTypes.Week; day++)
            {
                table[(duty * DayTypes.Week) + day] = new(Vector256.Create<int>(least[day..]), Vector256.Create<int>(most[day..]));
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Check(ReadOnlySpan<int> row, Span<int> times)
    {
        var (least, most, limit, days) = (Vector256<int>.Zero, Vector256<int>.Zero, Vector256.Create(rule.Max), rule.Days);
        for (int first = 0, firstDay = 0, end = 0, endDay = 0; first < times.Length; firstDay += variants.CellsOf(row[first++]))
        {
            for (; endDay - firstDay < days; endDay += variants.CellsOf(row[end++]))
            {
                ref var entering = ref SharesOf(row[end], endDay);
                (least, most) = (least + entering.Least, most + entering.Most);
            }

            times[first] = Vector256.GreaterThanAny(most, limit) ? 1 : 0;
            if (times[first] > 0 && !Vector256.GreaterThanAny(least, limit))
            {
                _exact.Check(row.Slice(first, days), times.Slice(first, 1));
            }

            ref var leaving = ref SharesOf(row[first], firstDay);
            (least, most) = (least - leaving.Least, most - leaving.Most);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Shares SharesOf(int variant, int day) => ref shares[(variants.DutyOf(variant) * DayTypes.Week) + (int)((uint)day % DayTypes.Week)];
}
