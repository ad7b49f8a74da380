using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>The order of a roster, readable by place and by duty.</summary>
internal sealed class Cycle(DutyVariants variants)
{
    public readonly int Count = variants.DutyCount;
    public readonly Flat<int> DutyAt = new(variants.DutyCount);
    public readonly Flat<int> Place = new(variants.DutyCount);
    public readonly Flat<int> Next = new(variants.DutyCount);
    public readonly Flat<int> Previous = new(variants.DutyCount);
    public readonly Flat<int> Variant = new(variants.DutyCount);

    private readonly int[] _lifted = new int[Move.MostPieces * variants.DutyCount];

    public void Load(ReadOnlySpan<int> roster)
    {
        var previous = variants.DutyOf(roster[^1]);
        for (var place = 0; place < Count; place++)
        {
            var duty = variants.DutyOf(roster[place]);
            (DutyAt[place], Place[duty], Variant[duty]) = (duty, place, roster[place]);
            (Next[previous], Previous[duty]) = (duty, previous);
            previous = duty;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Save(Span<int> roster)
    {
        if (!variants.RestDaysMove)
        {
            DutyAt.Span.CopyTo(roster);
            return;
        }

        for (var place = 0; place < Count; place++)
        {
            roster[place] = Variant[DutyAt[place]];
        }
    }

    /// <summary>Steps forward from one duty to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Distance(int from, int to)
    {
        var distance = Place[to] - Place[from];
        return distance + (Count & (distance >> 31));
    }

    /// <summary>The duty so many steps on, up to a whole turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int duty, int steps)
    {
        var place = Place[duty] + steps - Count;
        return DutyAt[place + (Count & (place >> 31))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Piece Piece(int first, int last) => new(first, last, Distance(first, last) + 1, Variant[last]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(in Move move)
    {
        var (longest, previous) = (0, move.Pieces[move.Count - 1].Last);
        for (var i = 0; i < move.Count; i++)
        {
            ref readonly var piece = ref move.Pieces[i];
            (Next[previous], Previous[piece.First], Variant[piece.Last]) = (piece.First, previous, piece.LastVariant);
            previous = piece.Last;
            longest = piece.Length > move.Pieces[longest].Length ? i : longest;
        }

        // The longest piece keeps its places, and so does any other that lands where it was.
        Span<int> landing = stackalloc int[Move.MostPieces];
        var place = Place[move.Pieces[longest].First];
        for (var turn = longest; turn < longest + move.Count; turn++)
        {
            var i = turn < move.Count ? turn : turn - move.Count;
            var (from, length) = (Place[move.Pieces[i].First], move.Pieces[i].Length);
            landing[i] = from == place ? -1 : place;
            if (from != place)
            {
                Lift(from, _lifted.AsSpan(i * Count, length));
            }

            place += length - (place + length >= Count ? Count : 0);
        }

        for (var i = 0; i < move.Count; i++)
        {
            if (landing[i] >= 0)
            {
                Put(_lifted.AsSpan(i * Count, move.Pieces[i].Length), landing[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Lift(int from, Span<int> duties)
    {
        var beforeWrap = Math.Min(duties.Length, Count - from);
        DutyAt.Span.Slice(from, beforeWrap).CopyTo(duties);
        if (beforeWrap < duties.Length)
        {
            DutyAt.Span[..(duties.Length - beforeWrap)].CopyTo(duties[beforeWrap..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(ReadOnlySpan<int> duties, int place)
    {
        var (dutyAt, places, count) = (DutyAt, Place, Count);
        foreach (var duty in duties)
        {
            (dutyAt[place], places[duty]) = (duty, place);
            if (++place == count)
            {
                place = 0;
            }
        }
    }
}
