using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Makes one rule's checks along a row of variants.</summary>
internal interface IChecker
{
    /// <summary>Fills in the violations at each of the first so many. The row is long enough for the last of them.</summary>
    void Check(ReadOnlySpan<int> row, Span<int> times);
}

/// <summary>Keeps a rule's violations at each duty. A move is scored by checking again at the duties from which the rule can see a cut.</summary>
internal sealed class Recount(Cycle cycle, Charge charge, IChecker checker) : Counter
{
    private readonly int _reach = charge.Rule.Reach;
    private readonly Toll _toll = new(charge);
    private readonly Flat<int> _at = new(cycle.Count);
    private readonly int[] _row = new int[cycle.Count + charge.Rule.Reach];
    private readonly int[] _checked = new int[cycle.Count];
    private readonly int[] _answers = new int[cycle.Count];
    private int _checks;
    private long _total;
    private long _proposed;

    public override void Load()
    {
        var whole = new Move { Count = 1 };
        whole.Pieces[0] = cycle.Piece(cycle.Next[0], 0);
        (_checks, _proposed) = (0, 0);
        Check(whole, 0, cycle.Count);
        Apply(whole);
    }

    public override void Reprice()
    {
        _toll.Follow(_total);
        Cost = _toll.Cost(_total);
    }

    public override int FindViolation(int from) =>
        cycle.Next[_at.Span[from..].IndexOfAnyExcept(0) is >= 0 and var ahead ? from + ahead : _at.Span.IndexOfAnyExcept(0)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long CostAfter(int duty) => Cost - _toll.Cost(_total - CountedUpTo(duty, Math.Clamp(_reach - 1, 1, cycle.Count)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long Evaluate(in Move move, long most)
    {
        (_checks, _proposed) = (0, _total);
        for (var i = 0; i < move.Count && _total > 0; i++)
        {
            _proposed -= CountedUpTo(move.Pieces[i].Last, Affected(move.Pieces[i]));
        }

        for (var i = 0; i < move.Count && _toll.Cost(_proposed) - Cost <= most; i++)
        {
            Check(move, i, Affected(move.Pieces[i]));
        }

        return _toll.Cost(_proposed) - Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Apply(in Move move)
    {
        for (var i = 0; i < _checks; i++)
        {
            _at[_checked[i]] = _answers[i];
        }

        (_total, Cost, TrueCost) = (_proposed, _toll.Cost(_proposed), _toll.TrueCost(_proposed));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Affected(in Piece piece) => Math.Min(piece.Length, piece.LastVariant == cycle.Variant[piece.Last] ? _reach - 1 : _reach);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CountedUpTo(int duty, int duties)
    {
        long count = 0;
        for (; duties > 0; duties--, duty = cycle.Previous[duty])
        {
            count += _at[duty];
        }

        return count;
    }

    /// <summary>Writes out the last duties of a piece and what would follow them, and checks at each of those duties.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Check(in Move move, int index, int duties)
    {
        var (next, variant, piece) = (cycle.Next, cycle.Variant, move.Pieces[index]);
        var row = _row.AsSpan(0, duties + _reach - 1);
        for (int slot = 0, duty = cycle.After(piece.First, piece.Length - duties); slot < row.Length; slot++)
        {
            if (slot < duties)
            {
                _checked[_checks + slot] = duty;
            }

            if (duty == piece.Last)
            {
                row[slot] = piece.LastVariant;
                index = index + 1 == move.Count ? 0 : index + 1;
                piece = move.Pieces[index];
                duty = piece.First;
            }
            else
            {
                (row[slot], duty) = (variant[duty], next[duty]);
            }
        }

        var answers = _answers.AsSpan(_checks, duties);
        checker.Check(row, answers);
        foreach (ref var times in answers)
        {
            _proposed += times = Math.Min(times, charge.MostTimes);
        }

        _checks += duties;
    }
}
