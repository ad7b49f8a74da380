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
        var place = Place[move.Pieces[longest].First];
        for (var i = longest; i < longest + move.Count; i++)
        {
            ref readonly var piece = ref move.Pieces[i < move.Count ? i : i - move.Count];
            if (Place[piece.First] != place)
            {
                Put(piece, place);
            }

            place += piece.Length - (place + piece.Length >= Count ? Count : 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(in Piece piece, int place)
    {
        var (dutyAt, places, next, count) = (DutyAt, Place, Next, Count);
        for (int duty = piece.First, left = piece.Length; left > 0; duty = next[duty], left--)
        {
            (dutyAt[place], places[duty]) = (duty, place);
            place = place + 1 == count ? 0 : place + 1;
        }
    }
}
