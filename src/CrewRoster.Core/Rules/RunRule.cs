using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>A rule that is broken when the values of so many duties in a row add up to outside a range.</summary>
internal abstract record RunRule(int Length, bool StopAtRestDay) : Rule
{
    public sealed override int Reach => Length;

    /// <summary>The least total allowed; 0 when there is no lower limit.</summary>
    public abstract int Min { get; }

    /// <summary>The most allowed; <see cref="int.MaxValue"/> when there is no upper limit.</summary>
    public abstract int Max { get; }

    /// <summary>Never negative, and independent of the duty's rest days.</summary>
    public abstract int Value(Duty duty);

    public sealed override int Times(ReadOnlySpan<Duty> ahead)
    {
        var total = 0;
        for (var i = 0; i < Length; i++)
        {
            if (StopAtRestDay && i < Length - 1 && ahead[i].RestDays > 0)
            {
                return 0;
            }

            total += Value(ahead[i]);
        }

        return total < Min || total > Max ? 1 : 0;
    }
}
