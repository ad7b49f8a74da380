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
    private readonly Vector256<uint> _range;
    private readonly Vector256<int> _tailSource;
    private readonly Vector256<int> _tailCarried;
    private readonly Vector256<int> _headSource;
    private readonly Vector256<int> _headCarried;
    private readonly Flat<Vector256<int>> _values;
    private readonly Flat<long> _costOfLanes = new(1 << Width);
    private readonly Flat<int> _lanesEndingWithin = new(Width + 1);

    /// <summary>Takes the charges that fit, and leaves the others in the list.</summary>
    public RunLanes(IReadOnlyList<Duty> duties, List<Charge> charges)
    {
        var lanes = new List<Lane>();
        foreach (var charge in charges.ToArray())
        {
            if (charge is { Allowed: 0, Rule: RunRule { Length: > 1, StopAtRestDay: false } run }
                && run.Min <= run.Max && lanes.Count + run.Length - 1 <= Width)
            {
                lanes.AddRange(Enumerable.Range(1, run.Length - 1).Select(tail => new Lane(run, charge.Weight, tail, run.Length - tail)));
                charges.Remove(charge);
                Depth = Math.Max(Depth, run.Length - 1);
            }
        }

        Vector256<int> Each(Func<Lane, int, int> value) =>
            Vector256.Create([.. lanes.Select(value), .. new int[Width - lanes.Count]]);

        _min = Each((lane, _) => lane.Rule.Min);
        _range = Each((lane, _) => lane.Rule.Max - lane.Rule.Min).AsUInt32();
        _tailSource = Each((lane, index) => lane.Tail > 1 ? index - 1 : 0);
        _tailCarried = Each((lane, _) => lane.Tail > 1 ? -1 : 0);
        _headSource = Each((lane, index) => lane.Head > 1 ? index + 1 : 0);
        _headCarried = Each((lane, _) => lane.Head > 1 ? -1 : 0);
        _values = new Flat<Vector256<int>>([.. duties.Select(duty => Each((lane, _) => lane.Rule.Value(duty)))]);
        foreach (var (index, lane) in lanes.Index())
        {
            for (var set = 0; set < 1 << Width; set++)
            {
                _costOfLanes[set] += ((set >> index) & 1) * lane.Weight;
            }

            for (var length = lane.Head; length <= Width; length++)
            {
                _lanesEndingWithin[length] |= 1 << index;
            }
        }
    }

    /// <summary>The most duties in a tail or a head; 0 when there are no lanes.</summary>
    public int Depth { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Append(Vector256<int> tail, int duty) => (Vector256.ShuffleNative(tail, _tailSource) & _tailCarried) + _values[duty];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Prepend(int duty, Vector256<int> head) => (Vector256.ShuffleNative(head, _headSource) & _headCarried) + _values[duty];

    /// <summary>A bit for each lane whose run is out of its range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Broken(Vector256<int> tail, Vector256<int> head) =>
        (int)Vector256.GreaterThan((tail + head - _min).AsUInt32(), _range).ExtractMostSignificantBits();

    /// <summary>The lanes whose runs end within so many duties of the succession.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndingWithin(int length) => _lanesEndingWithin[Math.Min(length, Width)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cost(int lanes) => _costOfLanes[lanes];

    private sealed record Lane(RunRule Rule, long Weight, int Tail, int Head);
}
