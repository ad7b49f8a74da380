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

    /// <summary>The runs that must be broken.</summary>
    protected int ForcedRuns(Census census)
    {
        if (StopAtRestDay && census.RestDays > 0)
        {
            return 0;
        }

        var sums = new long[census.Links.Count + 1];
        var values = census.Links.Select(Value).Order().ToArray();
        for (var i = 0; i < values.Length; i++)
        {
            sums[i + 1] = sums[i] + values[i];
        }

        // A duty lies in Length runs, so k runs add up to no more than Length times the k largest values, nor less than the smallest.
        var duties = values.Length;
        var overlapping = duties - MostKept(sums, duties, dutiesEach: 1, times: Length);

        // From each duty so many runs can be laid end to end, sharing none. Each run is in that many of these rows.
        var apart = census.IsOneCycle ? duties / Length : 0;
        return apart == 0 ? overlapping : Math.Max(overlapping, ((duties * (apart - MostKept(sums, apart, Length, times: 1))) + apart - 1) / apart);
    }

    private int MostKept(long[] sumsOfSmallest, int runs, int dutiesEach, int times)
    {
        for (var kept = 1; kept <= runs; kept++)
        {
            var (least, most) = (sumsOfSmallest[kept * dutiesEach], sumsOfSmallest[^1] - sumsOfSmallest[^(1 + (kept * dutiesEach))]);
            if (times * most < (long)kept * Min || times * least > (long)kept * Max)
            {
                return kept - 1;
            }
        }

        return runs;
    }
}
