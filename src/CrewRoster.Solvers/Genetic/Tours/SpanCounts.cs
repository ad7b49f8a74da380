using System.Runtime.CompilerServices;
using CrewRoster.Core.Model;
using CrewRoster.Solvers.Genetic.Costs;
using CrewRoster.Solvers.Genetic.Support;

namespace CrewRoster.Solvers.Genetic.Tours;

/// <summary>
/// Keeps the violations of <see cref="CompiledCosts.Spans"/> at each duty of one cycle. A move is scored by
/// asking each rule again, but only at the duties from which it can see a cut.
/// </summary>
internal sealed class SpanCounts
{
    private readonly Cycle _cycle;
    private readonly Link[] _variants;
    private readonly Tally[] _tallies;
    private readonly Link[] _around;
    private readonly Flat<int> _askedAt;
    private readonly int _stride;

    public SpanCounts(Cycle cycle, CompiledCosts costs)
    {
        _cycle = cycle;
        _variants = costs.Variants.All;
        Reach = costs.Spans.Select(charge => charge.Rule.Reach).Append(0).Max();
        _stride = 2 * Reach;
        _tallies = [.. costs.Spans.Select(charge => new Tally(charge, cycle.Count, Move.MostPieces * _stride))];
        _around = new Link[Move.MostPieces * _stride];
        _askedAt = new Flat<int>(Move.MostPieces * _stride);
    }

    /// <summary>The most duties that one check reads; 0 when there are no such rules.</summary>
    public int Reach { get; }

    public long Load()
    {
        var unrolled = _around.AsSpan(0, Reach);
        long cost = 0;
        foreach (var tally in _tallies)
        {
            tally.Total = 0;
            for (var duty = 0; duty < _cycle.Count; duty++)
            {
                for (int i = 0, read = duty; i < tally.Reach; i++, read = _cycle.Next[read])
                {
                    unrolled[i] = _variants[_cycle.Variant[read]];
                }

                tally.Total += tally.At[duty] = tally.Ask(unrolled);
            }

            cost += tally.Cost(tally.Total);
        }

        return cost;
    }

    /// <summary>The most that cutting after a duty could save.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long CostAfter(int duty)
    {
        long cost = 0;
        foreach (var tally in _tallies)
        {
            long seen = 0;
            var toRead = tally.Total > tally.Allowed ? Math.Min(Math.Max(1, tally.Reach - 1), _cycle.Count) : 0;
            for (var read = duty; toRead > 0; toRead--, read = _cycle.Previous[read])
            {
                seen += tally.At[read];
            }

            cost += tally.Cost(tally.Total) - tally.Cost(tally.Total - seen);
        }

        return cost;
    }

    /// <summary>The change in cost, or any figure above <paramref name="most"/> once it is sure to be higher.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Evaluate(in Move move, long most)
    {
        long change = 0;
        foreach (var tally in _tallies)
        {
            tally.Proposed = tally.Total;
            for (var i = 0; i < move.Count && tally.Total > 0; i++)
            {
                for (int left = Affected(move.Pieces[i], tally), duty = move.Pieces[i].Last; left > 0; left--, duty = _cycle.Previous[duty])
                {
                    tally.Proposed -= tally.At[duty];
                }
            }

            change += tally.Cost(tally.Proposed) - tally.Cost(tally.Total);
        }

        for (var i = 0; i < move.Count && change <= most; i++)
        {
            LayOut(move, i);
            foreach (var tally in _tallies)
            {
                var (before, last) = (tally.Cost(tally.Proposed), (i * _stride) + Reach - 1);
                for (var slot = last - Affected(move.Pieces[i], tally) + 1; slot <= last; slot++)
                {
                    tally.Proposed += tally.Answers[slot] = tally.Ask(_around.AsSpan(slot, Reach));
                }

                change += tally.Cost(tally.Proposed) - before;
                if (change > most)
                {
                    break;
                }
            }
        }

        return change;
    }

    /// <summary>Keeps the answers of the last evaluation. Call it before the cycle changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(in Move move)
    {
        foreach (var tally in _tallies)
        {
            tally.Total = tally.Proposed;
            for (var i = 0; i < move.Count; i++)
            {
                var last = (i * _stride) + Reach - 1;
                for (var slot = last - Affected(move.Pieces[i], tally) + 1; slot <= last; slot++)
                {
                    tally.At[_askedAt[slot]] = tally.Answers[slot];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Affected(in Piece piece, Tally tally) =>
        Math.Min(piece.Length, piece.LastVariant == _cycle.Variant[piece.Last] ? tally.Reach - 1 : tally.Reach);

    /// <summary>Writes out the end of a piece and what would follow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LayOut(in Move move, int index)
    {
        var around = _around.AsSpan();
        var piece = move.Pieces[index];
        var end = ((index + 1) * _stride) - 1;
        var left = Math.Min(piece.Length, Reach);
        var duty = _cycle.After(piece.First, piece.Length - left);
        for (var slot = (index * _stride) + Reach - left; slot < end; slot++)
        {
            _askedAt[slot] = duty;
            if (duty == piece.Last)
            {
                around[slot] = _variants[piece.LastVariant];
                index = index + 1 == move.Count ? 0 : index + 1;
                piece = move.Pieces[index];
                duty = piece.First;
            }
            else
            {
                around[slot] = _variants[_cycle.Variant[duty]];
                duty = _cycle.Next[duty];
            }
        }
    }
}
