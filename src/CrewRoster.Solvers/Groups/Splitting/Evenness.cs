using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Groups;
using CrewRoster.Core.Model;

namespace CrewRoster.Solvers.Groups.Splitting;

/// <summary>
/// Charges each group for being out of size, or out of the band within which a total may spread. A band has the width
/// of its limit, and drifts to where the groups are. Prices rise while a group is out and fall while it is in, so the
/// search can pass through uneven rosters. A group's totals are the lanes of one vector.
/// </summary>
internal sealed class Evenness
{
    public const int DaysLane = 0;
    public const int DutiesLane = 5;

    // Being out at all costs this much of being out by one usual duty.
    private const float Threshold = 0.1f;
    private const float Drift = 0.1f;
    private const float Rounding = 2e-6f;

    private readonly Vector256<float>[] _totals;
    private readonly Vector256<float>[] _prices;
    private readonly (Vector256<float> Least, Vector256<float> Most)[] _sizes;
    private readonly long[] _costs;
    private readonly Vector256<float> _width;
    private readonly Vector256<float> _perUsualDuty;
    private readonly PriceRange _range;
    private Vector256<float> _low;
    private Vector256<float> _high;
    private Vector256<float> _middle;
    private int _groupsOut;

    public Evenness(Split split, Roster roster, PriceRange range)
    {
        (_range, _costs, _prices) = (range, new long[roster.Cycles.Count], new Vector256<float>[roster.Cycles.Count]);
        _totals = [.. roster.Cycles.Select(cycle => Sum(cycle.Select(Of)))];
        var depot = Sum(_totals);
        _middle = depot / depot[DaysLane];
        var usual = Sum(roster.Links.Select(Of).Select(duty => Vector256.Abs(duty - (_middle * duty[DaysLane])))) / depot[DutiesLane];
        _perUsualDuty = (Vector256<float>.One / Vector256.Max(usual, Vector256.Create(0.5f))).WithElement(DaysLane, 1);
        var free = Vector256.Create(1e9f);
        foreach (var (share, most) in split.Spreads)
        {
            (_width, free) = (_width.WithElement(LaneOf(share), (float)most + Rounding), free.WithElement(LaneOf(share), 0));
        }

        _sizes = [.. split.Days.Select(days => ((-free).WithElement(DaysLane, days.Min), free.WithElement(DaysLane, days.Max)))];
        _width *= _middle;
        Restart();
    }

    public bool IsMet => _groupsOut == 0;

    public static int LaneOf(Share share) => 1 + (int)share;

    public static Vector256<float> Of(Link link) =>
        Vector256.Create(link.Cells, Share.Paid.Of(link), Share.Night.Of(link), Share.Standbys.Of(link), Share.WeekendsOff.Of(link), 1, 0, 0f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(int group) => _costs[group];

    /// <summary>The change in cost if a group's totals grew by so much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Change(int group, Vector256<float> gain) => Cost(group, _totals[group] + gain) - _costs[group];

    public void Add(int group, Vector256<float> gain)
    {
        _totals[group] += gain;
        Refresh(group);
    }

    public void Restart()
    {
        Array.Fill(_prices, Vector256.Create(_range.First));
        Adjust();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adjust()
    {
        var (lowest, highest) = (Vector256.Create(float.MaxValue), Vector256<float>.Zero);
        foreach (var totals in _totals)
        {
            var perDay = totals / totals[DaysLane];
            (lowest, highest) = (Vector256.Min(lowest, perDay), Vector256.Max(highest, perDay));
        }

        // A band that can hold every group moves just far enough to do so.
        var (half, wanted) = (_width / 2, (lowest + highest) / 2);
        var holding = Vector256.Min(Vector256.Max(_middle + ((wanted - _middle) * Drift), highest - half), lowest + half);
        _middle = Vector256.ConditionalSelect(Vector256.LessThanOrEqual(highest - lowest, _width), holding, _middle + ((wanted - _middle) * Drift));
        (_low, _high) = ((_middle - half).WithElement(DaysLane, 0), (_middle + half).WithElement(DaysLane, 0));
        for (var group = 0; group < _totals.Length; group++)
        {
            var isOut = Vector256.GreaterThan(Miss(group, _totals[group]), Vector256<float>.Zero);
            var factor = Vector256.ConditionalSelect(isOut, Vector256.Create(PriceRange.Rise), Vector256.Create(_range.Fall));
            _prices[group] = Vector256.Clamp(_prices[group] * factor, Vector256.Create(_range.Lowest), Vector256.Create(_range.Highest));
            Refresh(group);
        }
    }

    private static Vector256<float> Sum(IEnumerable<Vector256<float>> parts)
    {
        var sum = Vector256<float>.Zero;
        foreach (var part in parts)
        {
            sum += part;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Miss(int group, Vector256<float> totals)
    {
        var days = Vector256.Create(totals.ToScalar());
        ref var size = ref _sizes[group];
        return Vector256.MaxNative((_low * days) + size.Least - totals, totals - (_high * days) - size.Most) - (totals * (Rounding / 4));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Cost(int group, Vector256<float> totals)
    {
        var miss = Miss(group, totals);
        var charged = ((miss * _perUsualDuty) + Vector256.Create(Threshold)) & Vector256.GreaterThan(miss, Vector256<float>.Zero);
        return float.ConvertToIntegerNative<long>(Vector256.Sum(charged * _prices[group]) + 0.999f);
    }

    private void Refresh(int group)
    {
        var cost = Cost(group, _totals[group]);
        _groupsOut += Math.Sign(cost) - Math.Sign(_costs[group]);
        _costs[group] = cost;
    }
}
