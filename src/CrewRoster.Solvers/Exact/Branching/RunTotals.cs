using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CrewRoster.Solvers.Exact.Graph;
using CrewRoster.Solvers.Exact.Model;

namespace CrewRoster.Solvers.Exact.Branching;

/// <summary>
/// Foresees broken runs from the total of the duties that are left. Cut the cycle a few places behind a state, and lay runs
/// end to end from there: one of them is broken if together they are out of range, in whatever order the duties come.
/// Each place to cut gives other runs, both ahead and behind, and has one lane of the vectors.
/// </summary>
internal sealed class RunTotals
{
    private const int Lanes = 8;

    private readonly int _length;
    private readonly long _min;
    private readonly long _max;
    private readonly int[] _values;
    private readonly int _total;

    // By state, what its last 0, 1, 2, … duties add up to on any walk into it.
    private readonly Bounds[] _recent;

    // By state, the lanes whose first run ahead is still open. The arcs may have counted any other already.
    private readonly byte[] _open;

    // By the number of duties left, the totals from the cut on that let the runs ahead, and those behind, all be kept.
    private readonly Bounds[] _ahead;
    private readonly Bounds[] _behind;

    private RunTotals(ProofModel model, WalkGraph graph, RunLimit limit, Pace pace)
    {
        (Limit, _length, _min, _max) = (limit, limit.Rule.Length, limit.Rule.Min, limit.Rule.Max);
        (_values, _ahead, _behind) = ([.. model.Problem.Links.Select(limit.Rule.Value)], new Bounds[model.DutyCount], new Bounds[model.DutyCount]);
        (_total, _recent, _open) = (_values.Sum(), new Bounds[graph.StateCount], new byte[graph.StateCount]);
        SumRecent(model, graph, pace);
    }

    public RunLimit Limit { get; }

    /// <summary>Null if so many runs may be broken that counting them would only tell more paths apart.</summary>
    public static RunTotals? Of(ProofModel model, WalkGraph graph, RunLimit? limit, Pace pace) =>
        limit is { Rule.Length: <= Lanes } && limit.Most < 2 * limit.Rule.Length ? new(model, graph, limit, pace) : null;

    public int ValueOf(int duty) => _values[duty];

    /// <summary>Takes up another first state, whose own duties close the cycle.</summary>
    public void Begin(int start, int[] closing)
    {
        var (first, closingSum) = (_recent[start], closing.Sum(ValueOf));
        for (var left = 0; left + closing.Length <= _values.Length; left++)
        {
            (_ahead[left], _behind[left]) = (Bounds.Any, Bounds.Any);
            for (var lane = 0; lane < _length; lane++)
            {
                // The runs ahead stop a few places short of the start, and those behind begin a few before it.
                var places = left + closing.Length + lane;
                var (runs, unused) = (places / _length, places % _length);
                if (runs > 0)
                {
                    _ahead[left] = _ahead[left].With(lane, (runs * _min) + first.Low[unused] - closingSum, (runs * _max) + first.High[unused] - closingSum);
                }

                runs = (_values.Length - places + _length - 1) / _length;
                if (runs > 0)
                {
                    var (again, rest) = ((runs * _length) - _values.Length + places, _total - closingSum);
                    _behind[left] = _behind[left].With(lane, rest + first.Low[again] - (runs * _max), rest + first.High[again] - (runs * _min));
                }
            }
        }
    }

    /// <summary>Whether a path can still keep the limit.</summary>
    /// <param name="state">Where it stands.</param>
    /// <param name="left">How many duties it has yet to take before the closing ones.</param>
    /// <param name="sum">Their values.</param>
    /// <param name="counted">The broken runs that its arcs have counted.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int state, int left, int sum, int counted)
    {
        var total = new Bounds(_recent[state].Low + Vector256.Create(sum), _recent[state].High + Vector256.Create(sum));
        var (ahead, behind) = (total.LanesOutside(_ahead[left]), total.LanesOutside(_behind[left]));
        return Math.Max(BitOperations.PopCount(ahead) + BitOperations.PopCount(behind), counted + BitOperations.PopCount(ahead & _open[state])) <= Limit.Most;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumRecent(ProofModel model, WalkGraph graph, Pace pace)
    {
        var (smallest, largest) = (_values.Min(), _values.Max());
        var (low, high) = (new int[graph.StateCount], new int[graph.StateCount]);
        Array.Fill(_open, (byte)1);
        for (var lane = 1; lane < _length; lane++)
        {
            Array.Fill(low, (lane - 1) * largest);
            Array.Fill(high, (lane - 1) * smallest);
            for (var state = 0; state < graph.StateCount && lane > 1; state++)
            {
                var (least, most) = (_recent[state].Low[lane - 1], _recent[state].High[lane - 1]);
                pace.Spend(10 + graph.FirstArc[state + 1] - graph.FirstArc[state]);
                foreach (var next in graph.Target.AsSpan(graph.FirstArc[state]..graph.FirstArc[state + 1]))
                {
                    (low[next], high[next]) = (Math.Min(low[next], least), Math.Max(high[next], most));
                }
            }

            for (var state = 0; state < graph.StateCount; state++)
            {
                var value = _values[model.DutyOf[graph.NodeOf[state]]];
                var (least, most, toCome) = (low[state] + value, high[state] + value, _length - lane);
                _recent[state] = _recent[state].With(lane, least, most);
                _open[state] |= (byte)(least + (toCome * largest) >= _min && most + (toCome * smallest) <= _max ? 1 << lane : 0);
            }
        }
    }

    private readonly record struct Bounds(Vector256<int> Low, Vector256<int> High)
    {
        public static Bounds Any => new(Vector256.Create(int.MinValue), Vector256.Create(int.MaxValue));

        public Bounds With(int lane, long low, long high) => new(Low.WithElement(lane, int.CreateSaturating(low)), High.WithElement(lane, int.CreateSaturating(high)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint LanesOutside(in Bounds other) => (Vector256.LessThan(High, other.Low) | Vector256.GreaterThan(Low, other.High)).ExtractMostSignificantBits();
    }
}
