using CrewRoster.Core.Calendar;
using CrewRoster.Core.Model;

namespace CrewRoster.Core.Rules;

/// <summary>
/// A rule on a duty and the next, which the solvers compile to a table. Of the next duty's rest days
/// it may ask only whether there are any. No other shape of rule may read ids.
/// </summary>
internal abstract record PairRule : Rule
{
    public sealed override int Reach => 2;

    public virtual PairReading Reads => PairReading.Times;

    public abstract int Times(Link a, Link b);

    public sealed override int Times(ReadOnlySpan<Link> ahead) => Times(ahead[0], ahead[1]);

    /// <summary>A finding about the rest between two duties.</summary>
    protected Finding Found(string key, RestGap? rest, long limit, params ReadOnlySpan<(string, object)> arguments)
    {
        var gap = rest!.Value;
        return Found(key, [gap.A, gap.B], gap.Minutes, limit, Unit.Minutes, [("rest", gap.Describe()), .. arguments]) with { DayTypes = gap.DayTypes };
    }
}

/// <summary>How finely a pair rule tells duties apart. A week search takes those that no rule tells apart as one.</summary>
internal enum PairReading
{
    /// <summary>By their weekdays and rest days alone.</summary>
    Days,

    /// <summary>By anything but their ids.</summary>
    Times,
    Ids,
}
