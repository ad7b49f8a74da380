using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>
/// A rule is checked at each duty of the cycle, looking forward. The evaluator, the search and the exact
/// models all take its meaning from <see cref="Times"/>.
/// </summary>
internal abstract record Rule
{
    public required string Id { get; init; }

    /// <summary>In hundredths, so that sums are exact.</summary>
    public long Weight { get; init; }

    public bool Hard { get; init; }

    /// <summary>The most duties that one check reads.</summary>
    public abstract int Reach { get; }

    /// <summary>The most that <see cref="Times"/> can return.</summary>
    public virtual int MostTimes => 1;

    /// <summary>How many times the weight is charged at the first of at least <see cref="Reach"/> duties.</summary>
    public abstract int Times(ReadOnlySpan<Duty> ahead);

    /// <summary>Describes a check that <see cref="Times"/> charges for. It may read further, if given more.</summary>
    public abstract Finding Explain(ReadOnlySpan<Duty> ahead);

    /// <summary>The cycle followed by as much of its start, repeated if need be, as the last check reads.</summary>
    public Duty[] Unroll(IReadOnlyList<Duty> cycle) => Cycle.Unroll(cycle, Reach - 1);

    public long Count(IReadOnlyList<Duty> cycle)
    {
        var unrolled = Unroll(cycle);
        long count = 0;
        for (var i = 0; i < cycle.Count; i++)
        {
            count += Times(unrolled.AsSpan(i));
        }

        return count;
    }
}
