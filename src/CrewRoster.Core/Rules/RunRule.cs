using CrewRoster.Core.Model;
using CrewRoster.Core.Text;

namespace CrewRoster.Core.Rules;

/// <summary>A rule that is broken when the values of so many duties in a row add up to outside a range.</summary>
internal abstract record RunRule(int Length, bool StopAtRestDay) : Rule
{
    public sealed override int Reach => Length;

    /// <summary>The least total allowed; 0 when there is no lower limit.</summary>
    public abstract int Min { get; }

    /// <summary>The most allowed; <see cref="int.MaxValue"/> when there is no upper limit.</summary>
    public abstract int Max { get; }

    /// <summary>Never negative, and independent of the link's rest days.</summary>
    public abstract int Value(Link link);

    public sealed override int Times(ReadOnlySpan<Link> ahead)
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

    /// <summary>Names a run in a sentence.</summary>
    protected static Message Duties(ReadOnlySpan<Link> run) =>
        new(run.Length == 1 ? "DUTIES.one" : "DUTIES", ("count", run.Length), ("first", run[0].Id), ("last", run[^1].Id));

    /// <summary>
    /// The runs that must be broken. A duty lies in Length runs, so k runs add up to no more than Length times the
    /// k largest values, nor less than the smallest.
    /// </summary>
    protected int ForcedRuns(Census census)
    {
        long[] values = StopAtRestDay && census.RestDays > 0 ? [] : [.. census.Links.Select(link => (long)Value(link)).Order()];
        long smallest = 0, largest = 0;
        for (var kept = 1; kept <= values.Length; kept++)
        {
            (smallest, largest) = (smallest + values[kept - 1], largest + values[^kept]);
            if (Length * largest < (long)kept * Min || Length * smallest > (long)kept * Max)
            {
                return values.Length - kept + 1;
            }
        }

        return 0;
    }
}
