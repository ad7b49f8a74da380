using System.Runtime.CompilerServices;
using CrewRoster.Solvers.Genetic.Support;
using CrewRoster.Solvers.Genetic.Tours;

namespace CrewRoster.Solvers.Genetic.Counting;

/// <summary>Reads a cycle link by link. Its state depends on only the last few, and its default is one with no check open.</summary>
internal interface IReader<TState>
    where TState : struct
{
    /// <summary>Moves the state past a variant, and returns the violations that this settles, as <see cref="PackedTolls"/> counts them.</summary>
    ulong Read(ref TState state, int variant);

    bool AreSame(TState a, TState b);
}

/// <summary>
/// Keeps a reader's state before each duty. A move is scored by reading on from each cut only until the state is again
/// what it was, since the rest of that piece then reads as before.
/// </summary>
internal sealed class Scan<TReader, TState>(Cycle cycle, TReader reader, PackedTolls tolls) : Counter
    where TReader : struct, IReader<TState>
    where TState : struct
{
    private readonly Flat<TState> _before = new(cycle.Count);
    private readonly Flat<ulong> _settledAt = new(cycle.Count);
    private ulong _counts;
    private ulong _proposed;
    private TState _opening;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load()
    {
        TState state = default, opening;
        do
        {
            (opening, _counts) = (state, 0);
            foreach (var duty in cycle.DutyAt.Span)
            {
                _before[duty] = state;
                _counts += _settledAt[duty] = reader.Read(ref state, cycle.Variant[duty]);
            }
        }
        while (!reader.AreSame(state, opening));

        (Cost, TrueCost) = tolls.Costs(_counts);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Reprice()
    {
        tolls.Follow(_counts);
        Cost = tolls.Costs(_counts).Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int FindViolation(int from)
    {
        for (var charged = tolls.Charged(_counts); (_settledAt[from] & charged) == 0;)
        {
            from = from + 1 == cycle.Count ? 0 : from + 1;
        }

        return from;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long CostAfter(int duty)
    {
        var (counts, fresh) = (_counts - _settledAt[duty], default(TState));
        for (var read = cycle.Next[duty]; read != duty && !reader.AreSame(fresh, _before[read]); read = cycle.Next[read])
        {
            counts -= _settledAt[read];
            reader.Read(ref fresh, cycle.Variant[read]);
        }

        return Cost - tolls.Costs(counts).Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override long Evaluate(in Move move, long most)
    {
        var (own, before, settledAt, next, variant) = (reader, _before, _settledAt, cycle.Next, cycle.Variant);

        // The opening state is a guess. Unless the last piece is short it is right, and one round is enough.
        var state = before[move.Pieces[move.Count - 1].Last];
        own.Read(ref state, move.Pieces[move.Count - 1].LastVariant);
        TState opening;
        ulong counts;
        do
        {
            (opening, counts) = (state, _counts);
            for (var i = 0; i < move.Count; i++)
            {
                var (duty, last) = (move.Pieces[i].First, move.Pieces[i].Last);
                for (; duty != last; duty = next[duty])
                {
                    if (own.AreSame(state, before[duty]))
                    {
                        state = before[last];
                        break;
                    }

                    counts += own.Read(ref state, variant[duty]) - settledAt[duty];
                }

                counts += own.Read(ref state, move.Pieces[i].LastVariant) - settledAt[last];
            }
        }
        while (!own.AreSame(state, opening));

        (_opening, _proposed) = (opening, counts);
        return tolls.Costs(counts).Cost - Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Apply(in Move move)
    {
        var (own, before, settledAt, next, variant) = (reader, _before, _settledAt, cycle.Next, cycle.Variant);
        var state = _opening;
        for (var i = 0; i < move.Count; i++)
        {
            var (duty, last) = (move.Pieces[i].First, move.Pieces[i].Last);
            for (; duty != last && !own.AreSame(state, before[duty]); duty = next[duty])
            {
                before[duty] = state;
                settledAt[duty] = own.Read(ref state, variant[duty]);
            }

            before[last] = state = duty == last ? state : before[last];
            settledAt[last] = own.Read(ref state, variant[last]);
        }

        (Cost, TrueCost) = tolls.Costs(_counts = _proposed);
    }
}
