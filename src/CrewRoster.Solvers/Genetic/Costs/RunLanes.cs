using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Core.Model;
using CrewRoster.Core.Rules;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Costs;

/// <summary>
/// Scores at once every run that crosses a succession. A run of L duties can cross it in L − 1 ways, and each
/// way is a vector lane: the sum of the duties before it (the tail) plus the sum of those after (the head).
/// The runtime splits or emulates the vectors on processors without 256-bit instructions.
/// </summary>
internal sealed class RunLanes
{
    private const int Width = 8;

    private readonly Vector256<int> _min;
    private readonly Vector256<int> _max;
    private readonly Vector256<int> _headLength;
    private readonly Vector256<int> _slope;
    private readonly Vector256<int> _mostMiss;
    private readonly long _slopeUnit;
    private readonly Vector256<int> _tailSource;
    private readonly Vector256<int> _tailCarried;
    private readonly Vector256<int> _headSource;
    private readonly Vector256<int> _headCarried;
    private readonly Flat<Vector256<int>> _values;
    private readonly Flat<long> _costOfLanes = new(1 << Width);

    /// <summary>Takes the charges that fit, and leaves the others in the list.</summary>
    public RunLanes(IReadOnlyList<Link> duties, List<Charge> charges, RunShape shape)
    {
        var lanes = new List<Lane>();
        foreach (var charge in charges.ToArray())
        {
            if (charge is { Allowed: 0, Rule: RunRule { Length: > 1, StopAtRestDay: false } run } && lanes.Count + run.Length - 1 <= Width)
            {
                lanes.AddRange(Enumerable.Range(1, run.Length - 1).Select(tail => new Lane(run, charge.Price, tail, run.Length - tail)));
                charges.Remove(charge);
                Depth = Math.Max(Depth, run.Length - 1);
            }
        }

        Vector256<int> Each(Func<Lane, int, int> value) =>
            Vector256.Create([.. lanes.Select(value), .. new int[Width - lanes.Count]]);

        _min = Each((lane, _) => lane.Rule.Min);
        _max = Each((lane, _) => lane.Rule.Max);
        _headLength = Each((lane, _) => lane.Head);
        _tailSource = Each((lane, index) => lane.Tail > 1 ? index - 1 : 0);
        _tailCarried = Each((lane, _) => lane.Tail > 1 ? -1 : 0);
        _headSource = Each((lane, index) => lane.Head > 1 ? index + 1 : 0);
        _headCarried = Each((lane, _) => lane.Head > 1 ? -1 : 0);
        _values = new Flat<Vector256<int>>(Array.ConvertAll([.. duties], duty => Each((lane, _) => lane.Rule.Value(duty))));
        foreach (var (index, lane) in lanes.Index())
        {
            for (var set = 0; set < 1 << Width; set++)
            {
                _costOfLanes[set] += ((set >> index) & 1) * (long)(shape.Flat * lane.Weight);
            }
        }

        if (shape.PerSpread != 0 && lanes.Count > 0)
        {
            // Slopes and misses are scaled so that their products fit in 32 bits.
            var spreads = lanes.ConvertAll(lane => Spread(lane.Rule, duties));
            var unit = _slopeUnit = 1 + (long)(lanes.Select((lane, index) => lane.Weight / spreads[index]).Max() / 1024);
            _slope = Each((lane, index) => (int)(shape.PerSpread * lane.Weight / spreads[index] / unit));
            _mostMiss = Each((_, index) => (int)Math.Min(shape.MostSpreads * spreads[index], ushort.MaxValue));
        }
    }

    /// <summary>The most duties in a tail or a head; 0 when there are no lanes.</summary>
    public int Depth { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Append(Vector256<int> tail, int duty) => (Vector256.ShuffleNative(tail, _tailSource) & _tailCarried) + _values[duty];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Prepend(int duty, Vector256<int> head) => (Vector256.ShuffleNative(head, _headSource) & _headCarried) + _values[duty];

    /// <summary>The cost of all the runs across a succession.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(Vector256<int> tail, Vector256<int> head) => CostOfMisses(Misses(tail, head));

    /// <summary>The cost of those that end within so many duties of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(Vector256<int> tail, Vector256<int> head, int within) =>
        CostOfMisses(Misses(tail, head) & Vector256.LessThanOrEqual(_headLength, Vector256.Create(within)));

    /// <summary>The standard deviation of a rule's values.</summary>
    private static double Spread(RunRule rule, IReadOnlyList<Link> duties)
    {
        var mean = duties.Average(rule.Value);
        return Math.Max(1, Math.Sqrt(duties.Average(duty => (rule.Value(duty) - mean) * (rule.Value(duty) - mean))));
    }

    /// <summary>Negative by as much as each run is out of its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> Misses(Vector256<int> tail, Vector256<int> head) => Vector256.Min(tail + head - _min, _max - tail - head);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CostOfMisses(Vector256<int> misses)
    {
        var cost = _costOfLanes[(int)misses.ExtractMostSignificantBits()];
        return _slopeUnit == 0
            ? cost
            : cost + (_slopeUnit * Vector256.Sum(Vector256.ClampNative(-misses, Vector256<int>.Zero, _mostMiss) * _slope));
    }

    private sealed record Lane(RunRule Rule, long Weight, int Tail, int Head);
}
